package wpcn.internal.python;

import java.time.Duration;
import java.util.function.Function;
import wpcn.Backend;
import wpcn.Method;
import wpcn.Settings;
import wpcn.StopReason;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.text.Units;
import wpcn.internal.parallel.OrderedPipeline;

/** The keywords that say how to solve. */
final class SolveSettings {
  private final JsonValue json;
  final Settings settings;
  final boolean verbose;

  /** The threads for a batch. */
  final int threads;

  SolveSettings(String text) {
    json = JsonValue.parse(text);
    Settings usual = Settings.defaults();
    settings =
        usual
            .withMethod(get("method", value -> value.named(Method.class), usual.method()))
            .withBackend(get("backend", value -> value.named(Backend.class), usual.backend()))
            .withGap(get("gap", JsonValue::fraction, usual.gap()))
            .withTimeLimit(get("timeLimit", SolveSettings::duration, usual.timeLimit()))
            .withIterationLimit(count("iterationLimit", Integer.MAX_VALUE, usual.iterationLimit()))
            .withGradients(isOn("gradients"))
            .withWarmStart(isOn("warmStart"))
            .withAdmissionControl(isOn("admissionControl"));
    verbose = isOn("verbose");
    int asked = count("threads", OrderedPipeline.MAX_THREADS, OrderedPipeline.allCores());
    // A warm start needs the answer just before it, and a log is read from top to bottom.
    threads = settings.warmStart() || verbose ? 1 : asked;
  }

  /** {@return whether the caller asked for a progress bar} */
  boolean showsProgress() {
    return isOn("progress");
  }

  /** {@return whether the caller has reason to expect this stop} */
  boolean expects(StopReason stop) {
    return switch (stop) {
      case CONVERGED, ITERATION_LIMIT -> true;
      case TIME_LIMIT -> json.get("timeLimit").isPresent();
      case NODE_LIMIT, NUMERICAL_LIMIT -> false;
    };
  }

  private boolean isOn(String key) {
    return get(key, JsonValue::bool, false);
  }

  private int count(String key, int most, int usual) {
    double count = get(key, JsonValue::number, (double) usual);
    if (count < 1 || count > most || count != Math.rint(count)) {
      throw json.get(key)
          .error(
              "must be a whole number from 1 to " + most + ", but is " + Units.format(count, 15));
    }
    return (int) count;
  }

  private <T> T get(String key, Function<JsonValue, T> read, T usual) {
    JsonValue value = json.get(key);
    return value.isPresent() ? read.apply(value) : usual;
  }

  private static Duration duration(JsonValue value) {
    // The cast saturates at 292 years.
    return Duration.ofNanos((long) Math.ceil(value.seconds() * 1e9));
  }
}
