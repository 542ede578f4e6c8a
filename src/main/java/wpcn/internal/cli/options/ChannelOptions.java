package wpcn.internal.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wpcn.Utility;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.channels.ChannelSet;
import wpcn.internal.io.channels.ChannelSource;
import wpcn.internal.io.problem.ProblemSource;
import wpcn.internal.io.text.Units;

/** How to read a file of channels. Use as a {@code @Mixin}. */
public final class ChannelOptions {
  @Option(
      names = "--downlink-var",
      paramLabel = "NAME",
      description = "The downlink's variable in a channel file (default: G).")
  private @Nullable String downlinkName;

  @Option(
      names = "--uplink-var",
      paramLabel = "NAME",
      description = "The uplink's variable in a channel file (default: H).")
  private @Nullable String uplinkName;

  @Option(
      names = ChannelSet.CONVENTION_FLAG,
      description = "The channel file's matrices are for y = Hx: take their conjugate transposes.")
  private boolean receiveByTransmit;

  /** {@return the problems in a JSON file, a channel file, or a pair of channel files} */
  public ProblemSource open(
      StandardStreams terminal, Path file, @Nullable Path uplinkFile, @Nullable Utility utility) {
    if (uplinkFile != null
        && Units.isPowerUnit(uplinkFile.toString())
        && !Files.exists(uplinkFile)) {
      throw new InputException(
          uplinkFile.toString(),
          "a unit follows its number with no space, as in --max-power 35dBm");
    }
    if (ArrayFile.hasArrayName(file)) {
      return openChannels(terminal, file, uplinkFile);
    }
    if (uplinkFile != null) {
      throw new InputException(
          uplinkFile.toString(), "a second file is only for channels, as in G.npy H.npy");
    }
    if (downlinkName != null || uplinkName != null || receiveByTransmit) {
      throw new InputException(
          "--downlink-var, --uplink-var and "
              + ChannelSet.CONVENTION_FLAG
              + " are for channel files (.mat, .npz, .npy, .h5)");
    }
    return ProblemSource.json(file, terminal.in(), utility);
  }

  private ProblemSource openChannels(
      StandardStreams terminal, Path file, @Nullable Path uplinkFile) {
    Path second = Objects.requireNonNullElse(uplinkFile, file);
    if (uplinkFile == null && ArrayFile.of(file).isNameless()) {
      throw new InputException(
          file.toString(), "holds one array; give the downlink and the uplink, as in G.npy H.npy");
    }
    ChannelSet.Request request =
        new ChannelSet.Request(
            file,
            Objects.requireNonNullElse(downlinkName, "G"),
            second,
            Objects.requireNonNullElse(uplinkName, "H"),
            receiveByTransmit);
    ChannelSet channels = ChannelSet.read(request);
    channels.doubts().forEach(terminal::warn);
    return new ChannelSource(channels, request.where());
  }
}
