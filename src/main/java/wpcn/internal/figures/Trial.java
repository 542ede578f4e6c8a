package wpcn.internal.figures;

import java.util.List;
import java.util.stream.IntStream;
import wpcn.internal.study.Case;
import wpcn.internal.study.Scoring;

/** One claim, tested with one harvester under both scorings. */
record Trial(NamedHarvester harvester, Finding strict, Finding lenient) {
  /** For each claim, its trial with each harvester. */
  static List<List<Trial>> ofAllClaims(
      CaseAverages averages, Case base, List<NamedHarvester> harvesters) {
    List<List<Trial>> byHarvester =
        harvesters.stream().map(each -> ask(averages, base, each)).toList();
    return IntStream.range(0, byHarvester.get(0).size())
        .mapToObj(claim -> byHarvester.stream().map(trials -> trials.get(claim)).toList())
        .toList();
  }

  private static List<Trial> ask(CaseAverages averages, Case base, NamedHarvester harvester) {
    List<Claim> strict = Claims.about(base.with(harvester.harvester()), Scoring.STRICT);
    List<Claim> lenient = Claims.about(base.with(harvester.harvester()), Scoring.LENIENT);
    // With their rows, solves that do not finish are counted for these cases too.
    strict.stream()
        .flatMap(claim -> claim.comparisons().stream())
        .flatMap(comparison -> comparison.measure().cases().stream())
        .forEach(averages::watch);
    return IntStream.range(0, strict.size())
        .mapToObj(
            i ->
                new Trial(
                    harvester,
                    new Finding(strict.get(i), Scoring.STRICT, averages.monteCarlo()),
                    new Finding(lenient.get(i), Scoring.LENIENT, averages.monteCarlo())))
        .toList();
  }

  Claim claim() {
    return strict.claim();
  }

  boolean scoringMatters() {
    return !strict.score().equals(lenient.score());
  }
}
