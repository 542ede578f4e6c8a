package wpcn.internal.io.arrays;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable.Numbers;

/** The stored files, which make_fixtures.py and make_octave_fixtures.m describe. */
final class ArrayFixtures {
  static final Path FOLDER = Path.of("src/test/resources/wpcn/internal/io/arrays");

  private ArrayFixtures() {}

  static Variable read(String file, String variable) {
    return ArrayFile.of(FOLDER.resolve(file)).read(variable, "");
  }

  static String refusal(Path file, String variable) {
    return assertThrows(InputException.class, () -> ArrayFile.of(file).read(variable, "")).reason();
  }

  /** {@return the real and imaginary parts in turn, in the order of storage} */
  static List<Double> entries(Variable variable) {
    Numbers numbers = (Numbers) variable;
    List<Double> parts = new ArrayList<>();
    for (int i = 0; i < numbers.shape().stream().reduce(1, (a, b) -> a * b); i++) {
      parts.add(numbers.re().applyAsDouble(i));
      parts.add(numbers.im().applyAsDouble(i));
    }
    return parts;
  }
}
