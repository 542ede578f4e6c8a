package wpcn.internal.cli.study;

import picocli.CommandLine.Mixin;
import wpcn.Method;
import wpcn.Settings;
import wpcn.internal.cli.options.SolverOptions;
import wpcn.internal.cli.options.ThreadOptions;
import wpcn.internal.study.Sampling;

/** The flags of the commands that solve many draws. Use as a {@code @Mixin}. */
final class SamplingOptions {
  @Mixin private DrawOptions draws;
  @Mixin private SolverOptions solver;
  @Mixin private ThreadOptions threads;

  Sampling sampling(Method defaultMethod) {
    Settings settings = solver.settings(Settings.defaults().withMethod(defaultMethod));
    return new Sampling(draws.seed(), draws.draws(), settings, threads.count());
  }
}
