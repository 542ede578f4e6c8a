package wpcn.bench.report;

import static wpcn.bench.report.Cells.both;
import static wpcn.bench.report.Cells.count;
import static wpcn.bench.report.Cells.number;
import static wpcn.bench.report.Cells.percent;
import static wpcn.bench.report.Cells.ratio;
import static wpcn.bench.report.Cells.time;

import wpcn.bench.measure.Build;
import wpcn.bench.measure.RaceFigures;
import wpcn.bench.measure.RaceFigures.Lap;
import wpcn.bench.measure.RaceFigures.Round;
import wpcn.bench.measure.Workload;

/** The section on the race against generic solvers. */
record PeerSection(RaceFigures race) {
  String text() {
    Round job = race.wholeJob();
    String peer = job.fastest();
    return """
        ## Against generic solvers

        With the charging time τ0 given and the harvesters relaxed, the problem is one convex program,
        which Clarabel and SCS can solve too. These peers take turns with wpcn on each problem, and all stop at
        an accuracy of 1e-6. Building the model is not counted, for them or for wpcn. The last column is
        the largest relative difference between the peer's optimum and wpcn's, and a failure is no
        solution or a difference above 1e-3.

        %s

        The whole problem, with τ0 free, is usually solved by the paper's Algorithm 1 on CVXPY. With the
        fastest peer inside, and over %s problems, that took a median of %s, of which %s was modelling,
        for %s convex solves. At the median, its value fell short of the proven optimum by %s.
        `certified` was %s faster for max-sum, and %s faster for max-min.

        The peer for the paper's size is the fastest of those below, which ran on %s problems.
        [benchmarks/peers](../../benchmarks/peers/README.md) describes their formulations and settings.

        %s

        The peers ran on %s.
        """
        .formatted(
            bySize(),
            job.by(peer).size(),
            time(job.median(peer, "", Lap::seconds)),
            time(job.median(peer, "", Lap::modellingSeconds)),
            count(job.median(peer, "", Lap::steps)),
            percent(-job.median(peer, "", Lap::difference)),
            lead(job, Workload.MAX_SUM),
            lead(job, Workload.MAX_MIN),
            race.field().by(peer).size(),
            field(),
            race.versions());
  }

  private MarkdownTable bySize() {
    MarkdownTable table =
        new MarkdownTable(
            "(K, N_T)",
            "Peer",
            "Problems",
            "Failures",
            "Both sides count",
            "The peer's median time",
            "wpcn is faster by, max-sum",
            "Max-min",
            "Largest difference");
    for (Round round : race.relaxations()) {
      String peer = round.fastest();
      table.row(
          "(" + round.users() + ", " + round.antennas() + ")",
          peer,
          round.by(peer).size(),
          round.failures(peer),
          round.repeats() == 1 ? "one solve" : "the best of " + round.repeats(),
          time(round.median(peer, "", Lap::seconds)),
          lead(round, Workload.MAX_SUM),
          lead(round, Workload.MAX_MIN),
          largestDifference(round, peer));
    }
    return table;
  }

  private MarkdownTable field() {
    MarkdownTable table =
        new MarkdownTable(
            "Peer",
            "Time, against the fastest",
            "Modelling",
            "Iterations",
            "Failures",
            "Largest difference");
    Round field = race.field();
    double least = field.median(field.fastest(), "", Lap::seconds);
    for (String peer : field.peers()) {
      table.row(
          peer,
          ratio(field.median(peer, "", Lap::seconds) / least),
          time(field.median(peer, "", Lap::modellingSeconds)),
          count(field.median(peer, "", Lap::steps)),
          field.failures(peer),
          largestDifference(field, peer));
    }
    return table;
  }

  private static String lead(Round round, String objective) {
    return both(
        ratio(round.ratio(Build.SCALAR, objective)), ratio(round.ratio(Build.VECTOR, objective)));
  }

  /** Over the problems for which the peer gave a value; without any, a dash. */
  private static String largestDifference(Round round, String peer) {
    return number(
        round.by(peer).stream()
            .mapToDouble(lap -> Math.abs(lap.difference()))
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN));
  }
}
