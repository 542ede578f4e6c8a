package wpcn.internal.io.results.saved;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.npy.NpyHeader;
import wpcn.internal.io.results.ResultField;
import wpcn.internal.io.results.ResultFields;

/** The texts of a MAT or NumPy result file, of which ArrayFile reads only the numbers. */
final class TextVariables {
  private static final Charset NUMPY_CODING = Charset.forName("UTF-32LE");

  private final Set<String> names = new HashSet<>();
  private final Map<String, List<String>> texts = new HashMap<>();
  private boolean isBatch;

  private TextVariables() {}

  static TextVariables of(Path file, boolean matlab) {
    TextVariables found = new TextVariables();
    try {
      if (matlab) {
        found.readMatlab(file);
      } else {
        found.readNumpy(file);
      }
    } catch (IOException | RuntimeException unreadable) {
      // The libraries meet other kinds of data with unchecked exceptions of many kinds.
      found.texts.clear();
    }
    if (!found.texts.containsKey("status") || !found.texts.containsKey("stopReason")) {
      throw new InputException("has no text status and stopReason. " + SavedResults.NOT_OURS);
    }
    return found;
  }

  /** {@return whether the file has a variable of this name, of any kind} */
  boolean isVariable(String name) {
    return names.contains(name);
  }

  boolean isBatch() {
    return isBatch;
  }

  List<String> get(String name) {
    return texts.getOrDefault(name, List.of());
  }

  /** Notes a variable's name, and tells whether it is to be read. */
  private boolean isWanted(String name) {
    names.add(name);
    return ResultFields.ALL.stream()
        .anyMatch(field -> field.kind() == ResultField.Kind.TEXT && field.key().equals(name));
  }

  private void readMatlab(Path file) throws IOException {
    try (Source source = Sources.openFile(file.toFile());
        MatFile mat =
            Mat5.newReader(source).setEntryFilter(header -> isWanted(header.getName())).readMat()) {
      for (MatFile.Entry entry : mat.getEntries()) {
        isBatch = entry.getValue() instanceof Cell;
        List<Char> each =
            entry.getValue() instanceof Cell cell
                ? IntStream.range(0, cell.getNumElements()).mapToObj(cell::getChar).toList()
                : List.of((Char) entry.getValue());
        texts.put(entry.getName(), each.stream().map(c -> c.asCharSequence().toString()).toList());
      }
    }
  }

  private void readNumpy(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        String name = entry.getName().replaceFirst("\\.npy$", "");
        if (isWanted(name)) {
          InputStream in = new BufferedInputStream(zip.getInputStream(entry));
          NpyHeader header = NpyHeader.read(in);
          isBatch = !header.shape().isEmpty();
          int size =
              Math.multiplyExact(Integer.BYTES, Integer.parseInt(header.type().replace("<U", "")));
          List<String> each = new ArrayList<>();
          for (int left = isBatch ? header.shape().get(0) : 1; left > 0; left--) {
            byte[] bytes = in.readNBytes(size);
            if (bytes.length < Math.max(1, size)) {
              throw new IOException("it ends early");
            }
            String padded = new String(bytes, NUMPY_CODING);
            int end = padded.length();
            while (end > 0 && padded.charAt(end - 1) == 0) {
              end--;
            }
            each.add(padded.substring(0, end));
          }
          texts.put(name, each);
        }
      }
    }
  }
}
