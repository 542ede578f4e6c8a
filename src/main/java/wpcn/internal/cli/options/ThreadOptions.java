package wpcn.internal.cli.options;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wpcn.internal.io.InputException;
import wpcn.internal.parallel.OrderedPipeline;

/** How many problems are solved at once. Use as a {@code @Mixin}. */
public final class ThreadOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Problems solved at once (default: all cores).")
  private @Nullable Integer threads;

  public int count() {
    if (threads != null && (threads < 1 || threads > OrderedPipeline.MAX_THREADS)) {
      throw new InputException(
          "--threads", "must be from 1 to " + OrderedPipeline.MAX_THREADS + ", but is " + threads);
    }
    return threads == null ? OrderedPipeline.allCores() : threads;
  }

  public boolean isGiven() {
    return threads != null;
  }
}
