package wpcn.internal.io.channels;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.ArrayFile;

/**
 * Where channels are stored, as the user gave it; null stands for what they left out.
 *
 * @param uplinkFile a second file, if the uplink is not in the first
 * @param downlinkImagName the imaginary part: a variable of the link's file, or a .npy file
 * @param downlinkGain a value such as "-40dB", a variable of the link's file, or a .npy file
 */
public record ChannelFiles(
    Path file,
    @Nullable Path uplinkFile,
    @Nullable String downlinkName,
    @Nullable String uplinkName,
    @Nullable String downlinkImagName,
    @Nullable String uplinkImagName,
    @Nullable String downlinkGain,
    @Nullable String uplinkGain) {
  private static final String NO_UPLINK =
      "If none is stored, add --reciprocal to take it from the downlink, or --utility"
          + " harvested-power, which needs none.";

  /** {@return the file or files, for messages} */
  public String where() {
    return uplinkFile == null || uplinkFile.equals(file)
        ? file.toString()
        : file + " and " + uplinkFile;
  }

  /**
   * {@return the channels} An error names the file, and the shapes if they do not fit.
   *
   * @param needsUplink if false, the uplink is read only if the user has said something about it
   */
  public ChannelSet read(ChannelLayout layout, boolean needsUplink) {
    boolean located =
        uplinkFile != null
            || uplinkName != null
            || uplinkImagName != null
            || layout.uplinkAxes() != null;
    if (layout.reciprocal() && located) {
      throw new InputException(
          "--reciprocal",
          "takes the uplink from the downlink, so give no second file, --uplink-var,"
              + " --uplink-imag-var or --uplink-axes");
    }
    ArrayFile first = ArrayFile.of(file);
    ArrayFile second = uplinkFile == null ? first : ArrayFile.of(uplinkFile);
    if (first.isMatlab() != second.isMatlab()) {
      throw new InputException(where(), "must both be MATLAB files, or both NumPy files");
    }
    boolean readsUplink = !layout.reciprocal() && (needsUplink || located || uplinkGain != null);
    if (readsUplink && uplinkFile == null && first.isNameless()) {
      throw new InputException(
          file.toString(), "holds one array; give the uplink too, as in G.npy H.npy. " + NO_UPLINK);
    }
    LinkVariable down = new LinkVariable(file, first, Direction.DOWNLINK);
    LinkVariable up =
        new LinkVariable(Objects.requireNonNullElse(uplinkFile, file), second, Direction.UPLINK);
    ChannelArrays arrays =
        new ChannelArrays(
            down.read(
                Objects.requireNonNullElse(downlinkName, "G"),
                downlinkImagName,
                "Name the downlink with --downlink-var."),
            readsUplink
                ? up.read(
                    Objects.requireNonNullElse(uplinkName, "H"),
                    uplinkImagName,
                    "Name the uplink with --uplink-var. " + NO_UPLINK)
                : null,
            down.gain(downlinkGain),
            up.gain(uplinkGain),
            first.isMatlab());
    try {
      ChannelSet channels = ChannelSet.of(arrays, layout);
      boolean split =
          channels.links().stream().anyMatch(link -> link.axes().contains(AxisName.PART));
      if (split || layout.powerGains() || downlinkGain != null || uplinkGain != null) {
        requireOneValidDraw(channels);
      }
      return channels;
    } catch (InputException e) {
      throw e.in(where());
    }
  }

  /** Parts or gains that are complex, or gains in dB, spoil every draw, which is then said once. */
  private static void requireOneValidDraw(ChannelSet channels) {
    InputException first = fault(channels, 0);
    if (first != null
        && IntStream.range(1, channels.draws()).allMatch(draw -> fault(channels, draw) != null)) {
      throw first;
    }
  }

  private static @Nullable InputException fault(ChannelSet channels, int draw) {
    try {
      for (int user = 0; user < channels.users(); user++) {
        channels.downlink(user, draw);
        if (channels.hasUplink()) {
          channels.uplink(user, draw);
        }
      }
      return null;
    } catch (InputException e) {
      return e;
    }
  }
}
