package wpcn.bench.measure;

import static wpcn.bench.measure.Build.SCALAR;
import static wpcn.bench.measure.Build.VECTOR;
import static wpcn.bench.measure.Match.entries;
import static wpcn.bench.measure.Workload.MAX_MIN;
import static wpcn.bench.measure.Workload.MAX_SUM;
import static wpcn.bench.measure.Workload.OBJECTIVES;
import static wpcn.bench.worker.Task.PER_TAU0;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What each part times, and for how long. A match's three numbers are its problems, its most
 * seconds of warm-up and its seconds of timing. The matches of one list share their JVMs.
 */
public final class Matches {
  private static final List<Double> CORRELATIONS = List.of(0.999, 0.99);
  public static final List<Double> GAP_LIMITS = List.of(0.01, 0.1, 1.0);

  public static final List<Integer> LIMITED_USERS = List.of(4, 16);
  public static final List<Integer> LIMITED_ANTENNAS = List.of(16, 64, 256, 1024);
  public static final int LIMITS_HEAP_MEGABYTES = 256;

  public static final List<Workload.Hardware> BEAM_RULES =
      List.of(Workload.Hardware.ONE_BEAM, Workload.Hardware.PHASE_ONLY);

  /** The correlation from slot to slot at which arrays start warm. */
  public static final double SLOW_FADING = 0.999;

  /** The time limit of the deadlines on arrays, in seconds. */
  public static final double ARRAY_DEADLINE = 0.05;

  /** So that one hard problem cannot use up the run. */
  private static final double HARDWARE_TIME_LIMIT = 5;

  private Matches() {}

  static List<Match> small() {
    List<Workload> workloads =
        Stream.of(PER_TAU0, "fast", "certified")
            .flatMap(job -> forBoth(objective -> Workload.atPaperSize(job, objective)).stream())
            .toList();
    return List.of(new Match(entries(workloads, SCALAR, VECTOR), 1000, 12, 5));
  }

  static List<Match> arrays() {
    return List.of(
        warmVectorKernels("auto"),
        new Match(array(8), 200, 10, 3),
        new Match(array(16), 100, 5, 3),
        new Match(array(32), 40, 3, 4),
        new Match(array(64), 12, 2, 6));
  }

  private static List<Match.Entry> array(int users) {
    return entries(usual(users, 2 * users), SCALAR, VECTOR);
  }

  /** For each objective, the method that one would use beyond a few users. */
  public static List<Workload> usual(int users, int antennas) {
    return List.of(
        Workload.of("certified", MAX_MIN, users, antennas),
        Workload.of("fast", MAX_SUM, users, antennas));
  }

  public static List<Workload> usualWithLimits(int users, int antennas) {
    return usual(users, antennas).stream().map(Workload::withAntennaLimits).toList();
  }

  /** With twice as many antennas as users. */
  public static Workload certifiedMaxMin(int users) {
    return Workload.of("certified", MAX_MIN, users, 2 * users);
  }

  static List<Match> large() {
    return List.of(
        Match.warmUpOnly(entries(List.of(certifiedMaxMin(32)), SCALAR), 8, 5),
        new Match(entries(List.of(certifiedMaxMin(64), certifiedMaxMin(128)), SCALAR), 6, 2, 5));
  }

  static List<Match> scaling() {
    List<Workload> shapes = new ArrayList<>(fast(4, 4));
    List.of(fast(40, 4), fast(4, 8), fast(4, 256)).forEach(shapes::addAll);
    List<Workload> paper = forBoth(objective -> Workload.atPaperSize("paper", objective));
    return List.of(
        new Match(entries(shapes, SCALAR), 200, 9, 3),
        new Match(entries(paper, SCALAR), 100, 2, 2));
  }

