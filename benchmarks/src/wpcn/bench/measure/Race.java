package wpcn.bench.measure;

import static wpcn.bench.worker.Task.PER_TAU0;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import wpcn.Problem;
import wpcn.bench.measure.RaceFigures.Lap;
import wpcn.bench.measure.RaceFigures.Round;
import wpcn.bench.worker.TimedSolve;

/** wpcn and the peers take turns on each problem, and must find the same optimum. */
final class Race {
  private static final List<Build> BUILDS = List.of(Build.SCALAR, Build.VECTOR);
  private static final String WHOLE_JOB = "certified";

  /** The problems that wpcn warms up on; the race uses the first of them. */
  private static final int POOL = 100;

  /** A JVM sleeps through the peers' turns, so it first solves this many other problems. */
  private static final int LEAD_IN = 10;

  private final JvmPool jvms;
  private final ScenarioDraws draws;
  private final PeerProcess peers;
  private final boolean smoke;

  /** A round ends after its problems or its seconds, whichever come first. */
  private record Rules(
      String job,
      int users,
      int antennas,
      int repeats,
      int problems,
      double warmUp,
      double seconds) {
    Rules brief(int count) {
      return new Rules(job, users, antennas, 1, count, 0, seconds);
    }
  }

  Race(JvmPool jvms, ScenarioDraws draws, PeerProcess peers, boolean smoke) {
    this.jvms = jvms;
    this.draws = draws;
    this.peers = peers;
    this.smoke = smoke;
  }

  RaceFigures run() throws IOException {
    List<String> all = peers.field();
    List<String> entrants = smoke ? List.of(all.get(0), all.get(all.size() - 1)) : all;
    Round field = round(new Rules(PER_TAU0, 4, 4, 3, 8, 12, 20), entrants);
    // One cold solve says little, so a smoke run goes on with Clarabel, which is listed first.
    List<String> fastest = List.of(smoke ? all.get(0) : field.fastest());
    List<Round> relaxations = new ArrayList<>();
    relaxations.add(round(new Rules(PER_TAU0, 4, 4, 3, 100, 2, 12), fastest));
    Round wholeJob = round(new Rules(WHOLE_JOB, 4, 4, 1, 8, 4, 90), fastest);
    List<String> forArrays = List.of(peers.forArrays());
    relaxations.add(round(new Rules(PER_TAU0, 8, 8, 3, 8, 4, 8), forArrays));
    if (!smoke) {
      relaxations.add(round(new Rules(PER_TAU0, 8, 16, 1, 4, 4, 25), forArrays));
    }
    return new RaceFigures(peers.versions(), field, relaxations, wholeJob);
  }

  private Round round(Rules full, List<String> entrants) throws IOException {
    // A smoke run checks both objectives only where that is quick.
    boolean quick = entrants.size() == 1 && full.users() == 4 && full.job().equals(PER_TAU0);
    Rules rules = smoke ? full.brief(quick ? 2 : 1) : full;
    List<Problem> problems = problems(rules);
    List<Problem> ours =
        rules.job().equals(WHOLE_JOB)
            ? problems.stream().map(problem -> problem.toBuilder().freeTau0().build()).toList()
            : problems;
    List<SolverJvm.Loaded> solvers = new ArrayList<>();
    for (Build build : BUILDS) {
      solvers.add(jvms.get(build).load(workload(rules, rules.job(), 0).task(), ours));
    }
    new Turns(solvers).warmUp(rules.warmUp());
    List<Lap> laps = new ArrayList<>();
    double end = Turns.now() + rules.seconds();
    // The objectives alternate, so the round ends after an even number of problems.
    for (int i = 0; i < rules.problems() && (i % 2 == 1 || Turns.now() < end); i++) {
      List<Lap> turn = turn(rules, solvers, entrants, problems.get(i), i);
      requireAgreement(rules, turn);
      laps.addAll(turn);
    }
    return new Round(rules.users(), rules.antennas(), rules.repeats(), laps);
  }

  /** Problems with a given τ0. Each draw comes twice, once for each objective. */
  private List<Problem> problems(Rules rules) {
    int count = smoke ? 1 : POOL / 2;
    List<List<Problem>> byObjective =
        List.of(
            draws.feasible(workload(rules, PER_TAU0, 0), count),
            draws.feasible(workload(rules, PER_TAU0, 1), count));
    return IntStream.range(0, 2 * count).mapToObj(i -> byObjective.get(i % 2).get(i / 2)).toList();
  }

  private static Workload workload(Rules rules, String job, int problem) {
    return Workload.of(job, objective(problem), rules.users(), rules.antennas());
  }

  private static String objective(int problem) {
    return problem % 2 == 0 ? Workload.MAX_MIN : Workload.MAX_SUM;
  }

  private List<Lap> turn(
      Rules rules, List<SolverJvm.Loaded> solvers, List<String> entrants, Problem problem, int i)
      throws IOException {
    List<TimedSolve> ours = new ArrayList<>();
    for (SolverJvm.Loaded solver : solvers) {
      ours.add(best(solver, i, rules.repeats()));
    }
    double value = ours.get(0).value();
    List<Lap> laps = new ArrayList<>();
    for (int b = 0; b < BUILDS.size(); b++) {
      laps.add(Lap.of(BUILDS.get(b), i, objective(i), ours.get(b), value));
    }
    String job = rules.job().equals(WHOLE_JOB) ? "algorithm1" : PER_TAU0;
    for (String entrant : entrants) {
      JsonNode answer = peers.solve(job, entrant, problem, rules.repeats());
      laps.add(
          new Lap(
              entrant,
              true,
              i,
              objective(i),
              answer.get("converged").asBoolean(),
              answer.get("seconds").asDouble(),
              answer.get("modellingSeconds").asDouble(),
              answer.get("steps").asInt(),
              answer.get("value").asDouble(Double.NaN) / value - 1));
    }
    return laps;
  }

  private TimedSolve best(SolverJvm.Loaded solver, int problem, int repeats) throws IOException {
    int leadIn = smoke ? 0 : LEAD_IN;
    int[] chosen = IntStream.range(-leadIn, repeats).map(j -> problem + Math.min(j, 0)).toArray();
    return Collections.min(
        solver.solve(chosen).subList(leadIn, chosen.length),
        Comparator.comparingDouble(TimedSolve::seconds));
  }

  /**
   * One peer's failure is its own, but most of those that converge must find wpcn's value.
   * Algorithm 1 may fall short of the optimum, but must not beat it.
   */
  private static void requireAgreement(Rules rules, List<Lap> turn) {
    List<Lap> converged = turn.stream().filter(lap -> lap.byPeer() && lap.converged()).toList();
    long against =
        converged.stream()
            .filter(
                lap -> !lap.agrees() && !(rules.job().equals(WHOLE_JOB) && lap.difference() < 0))
            .count();
    boolean buildsAgree = turn.stream().allMatch(lap -> lap.byPeer() || lap.agrees());
    if (!buildsAgree || (against > 0 && 2 * against >= converged.size())) {
      throw new IllegalStateException("the solvers disagree under " + rules + ": " + turn);
    }
  }
}
