package wpcn.internal.figures;

import java.util.Comparator;
import java.util.List;
import wpcn.internal.figures.Claim.Side;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Estimate;
import wpcn.internal.study.MonteCarlo;
import wpcn.internal.study.Scoring;
import wpcn.internal.study.Tally;

/**
 * What the draws say about a claim under one scoring. Made before they are taken, and read after.
 */
final class Finding {
  /** One comparison's tallies: over all draws, over those that count, and for each cause. */
  record Conclusion(Comparison comparison, Tally all, Tally counted, List<Tally> causes) {}

  private final Claim claim;
  private final List<Conclusion> results;

  Finding(Claim claim, Scoring scoring, MonteCarlo monteCarlo) {
    this.claim = claim;
    this.results =
        claim.comparisons().stream().map(each -> ask(each, scoring, monteCarlo)).toList();
  }

  private static Conclusion ask(Comparison comparison, Scoring scoring, MonteCarlo monteCarlo) {
    return new Conclusion(
        comparison,
        monteCarlo.mean(comparison.measure().value()),
        monteCarlo.mean(comparison.measure().whereCounted(scoring).value()),
        comparison.causes().stream()
            .map(cause -> monteCarlo.mean(cause.evidence().value()))
            .toList());
  }

  Claim claim() {
    return claim;
  }

  List<Conclusion> results() {
    return results;
  }

  Side side(Tally tally) {
    return claim.test().side(tally.estimate());
  }

  /** The comparisons on one side, from the one that is least in the claim's favour. */
  List<Conclusion> on(Side side) {
    return results.stream()
        .filter(result -> side(result.all()) == side)
        .sorted(weakestFirst())
        .toList();
  }

  boolean applies() {
    return !results.isEmpty();
  }

  boolean fails() {
    return !on(Side.AGAINST).isEmpty();
  }

  boolean holds() {
    return !fails() && !on(Side.FOR).isEmpty();
  }

  String verdict() {
    if (!applies()) {
      return "does not apply";
    }
    if (on(Side.FOR).isEmpty()) {
      return fails() ? "not seen" : "undecided";
    }
    if (fails()) {
      return "partly seen";
    }
    return on(Side.UNCLEAR).isEmpty() ? "seen" : "seen where clear";
  }

  /** Such as "4/1/0": for, unclear, against. */
  String score() {
    return on(Side.FOR).size() + "/" + on(Side.UNCLEAR).size() + "/" + on(Side.AGAINST).size();
  }

  /** The comparison that is least in the claim's favour, with its mean. */
  String weakest() {
    return (fails() ? on(Side.AGAINST) : results)
        .stream().min(weakestFirst()).map(this::text).orElse("");
  }

  /** Such as "+0.146 ± 0.016 bit/s/Hz for K = 2". */
  String text(Conclusion result) {
    return amount(result.all()) + " for " + result.comparison().place();
  }

  /** A mean of the claim's quantity, with its unit. */
  String amount(Tally tally) {
    Estimate estimate = tally.estimate();
    return signed(estimate) + (estimate.count() < 2 ? "" : claim.unit());
  }

  private Comparator<Conclusion> weakestFirst() {
    return Comparator.comparingDouble(result -> claim.test().margin(result.all().estimate()));
  }

  static String signed(Estimate estimate) {
    if (estimate.count() < 2) {
      return "too few draws";
    }
    return (estimate.mean() > 0 ? "+" : "")
        + Units.format(estimate.mean(), 3)
        + " ± "
        + Units.format(estimate.margin(), 2);
  }
}
