package wpcn.internal.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import wpcn.Method;
import wpcn.Settings;
import wpcn.internal.io.InputException;
import wpcn.internal.parallel.OrderedPipeline;
import wpcn.internal.study.Sampling;

/** The flags of the commands that solve many draws. Use as a {@code @Mixin}. */
final class SamplingOptions {
  @Mixin private DrawOptions draws;
  @Mixin private SolverOptions solver;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Results do not depend on it (default: all cores).")
  private int threads = OrderedPipeline.allCores();

  Sampling sampling(Method defaultMethod) {
    if (threads < 1 || threads > OrderedPipeline.MAX_THREADS) {
      throw new InputException(
          "--threads", "must be from 1 to " + OrderedPipeline.MAX_THREADS + ", but is " + threads);
    }
    Settings settings = solver.settings(Settings.defaults().withMethod(defaultMethod));
    return new Sampling(draws.seed(), draws.draws(), settings, threads);
  }
}
