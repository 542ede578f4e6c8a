package wpcn.internal.io.arrays.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names under which the real and the imaginary part of some numbers are stored. */
public record PartNames(String real, String imaginary) {
  private static final List<PartNames> USUAL =
      List.of(
          new PartNames("real", "imag"),
          new PartNames("real", "imaginary"),
          new PartNames("real", "img"),
          new PartNames("re", "im"),
          new PartNames("r", "i"),
          new PartNames("i", "q"));

  private static final List<UnaryOperator<String>> CASES =
      List.of(
          word -> word,
          word -> word.toUpperCase(Locale.ROOT),
          word -> Character.toUpperCase(word.charAt(0)) + word.substring(1));

  /**
   * {@return the fields that make a record or a struct a complex number, or null} Single letters
   * count only where there is no other field.
   */
  public static @Nullable PartNames among(Collection<String> fields) {
    for (PartNames usual : USUAL) {
      String real = spelled(usual.real, fields);
      String imaginary = spelled(usual.imaginary, fields);
      if (real != null && imaginary != null && (real.length() > 1 || fields.size() == 2)) {
        return new PartNames(real, imaginary);
      }
    }
    return null;
  }

  private static @Nullable String spelled(String word, Collection<String> fields) {
    List<String> spellings = List.of(word, word + "part", word + "_part");
    List<String> found =
        fields.stream()
            .filter(field -> spellings.contains(field.toLowerCase(Locale.ROOT)))
            .toList();
    return found.size() == 1 ? found.get(0) : null;
  }

  /** {@return the pairs that a name might be half of, as "csi_re" is of that and "csi_im"} */
  public static List<PartNames> around(String name) {
    List<PartNames> pairs = new ArrayList<>();
    for (PartNames usual : USUAL) {
      for (UnaryOperator<String> inCase : CASES) {
        String real = inCase.apply(usual.real);
        String imaginary = inCase.apply(usual.imaginary);
        replaced(name, real, imaginary).forEach(other -> pairs.add(new PartNames(name, other)));
        replaced(name, imaginary, real).forEach(other -> pairs.add(new PartNames(other, name)));
        if (real.length() > 1) {
          pairs.add(new PartNames(name, name + "_" + imaginary));
          pairs.add(new PartNames(name, name + imaginary));
        }
      }
    }
    return pairs.stream().distinct().toList();
  }

  /** {@return the name with the word's first place replaced, and with its last} */
  private static List<String> replaced(String name, String word, String other) {
    return Stream.of(name.indexOf(word), name.lastIndexOf(word))
        .filter(at -> at >= 0)
        .map(at -> name.substring(0, at) + other + name.substring(at + word.length()))
        .toList();
  }
}