  static List<Match> backends() {
    Workload small = Workload.atPaperSize(PER_TAU0, MAX_SUM);
    Workload middle = Workload.of("fast", MAX_SUM, 12, 24);
    List<Workload> large = new ArrayList<>();
    OBJECTIVES.forEach(o -> large.addAll(on(Workload.of("fast", o, 32, 64), "auto", "java")));
    return List.of(
        new Match(entries(on(small, "auto", "java", "mkl"), SCALAR), 1000, 6, 1),
        new Match(entries(on(middle, "auto", "java", "mkl"), SCALAR), 24, 6, 2),
        warmVectorKernels("java"),
        new Match(entries(large, SCALAR, VECTOR), 16, 5, 4));
  }

  /** A vector kernel is slow for its first thousands of calls, which small solves make soonest. */
  private static Match warmVectorKernels(String backend) {
    List<Workload> workloads =
        Stream.of(4, 8, 16)
            .map(users -> Workload.of("fast", MAX_SUM, users, 2 * users).withBackend(backend))
            .toList();
    return Match.warmUpOnly(entries(workloads, VECTOR), 24, 8);
  }

  private static List<Workload> on(Workload workload, String... backends) {
    return Arrays.stream(backends).map(workload::withBackend).toList();
  }

  static List<Match> hardware() {
    return List.of(
        new Match(withEachHardware(Workload.atPaperSize("certified", MAX_SUM)), 500, 8, 3),
        new Match(withEachHardware(Workload.atPaperSize("certified", MAX_MIN)), 500, 3, 1),
        new Match(withEachHardware(certifiedMaxMin(16)), 16, 5, 2));
  }

  private static List<Match.Entry> withEachHardware(Workload workload) {
    Workload limited = workload.withTimeLimit(HARDWARE_TIME_LIMIT);
    return entries(HardwareDraws.KINDS.stream().map(limited::withHardware).toList(), SCALAR);
  }

  /** With a limit on every antenna. */
  public static Workload limited(String job, String objective, int users, int antennas) {
    return Workload.of(job, objective, users, antennas).withAntennaLimits();
  }

  /** The solvers of a match share the small heap, so the largest arrays get several matches. */
  static List<Match> limits() {
    List<Match> matches = new ArrayList<>();
    for (int users : LIMITED_USERS) {
      matches.add(
          new Match(entries(usualWithLimits(users, 16), SCALAR), 100, users == 4 ? 7 : 2, 1));
      matches.add(new Match(entries(usualWithLimits(users, 64), SCALAR), 40, 2, 1.5));
      for (Workload workload : usualWithLimits(users, 256)) {
        Workload largest = limited(workload.task().job(), workload.objective(), users, 1024);
        matches.add(
            new Match(entries(List.of(workload, largest), SCALAR), 20, 1, users == 4 ? 1 : 4));
      }
    }
    return matches;
  }

  private static List<Workload> limitedFast(int users, int antennas) {
    return forBoth(objective -> limited("fast", objective, users, antennas));
  }

  static List<Match> channels() {
    return List.of(
        new Match(onEachChannel(usual(4, 4)), 500, 7, 1),
        new Match(onEachChannel(usual(16, 32)), 60, 6, 3),
        new Match(onEachChannel(usual(64, 128)), 12, 1, 6),
        new Match(onEachChannel(List.of(limited("certified", MAX_MIN, 16, 256))), 12, 3, 4),
        new Match(onEachChannel(List.of(limited("certified", MAX_MIN, 16, 1024))), 7, 0, 8),
        new Match(onEachChannel(List.of(limited("certified", MAX_MIN, 32, 1024))), 5, 0, 12));
  }

  static List<Match> tags() {
    return List.of(
        new Match(exactAndWithErrors(32, 16), 100, 7, 2),
        new Match(exactAndWithErrors(200, 32), 20, 4, 5),
        new Match(onEachChannel(List.of(Workload.charging(1000, 64, 0.01))), 5, 0, 15));
  }

  private static List<Match.Entry> exactAndWithErrors(int tags, int antennas) {
    return onEachChannel(
        List.of(Workload.charging(tags, antennas, 0), Workload.charging(tags, antennas, 0.01)));
  }

