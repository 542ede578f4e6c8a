package wpcn.internal.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import wpcn.internal.io.InputException;

/** Reads text as editors, shells and spreadsheets save it: UTF-8, -16 or -32, marked or not. */
public final class TextInput {
  /** Stands in a stream's text for bytes that are not text: a lone surrogate, as no text has. */
  public static final char BAD_BYTES = '\udc80';

  private static final String BYTE_ORDER_MARK = "\ufeff";

  /** All but ASCII, the no-break space, the micro sign and the dash. */
  private static final Pattern UNSURE = Pattern.compile("[^\\x00-\\x7f\\xa0\\xb5\\u2013]");

  private TextInput() {}

  /**
   * {@return a whole file's text, with no byte-order mark and with "\n" for every line end} A file
   * that is not Unicode is read as Windows-1252, which includes Latin-1.
   *
   * @throws InputException if the file cannot be read or has more than {@code maxBytes}
   */
  public static String read(Path file, int maxBytes) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), maxBytes);
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
  }

  /** The same for a stream, which errors call {@code name}. The stream stays open. */
  public static String read(InputStream in, String name, int maxBytes) {
    return read(in, name, maxBytes, UnaryOperator.identity());
  }

  /**
   * The same for text that is passed on, where a wrong guess at a code page would garble it. Of a
   * file that is not Unicode only the characters of units are kept; the rest are {@link
   * #BAD_BYTES}.
   */
  public static String readWithoutGuessing(InputStream in, String name, int maxBytes) {
    return read(
        in, name, maxBytes, text -> UNSURE.matcher(text).replaceAll(String.valueOf(BAD_BYTES)));
  }

  private static String read(
      InputStream in, String name, int maxBytes, UnaryOperator<String> onGuess) {
    try {
      byte[] bytes = in.readNBytes(maxBytes);
      if (in.read() >= 0) {
        throw new InputException(name, "is larger than the limit of " + size(maxBytes));
      }
      String text = decode(bytes, onGuess);
      return withoutMark(text).replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  /**
   * {@return a reader that decodes a stream as it arrives} Byte-order marks and line ends are left
   * as they are, and bytes that are not text become {@link #BAD_BYTES}.
   */
  public static Reader open(InputStream in) throws IOException {
    InputStream buffered = new BufferedInputStream(in);
    return new InputStreamReader(
        buffered,
        sniff(buffered)
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(BAD_BYTES)));
  }

  /** {@return the text without the byte-order marks at its start} */
  public static String withoutMark(String text) {
    int start = 0;
    while (text.startsWith(BYTE_ORDER_MARK, start)) {
      start++;
    }
    return text.substring(start);
  }

  /** {@return a count of bytes for a message, such as "16 MiB"} */
  public static String size(long bytes) {
    return bytes >= 1 << 20 ? Units.format(bytes / 0x1p20, 4) + " MiB" : bytes + " bytes";
  }

  private static String decode(byte[] bytes, UnaryOperator<String> onGuess) throws IOException {
    Charset charset = sniff(new ByteArrayInputStream(bytes));
    if (!charset.equals(UTF_8)) {
      return new String(bytes, charset);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      boolean marked =
          new String(bytes, 0, Math.min(3, bytes.length), UTF_8).equals(BYTE_ORDER_MARK);
      return marked
          ? new String(bytes, UTF_8)
          : onGuess.apply(new String(bytes, Charset.forName("windows-1252")));
    }
  }

  /**
   * Tells the encoding from a byte-order mark, or from the zero bytes of a first ASCII character.
   * It reads no more than it needs, since a pipe may hold only one short line.
   */
  private static Charset sniff(InputStream in) throws IOException {
    in.mark(4);
    int first = in.read();
    int second = in.read();
    Charset charset = UTF_8;
    if (first == 0xfe && second == 0xff) {
      charset = UTF_16BE;
    } else if (first == 0xff && second == 0xfe) {
      charset =
          Arrays.equals(in.readNBytes(2), new byte[2]) ? Charset.forName("UTF-32LE") : UTF_16LE;
    } else if (first == 0 || second == 0) {
      charset = byZeros(first, second, in.read(), in.read());
    }
    in.reset();
    return charset;
  }

  private static Charset byZeros(int first, int second, int third, int fourth) {
    if (first == 0 && second == 0) {
      boolean marked = third == 0xfe && fourth == 0xff;
      return marked || (third == 0 && fourth > 0) ? Charset.forName("UTF-32BE") : UTF_8;
    }
    if (first == 0) {
      return third <= 0 ? UTF_16BE : UTF_8;
    }
    if (third == 0 && fourth == 0) {
      return Charset.forName("UTF-32LE");
    }
    return fourth <= 0 ? UTF_16LE : UTF_8;
  }
}
