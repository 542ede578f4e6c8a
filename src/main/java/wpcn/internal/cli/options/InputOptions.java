package wpcn.internal.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.io.problem.ProblemSource;

/** Where a command finds its problems: JSON, or arrays of channels. Use as a {@code @Mixin}. */
public final class InputOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "Problems (.json, .jsonl, or - for standard input),%nor channels (.mat, .npz, .npy, .h5, .nc).")
  private Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "UPLINK",
      description = "The uplink, if FILE holds only the downlink, as in G.npy H.npy.")
  private @Nullable Path uplinkFile;

  @Mixin private ChannelOptions channels;

  public ProblemSource open(StandardStreams terminal, ProblemOptions overrides, boolean forPeople) {
    return channels.open(terminal, file, uplinkFile, overrides, forPeople);
  }

  /** Refuses an {@code --out} that would destroy an input. */
  public void requireNotInput(Path out) {
    OutputPaths.requireNotInput("--out", out, file);
    OutputPaths.requireNotInput("--out", out, uplinkFile);
  }
}
