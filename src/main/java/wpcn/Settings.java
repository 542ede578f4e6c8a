package wpcn;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve. Immutable: each {@code with} method returns a changed copy. */
public final class Settings {
  /** Below this, rounding error in the bound is no longer small beside the gap. */
  private static final double MIN_GAP = 1e-8;

  private static final Settings DEFAULTS = new Settings(new Values());

  private final Values values;

  private Settings(Values values) {
    this.values = values;
  }

  /** {@return the certified method, a gap of 1e-4, 60 s per problem and the automatic back end} */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /** {@return the method} */
  public Method method() {
    return values.method;
  }

  /** {@return the relative gap: optimal means upperBound ≤ value × (1 + gap)} */
  public double gap() {
    return values.gap;
  }

  /** {@return the time allowed for each solve} */
  public Duration timeLimit() {
    return values.timeLimit;
  }

  /** {@return the interior-point iterations allowed for each solve} */
  public int iterationLimit() {
    return values.iterationLimit;
  }

  /** {@return the linear algebra asked for} */
  public Backend backend() {
    return values.backend;
  }

  /** {@return whether a solve starts from the solver's last solution} */
  public boolean warmStart() {
    return values.warmStart;
  }

  /** {@return whether users who cannot be powered are left out} */
  public boolean admissionControl() {
    return values.admissionControl;
  }

  /** {@return whether results hold the derivatives of their value} */
  public boolean gradients() {
    return values.gradients;
  }

  @Nullable Consumer<Iteration> listener() {
    return values.listener;
  }

  /** {@return a copy with this method} */
  public Settings withMethod(Method method) {
    return with(copy -> copy.method = Checks.given("method", method));
  }

  /** {@return a copy with this relative gap, from 1e-8 to 1} */
  public Settings withGap(double gap) {
    if (!(gap >= MIN_GAP && gap <= 1)) {
      throw new InvalidProblemException("gap", "must be from 1e-8 to 1, but is " + gap);
    }
    return with(copy -> copy.gap = gap);
  }

  /** {@return a copy that stops each solve after this time, with the best allocation so far} */
  public Settings withTimeLimit(Duration limit) {
    if (Checks.given("timeLimit", limit).isNegative() || limit.isZero()) {
      throw new InvalidProblemException("timeLimit", "must be above 0");
    }
    return with(copy -> copy.timeLimit = limit);
  }

  /** {@return a copy that stops each solve after this many iterations; by default, no limit} */
  public Settings withIterationLimit(int limit) {
    Checks.positive("iterationLimit", limit);
    return with(copy -> copy.iterationLimit = limit);
  }

  /** {@return a copy with this linear algebra} */
  public Settings withBackend(Backend backend) {
    return with(copy -> copy.backend = Checks.given("backend", backend));
  }

  /**
   * {@return a copy that starts each solve from the solver's last solution} This saves iterations
   * when channels change slowly. A result then depends on the problems before it.
   */
  public Settings withWarmStart(boolean enabled) {
    return with(copy -> copy.warmStart = enabled);
  }

  /**
   * {@return a copy that serves as many users as it can find power for} The value, bound and status
   * then refer to those users; {@link ResultView#isServed} tells who they are.
   */
  public Settings withAdmissionControl(boolean enabled) {
    return with(copy -> copy.admissionControl = enabled);
  }

  /**
   * {@return a copy whose results hold the derivatives of their value} See {@link
   * ResultView#hasGradients}.
   */
  public Settings withGradients(boolean enabled) {
    return with(copy -> copy.gradients = enabled);
  }

  /** {@return a copy that reports each iteration, on the solving thread} This allocates. */
  public Settings withListener(Consumer<Iteration> listener) {
    return with(copy -> copy.listener = Checks.given("listener", listener));
  }

  private Settings with(Consumer<Values> change) {
    Values copy = values.copy();
    change.accept(copy);
    return new Settings(copy);
  }

  /** Never changed once a {@code Settings} holds it. */
  private static final class Values {
    Method method = Method.CERTIFIED;
    double gap = 1e-4;
    Duration timeLimit = Duration.ofMinutes(1);
    int iterationLimit = Integer.MAX_VALUE;
    Backend backend = Backend.AUTO;
    boolean warmStart;
    boolean admissionControl;
    boolean gradients;
    @Nullable Consumer<Iteration> listener;

    Values copy() {
      Values copy = new Values();
      copy.method = method;
      copy.gap = gap;
      copy.timeLimit = timeLimit;
      copy.iterationLimit = iterationLimit;
      copy.backend = backend;
      copy.warmStart = warmStart;
      copy.admissionControl = admissionControl;
      copy.gradients = gradients;
      copy.listener = listener;
      return copy;
    }
  }
}
