package wpcn.internal.io.channels;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.text.Names;

/**
 * Where channels are stored, as the user gave it; null stands for what they left out.
 *
 * @param uplinkFile a second file, if the uplink is not in the first
 * @param downlinkGain a value such as "-40dB", a variable of the link's file, or a .npy file
 */
public record ChannelFiles(
    Path file,
    @Nullable Path uplinkFile,
    @Nullable String downlinkName,
    @Nullable String uplinkName,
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
    boolean located = uplinkFile != null || uplinkName != null || layout.uplinkAxes() != null;
    if (layout.reciprocal() && located) {
      throw new InputException(
          "--reciprocal",
          "takes the uplink from the downlink, so give no second file, --uplink-var or --uplink-axes");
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
    ChannelArrays arrays =
        new ChannelArrays(
            variable(
                first,
                Objects.requireNonNullElse(downlinkName, "G"),
                "Name the downlink with --downlink-var."),
            readsUplink
                ? variable(
                    second,
                    Objects.requireNonNullElse(uplinkName, "H"),
                    "Name the uplink with --uplink-var. " + NO_UPLINK)
                : null,
            gain(downlinkGain, first, Direction.DOWNLINK),
            gain(uplinkGain, second, Direction.UPLINK),
            first.isMatlab());
    try {
      ChannelSet channels = ChannelSet.of(arrays, layout);
      if (layout.powerGains() || downlinkGain != null || uplinkGain != null) {
        requireOneValidDraw(channels);
      }
      return channels;
    } catch (InputException e) {
      throw e.in(where());
    }
  }

  /** Gains that are complex, or in dB, spoil every draw, which is then said once. */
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

  private static NamedArray variable(ArrayFile file, String name, String advice) {
    return new NamedArray(name, file.read(name, advice));
  }

  private static @Nullable NamedArray gain(
      @Nullable String text, ArrayFile file, Direction direction) {
    if (text == null) {
      return null;
    }
    try {
      if (text.toLowerCase(Locale.ROOT).endsWith(".npy")) {
        return variable(ArrayFile.of(Path.of(text)), text, "");
      }
      if (PathGain.isValue(text)) {
        return PathGain.parse(text);
      }
      if (file.isNameless()) {
        throw new InputException(
            "must be a value such as -40dB or another .npy file, but is " + Names.quote(text));
      }
      return variable(file, text, "Give a variable of power gains, or a value such as -40dB.");
    } catch (InvalidPathException e) {
      throw new InputException(direction.flag("gain"), Names.quote(text) + " is not a file's name");
    } catch (InputException e) {
      throw e.in(direction.flag("gain"));
    }
  }
}
