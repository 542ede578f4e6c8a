package wpcn.bench.worker;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import wpcn.Backend;
import wpcn.Method;
import wpcn.Settings;

/**
 * What to do with each problem.
 *
 * @param job a method, or {@link #PER_TAU0}
 * @param timeLimit in seconds, or 0 for the default
 */
public record Task(
    String job, String backend, double timeLimit, boolean warmStart, boolean gradients) {
  public static final String PER_TAU0 = "per-tau0";

  static Task read(DataInput in) throws IOException {
    return new Task(
        in.readUTF(), in.readUTF(), in.readDouble(), in.readBoolean(), in.readBoolean());
  }

  public void write(DataOutput out) throws IOException {
    out.writeUTF(job);
    out.writeUTF(backend);
    out.writeDouble(timeLimit);
    out.writeBoolean(warmStart);
    out.writeBoolean(gradients);
  }

  /** Whether the job is a whole solve, with τ0 free. */
  public boolean solvesWhole() {
    return !job.equals(PER_TAU0);
  }

  Settings settings() {
    Settings settings =
        Settings.defaults()
            .withBackend(Backend.valueOf(backend.toUpperCase(Locale.ROOT)))
            .withMethod(solvesWhole() ? Method.valueOf(job.toUpperCase(Locale.ROOT)) : Method.FAST)
            .withWarmStart(warmStart);
    if (gradients) {
      settings = settings.withGradients(true);
    }
    return timeLimit > 0
        ? settings.withTimeLimit(Duration.ofNanos(Math.round(1e9 * timeLimit)))
        : settings;
  }
}
