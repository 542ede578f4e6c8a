package wpcn.internal.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wpcn.Utility;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.channels.ChannelFiles;
import wpcn.internal.io.channels.ChannelLayout;
import wpcn.internal.io.channels.ChannelSet;
import wpcn.internal.io.channels.ChannelSource;
import wpcn.internal.io.problem.ProblemSource;
import wpcn.internal.io.text.Units;

/** How to read a file of channels. Use as a {@code @Mixin}. */
public final class ChannelOptions {
  @Option(
      names = "--downlink-var",
      paramLabel = "NAME",
      description = "The downlink's variable (default: G).")
  private @Nullable String downlinkName;

  @Option(
      names = "--uplink-var",
      paramLabel = "NAME",
      description = "The uplink's variable (default: H).")
  private @Nullable String uplinkName;

  @Option(
      names = "--downlink-imag-var",
      paramLabel = "NAME",
      description = "The variable or .npy file of the downlink's imaginary part, if stored apart.")
  private @Nullable String downlinkImagName;

  @Option(
      names = "--uplink-imag-var",
      paramLabel = "NAME",
      description = "The same for the uplink.")
  private @Nullable String uplinkImagName;

  @Option(
      names = "--downlink-axes",
      paramLabel = "AXES",
      description =
          "The downlink's axes in order, such as user,station,draw. Each is draw, user, station,"
              + " antenna (the user's), part (real, then imaginary), or an index from 0 that picks"
              + " one slice. draw and station may repeat.")
  private @Nullable String downlinkAxes;

  @Option(
      names = "--uplink-axes",
      paramLabel = "AXES",
      description = "The uplink's axes, with receiver in place of station.")
  private @Nullable String uplinkAxes;

  @Option(
      names = "--receive-by-transmit",
      description =
          "The matrices are for y = Hx. They are conjugated, and transposed unless their axes are"
              + " named.")
  private boolean receiveByTransmit;

  @Option(
      names = "--reciprocal",
      description = "The station is also the receiver: the uplink is the downlink's transpose.")
  private boolean reciprocal;

  @Option(
      names = "--power-gains",
      description = "The entries are power gains, whose square roots are the amplitudes.")
  private boolean powerGains;

  @Option(
      names = "--downlink-gain",
      paramLabel = "GAIN",
      description =
          "Path loss stored apart: a value such as -40dB, or a variable with a power gain for each"
              + " user (and draw).")
  private @Nullable String downlinkGain;

  @Option(
      names = "--uplink-gain",
      paramLabel = "GAIN",
      description = "The uplink's path loss, in the same forms.")
  private @Nullable String uplinkGain;

  /**
   * {@return the problems in a JSON file, a channel file, or a pair of channel files}
   *
   * @param overrides their utility and objective decide what the input must hold
   * @param forPeople whether to say how a channel file was read
   */
  public ProblemSource open(
      StandardStreams terminal,
      Path file,
      @Nullable Path uplinkFile,
      ProblemOptions overrides,
      boolean forPeople) {
    if (uplinkFile != null && isUnit(uplinkFile.toString()) && !Files.exists(uplinkFile)) {
      throw new InputException(
          uplinkFile.toString(),
          "a unit follows its number with no space, as in --max-power 35dBm");
    }
    ChannelFiles files =
        new ChannelFiles(
            file,
            uplinkFile,
            downlinkName,
            uplinkName,
            downlinkImagName,
            uplinkImagName,
            downlinkGain,
            uplinkGain);
    ChannelLayout layout =
        new ChannelLayout(downlinkAxes, uplinkAxes, receiveByTransmit, reciprocal, powerGains);
    if (ArrayFile.hasArrayName(file)) {
      Utility wanted = overrides.channelUtility();
      ChannelSet channels = files.read(layout, wanted == Utility.THROUGHPUT);
      if (forPeople) {
        terminal.note("Read " + files.where() + " as " + channels.summary() + ".");
      }
      channels.doubts().forEach(terminal::warn);
      return new ChannelSource(channels, files.where(), wanted);
    }
    if (uplinkFile != null) {
      throw new InputException(
          uplinkFile.toString(), "a second file is only for channels, as in G.npy H.npy");
    }
    refuse("--downlink-var", downlinkName != null);
    refuse("--uplink-var", uplinkName != null);
    refuse("--downlink-imag-var", downlinkImagName != null);
    refuse("--uplink-imag-var", uplinkImagName != null);
    refuse("--downlink-axes", downlinkAxes != null);
    refuse("--uplink-axes", uplinkAxes != null);
    refuse("--receive-by-transmit", receiveByTransmit);
    refuse("--reciprocal", reciprocal);
    refuse("--power-gains", powerGains);
    refuse("--downlink-gain", downlinkGain != null);
    refuse("--uplink-gain", uplinkGain != null);
    return ProblemSource.json(file, terminal.in(), overrides.utility(), overrides.goal());
  }

  private static boolean isUnit(String word) {
    return Units.isPowerUnit(word) || word.equalsIgnoreCase("dB");
  }

  private static void refuse(String flag, boolean given) {
    if (given) {
      throw new InputException(flag, "is for channel files (.mat, .npz, .npy, .h5, .nc)");
    }
  }
}
