package wpcn.internal.io.arrays.npy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Refusals;

/**
 * The start of a {@code .npy} file: a Python dictionary that describes the bytes after it.
 *
 * @param type NumPy's type string, such as {@code <c16}, or a record's list of fields
 */
public record NpyHeader(String type, boolean columnMajor, List<Integer> shape) {
  public static final String MAGIC = "\u0093NUMPY";

  /** The most that version 1 can hold; only a record type needs more. */
  private static final int MAX_LENGTH = 0xffff;

  /** NumPy starts the data at a multiple of this. */
  private static final int ALIGNMENT = 64;

  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([^'\"]*)['\"]");
  private static final Pattern RECORD_TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*(\\[.*])");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\dL,\\s]*)\\)");
  private static final Pattern LENGTH = Pattern.compile("\\d{1,40}");

  /** Reads the header, and leaves the stream at the first entry. */
  public static NpyHeader read(InputStream in) throws IOException {
    if (!new String(take(in, MAGIC.length()).array(), ISO_8859_1).equals(MAGIC)) {
      throw new InputException("is not a NumPy array");
    }
    int version = take(in, 2).get();
    if (version < 1 || version > 3) {
      throw new InputException("is in version " + version + " of NumPy's format; 1 to 3 are read");
    }
    long length =
        version == 1 ? take(in, 2).getChar() : Integer.toUnsignedLong(take(in, 4).getInt());
    if (length > MAX_LENGTH) {
      throw Refusals.damaged("its header claims to be " + length + " bytes long");
    }
    return parse(new String(take(in, (int) length).array(), ISO_8859_1));
  }

  /** {@return the header as version 1 of the format has it} */
  public byte[] toBytes() {
    String axes = shape.stream().map(length -> length + ",").collect(Collectors.joining(" "));
    String order = columnMajor ? "True" : "False";
    String text =
        "{'descr': '" + type + "', 'fortran_order': " + order + ", 'shape': (" + axes + "), }";
    int prefix = MAGIC.length() + 4;
    text += " ".repeat(Math.floorMod(-(prefix + text.length() + 1), ALIGNMENT)) + "\n";
    return ByteBuffer.allocate(prefix + text.length())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC.getBytes(ISO_8859_1))
        .put(new byte[] {1, 0})
        .putShort((short) text.length())
        .put(text.getBytes(ISO_8859_1))
        .array();
  }

  private static NpyHeader parse(String text) {
    List<BigInteger> shape =
        LENGTH
            .matcher(find(SHAPE, text, "shape"))
            .results()
            .map(MatchResult::group)
            .map(BigInteger::new)
            .toList();
    ArrayLimits.count(shape, ArrayLimits.MAX_ENTRIES);
    return new NpyHeader(
        find(RECORD_TYPE.matcher(text).find() ? RECORD_TYPE : TYPE, text, "type"),
        find(ORDER, text, "memory order").equals("True"),
        shape.stream().map(BigInteger::intValue).toList());
  }

  private static String find(Pattern pattern, String text, String what) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.find()) {
      throw Refusals.damaged("its header has no valid " + what);
    }
    return matcher.group(1);
  }

  private static ByteBuffer take(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
