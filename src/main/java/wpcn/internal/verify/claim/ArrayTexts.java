package wpcn.internal.verify.claim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;

/** Reads a word for each result from a MAT or NumPy file, of which ArrayFile reads only numbers. */
final class ArrayTexts {
  /** A header of version 1, which ends at a line break, for strings of up to 9,999 characters. */
  private static final Pattern NUMPY_TEXT =
      Pattern.compile("(?s).{10}[^\n]*'<U([1-9]\\d{0,3})'[^\n]*\n");

  private static final int MAX_BYTES = 1 << 28;

  private ArrayTexts() {}

  /** {@return the words, or none unless the variable has one for each result} */
  static List<String> read(Path file, boolean matlab, String key, int count) {
    List<String> words;
    try {
      words = matlab ? fromMatlab(file, key) : fromNumpy(file, key);
    } catch (IOException | RuntimeException unreadable) {
      // The libraries meet other kinds of data with unchecked exceptions of many kinds.
      words = List.of();
    }
    if (words.size() != count) {
      return List.of();
    }
    return words.stream().map(word -> word.replace('\0', ' ').strip()).toList();
  }

  private static List<String> fromMatlab(Path file, String key) throws IOException {
    try (Source source = Sources.openFile(file.toFile())) {
      Array array =
          Mat5.newReader(source)
              .setEntryFilter(header -> header.getName().equals(key))
              .readMat()
              .getArray(key);
      return array instanceof Cell cell
          ? IntStream.range(0, cell.getNumElements())
              .mapToObj(i -> cell.getChar(i).getString())
              .toList()
          : IntStream.range(0, array.getNumRows()).mapToObj(((Char) array)::getRow).toList();
    }
  }

  private static List<String> fromNumpy(Path file, String key) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile());
        InputStream in = zip.getInputStream(zip.getEntry(key + ".npy"))) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      Matcher header = NUMPY_TEXT.matcher(new String(bytes, ISO_8859_1));
      if (!header.lookingAt()) {
        return List.of();
      }
      int size = Integer.BYTES * Integer.parseInt(header.group(1));
      Charset coding = Charset.forName("UTF-32LE");
      return IntStream.range(0, (bytes.length - header.end()) / size)
          .mapToObj(i -> new String(bytes, header.end() + i * size, size, coding))
          .toList();
    }
  }
}
