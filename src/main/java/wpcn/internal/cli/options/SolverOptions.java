package wpcn.internal.cli.options;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wpcn.Backend;
import wpcn.InvalidProblemException;
import wpcn.Method;
import wpcn.Settings;
import wpcn.internal.io.InputException;

/** The flags of every command that solves. Use as a {@code @Mixin}. */
public final class SolverOptions {
  @Option(
      names = "--method",
      paramLabel = "certified|fast|paper",
      description =
          "certified proves the global optimum, fast finds a local one with a bound, and paper is"
              + " the paper's Algorithm 1.")
  private @Nullable Method method;

  @Option(
      names = "--gap",
      paramLabel = "GAP",
      converter = Converters.Fraction.class,
      description = "Relative gap within which a value counts as optimal (default: 1e-4).")
  private @Nullable Double gap;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "Time allowed for each problem (default: 60).")
  private @Nullable Double timeLimit;

  @Option(
      names = "--backend",
      paramLabel = "auto|mkl|java",
      description = "Linear algebra (default: auto).")
  private @Nullable Backend backend;

  /** {@return the default settings, changed by the flags given} */
  public Settings settings() {
    return settings(Settings.defaults());
  }

  /** {@return a command's own default settings, changed by the flags given} */
  public Settings settings(Settings defaults) {
    Settings settings = defaults;
    if (method != null) {
      settings = settings.withMethod(method);
    }
    if (backend != null) {
      settings = settings.withBackend(backend);
    }
    if (timeLimit != null) {
      settings = settings.withTimeLimit(duration(timeLimit));
    }
    try {
      return gap == null ? settings : settings.withGap(gap);
    } catch (InvalidProblemException e) {
      throw new InputException("--gap", e.reason());
    }
  }

  private static Duration duration(double seconds) {
    if (seconds <= 0) {
      throw new InputException("--time-limit", "must be above 0, but is " + seconds);
    }
    // The cast saturates at 292 years.
    return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
  }
}
