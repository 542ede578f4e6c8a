package wpcn.bench.measure;

import java.util.List;
import wpcn.bench.worker.Task;

/**
 * A task on one family of problems.
 *
 * @param correlation between the channels of successive problems; 0 for independent draws
 */
public record Workload(
    Task task,
    String objective,
    int users,
    int antennas,
    Hardware hardware,
    double correlation,
    Scene scene) {
  public static final String MAX_SUM = "max-sum";
  public static final String MAX_MIN = "max-min";
  public static final List<String> OBJECTIVES = List.of(MAX_SUM, MAX_MIN);

  /** How a problem's hardware differs from the scenario's. */
  public enum Hardware {
    PLAIN("plain"),
    SAMPLED_TABLE("sampled table"),
    DEAD_ZONE_TABLE("table with a dead zone"),
    ANTENNA_LIMITS("antenna limits"),
    ONE_BEAM("one beam"),
    PHASE_ONLY("phases only");

    private final String label;

    Hardware(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** With default settings, on independent draws of the default scenario. */
  public static Workload of(String job, String objective, int users, int antennas) {
    return new Workload(
        new Task(job, "auto", 0, false, false),
        objective,
        users,
        antennas,
        Hardware.PLAIN,
        0,
        Scene.DEFAULT);
  }

  public static Workload atPaperSize(String job, String objective) {
    return of(job, objective, 4, 4);
  }

  /** {@code certified} max-min of the power that tags harvest. */
  public static Workload charging(int tags, int antennas, double csiError) {
    return of("certified", MAX_MIN, tags, antennas)
        .in(new Scene(Scene.Channels.DEFAULT, true, csiError));
  }

  public Workload on(Scene.Channels channels) {
    return in(new Scene(channels, scene.tags(), scene.csiError()));
  }

  private Workload in(Scene changed) {
    return new Workload(task, objective, users, antennas, hardware, correlation, changed);
  }

  Workload withJob(String job) {
    return with(
        new Task(job, task.backend(), task.timeLimit(), task.warmStart(), task.gradients()));
  }

  public Workload withBackend(String backend) {
    return with(
        new Task(task.job(), backend, task.timeLimit(), task.warmStart(), task.gradients()));
  }

  public Workload withTimeLimit(double seconds) {
    return with(new Task(task.job(), task.backend(), seconds, task.warmStart(), task.gradients()));
  }

  public Workload withWarmStart() {
    return with(new Task(task.job(), task.backend(), task.timeLimit(), true, task.gradients()));
  }

  public Workload withGradients() {
    return with(new Task(task.job(), task.backend(), task.timeLimit(), task.warmStart(), true));
  }

  public Workload withHardware(Hardware changed) {
    return new Workload(task, objective, users, antennas, changed, correlation, scene);
  }

  public Workload withAntennaLimits() {
    return withHardware(Hardware.ANTENNA_LIMITS);
  }

  public Workload withCorrelation(double changed) {
    return new Workload(task, objective, users, antennas, hardware, changed, scene);
  }

  private Workload with(Task changed) {
    return new Workload(changed, objective, users, antennas, hardware, correlation, scene);
  }

  /** The order of W. Without limits it is that of the span of the channels. */
  int order() {
    return hardware == Hardware.ANTENNA_LIMITS
        ? antennas
        : Math.min(antennas, scene.userAntennas() * users);
  }

  /**
   * The job, the objective and whatever else is not the default, but for the size and time limit.
   */
  public String description() {
    return task.job()
        + " "
        + objective
        + scene.description()
        + (task.backend().equals("auto") ? "" : ", back end " + task.backend())
        + (hardware == Hardware.PLAIN ? "" : ", " + hardware.label())
        + (correlation > 0 ? ", correlation " + correlation : "")
        + (task.warmStart() ? ", warm start" : "")
        + (task.gradients() ? ", gradients" : "");
  }

  public String name() {
    return description() + " " + size();
  }

  /** The size, and whether the antennas have limits. */
  public String shape() {
    return size() + (hardware == Hardware.ANTENNA_LIMITS ? ", antenna limits" : "");
  }

  public String size() {
    return "(" + users + ", " + antennas + ")";
  }
}