  private static List<Match.Entry> onEachChannel(List<Workload> workloads) {
    return entries(
        workloads.stream()
            .flatMap(workload -> Arrays.stream(Scene.Channels.values()).map(workload::on))
            .toList(),
        SCALAR);
  }

  static List<Match> options() {
    return List.of(
        new Match(withAndWithoutGradients(4, 4), 1000, 6, 1),
        new Match(withEachBeamRule(4, 4), 500, 5, 2),
        new Match(withEachBeamRule(8, 32), 50, 6, 3),
        new Match(withAndWithoutGradients(32, 64), 100, 3, 3));
  }

  private static List<Match.Entry> withEachBeamRule(int users, int antennas) {
    List<Workload> workloads = new ArrayList<>();
    for (Workload plain : fast(users, antennas)) {
      workloads.add(plain);
      BEAM_RULES.forEach(rule -> workloads.add(plain.withHardware(rule)));
    }
    return entries(workloads, SCALAR);
  }

  private static List<Match.Entry> withAndWithoutGradients(int users, int antennas) {
    return entries(
        forGradients(users, antennas).stream()
            .flatMap(plain -> Stream.of(plain, plain.withGradients()))
            .toList(),
        SCALAR);
  }

  /** The solves to which gradients are added: cold and warm ones, on the same fading channels. */
  public static List<Workload> forGradients(int users, int antennas) {
    Workload cold = Workload.of("fast", MAX_MIN, users, antennas).withCorrelation(SLOW_FADING);
    return List.of(cold, cold.withWarmStart());
  }

  static List<Match> gaps() {
    List<Match> matches = new ArrayList<>();
    for (int antennas : List.of(4, 16)) {
      for (int users : List.of(16, 32, 64)) {
        Workload workload = Workload.of("certified", MAX_SUM, users, antennas);
        List<Workload> limited = GAP_LIMITS.stream().map(workload::withTimeLimit).toList();
        matches.add(
            new Match(entries(limited, SCALAR), 50, users == 16 ? 4 : 1, users == 16 ? 3 : 5));
      }
    }
    return matches;
  }

  static List<Match> slots() {
    List<Match.Entry> small = new ArrayList<>();
    CORRELATIONS.forEach(each -> small.addAll(coldAndWarm(fast(4, 4), each)));
    return List.of(
        new Match(small, 1000, 8, 2),
        new Match(coldAndWarm(fast(8, 16), SLOW_FADING), 400, 6, 2),
        new Match(coldAndWarm(fast(32, 64), SLOW_FADING), 200, 4, 7),
        new Match(coldAndWarm(limitedFast(4, 256), SLOW_FADING), 200, 3, 3));
  }

  private static List<Match.Entry> coldAndWarm(List<Workload> workloads, double correlation) {
    List<Match.Entry> entries = new ArrayList<>();
    for (Workload workload : workloads) {
      Workload cold = workload.withCorrelation(correlation);
      entries.addAll(entries(List.of(cold, cold.withWarmStart()), SCALAR));
    }
    return entries;
  }

  static List<Match> deadlines() {
    List<Workload> small =
        Stream.of(20e-6, 100e-6)
            .map(Workload.atPaperSize("certified", MAX_SUM)::withTimeLimit)
            .toList();
    return List.of(
        new Match(entries(small, SCALAR), 1000, 5, 1),
        new Match(entries(arrayDeadlines(), SCALAR), 20, 7, 5));
  }

  public static List<Workload> arrayDeadlines() {
    List<Workload> workloads = new ArrayList<>(usual(64, 128));
    workloads.addAll(usualWithLimits(16, 256));
    return workloads.stream().map(workload -> workload.withTimeLimit(ARRAY_DEADLINE)).toList();
  }

  private static List<Workload> fast(int users, int antennas) {
    return forBoth(objective -> Workload.of("fast", objective, users, antennas));
  }

  static List<Workload> forBoth(Function<String, Workload> workload) {
    return OBJECTIVES.stream().map(workload).toList();
  }
}
