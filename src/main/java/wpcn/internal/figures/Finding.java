package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import wpcn.internal.figures.Claim.Side;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Estimate;
import wpcn.internal.study.MonteCarlo;
import wpcn.internal.study.Tally;

/** What the draws say about a claim. Made before the simulation runs, and read after. */
final class Finding {
  /** One comparison's tallies: over all draws, over the feasible ones, and for each cause. */
  record Conclusion(Comparison comparison, Tally all, Tally feasible, List<Tally> causes) {}

  private final Claim claim;
  private final List<Conclusion> results;

  Finding(Claim claim, MonteCarlo monteCarlo) {
    this.claim = claim;
    this.results = claim.comparisons().stream().map(each -> ask(each, monteCarlo)).toList();
  }

  private static Conclusion ask(Comparison comparison, MonteCarlo monteCarlo) {
    return new Conclusion(
        comparison,
        monteCarlo.mean(comparison.measure().value()),
        monteCarlo.mean(comparison.measure().whereFeasible().value()),
        comparison.causes().stream().map(cause -> monteCarlo.mean(cause.evidence().value())).toList());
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

  private List<Conclusion> on(Side side) {
    return results.stream().filter(result -> side(result.all()) == side).toList();
  }

  String verdict() {
    if (on(Side.FOR).isEmpty()) {
      return on(Side.AGAINST).isEmpty() ? "undecided" : "not seen";
    }
    if (!on(Side.AGAINST).isEmpty()) {
      return "partly seen";
    }
    return on(Side.UNCLEAR).isEmpty() ? "seen" : "seen where clear";
  }

  /** Such as "4 / 1 / 0": for, unclear, against. */
  String score() {
    return on(Side.FOR).size() + " / " + on(Side.UNCLEAR).size() + " / " + on(Side.AGAINST).size();
  }

  /** The comparison that is least in the claim's favour, with its mean. */
  String weakest() {
    Conclusion weakest = weakest(fails() ? on(Side.AGAINST) : results);
    return signed(weakest.all().estimate()) + " for " + weakest.comparison().place();
  }

  private Conclusion weakest(List<Conclusion> among) {
    return Collections.min(among, weakestFirst());
  }

  private Comparator<Conclusion> weakestFirst() {
    return Comparator.comparingDouble(result -> claim.test().margin(result.all().estimate()));
  }

  boolean fails() {
    return !on(Side.AGAINST).isEmpty();
  }

  /** Why the claim {@link #fails}, as far as these draws show it. */
  String explanation() {
    List<Conclusion> against = on(Side.AGAINST);
    List<Conclusion> cured = against.stream().filter(r -> side(r.feasible()) == Side.FOR).toList();
    List<Conclusion> rest = against.stream().filter(r -> !cured.contains(r)).toList();
    List<String> parts = new ArrayList<>();
    if (!cured.isEmpty()) {
      parts.add(infeasibility(weakest(cured), cured.size(), against.size()));
    }
    // Each cause is shown once, at the worst failure that bears it out.
    Set<String> told = new HashSet<>();
    for (Conclusion result : rest.stream().sorted(weakestFirst()).toList()) {
      List<String> found = newCauses(result, told);
      if (!found.isEmpty()) {
        parts.add(example(result) + " " + String.join(" ", found));
      }
    }
    if (!rest.isEmpty() && told.isEmpty()) {
      parts.add(example(weakest(rest)) + " No cause that is tested for accounts for it.");
    }
    return String.join(" ", parts);
  }

  private static String infeasibility(Conclusion example, int cured, int against) {
    Estimate all = example.all().estimate();
    Estimate feasible = example.feasible().estimate();
    return String.format(
        Locale.ROOT,
        "Infeasible draws, which count as zero, cause %d of the %d failures: on the draws that are"
            + " feasible on both sides, the claim holds. For %s, the mean is %s over all draws, but %s"
            + " over the %.0f%% that are.",
        cured,
        against,
        example.comparison().place(),
        signed(all),
        signed(feasible),
        100.0 * feasible.count() / all.count());
  }

  private static String example(Conclusion result) {
    return "For "
        + result.comparison().place()
        + ", the mean is "
        + signed(result.all().estimate())
        + ".";
  }

  private static List<String> newCauses(Conclusion result, Set<String> told) {
    List<String> found = new ArrayList<>();
    for (int i = 0; i < result.causes().size(); i++) {
      String text = result.comparison().causes().get(i).text();
      Estimate evidence = result.causes().get(i).estimate();
      if (evidence.low() > 0 && told.add(text)) {
        found.add(text.replace("{}", signed(evidence).substring(1)));
      }
    }
    return found;
  }

  private static String signed(Estimate estimate) {
    if (estimate.count() < 2) {
      return "too few draws";
    }
    return (estimate.mean() > 0 ? "+" : "")
        + Units.format(estimate.mean(), 3)
        + " ± "
        + Units.format(estimate.margin(), 2);
  }
}
