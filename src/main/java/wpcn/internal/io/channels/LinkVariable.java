package wpcn.internal.io.channels;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.arrays.SplitComplex;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.arrays.Variable.Numbers;
import wpcn.internal.io.arrays.tree.PartNames;
import wpcn.internal.io.text.Names;

/** Reads one link's array from a file, and the variables that flags name beside it. */
final class LinkVariable {
  private final Path path;
  private final ArrayFile file;
  private final Direction direction;

  LinkVariable(Path path, ArrayFile file, Direction direction) {
    this.path = path;
    this.file = file;
    this.direction = direction;
  }

  /** {@return the link's array} The advice is for a file that has no variable of this name. */
  NamedArray read(String name, @Nullable String imaginaryName, String advice) {
    Variable values = file.read(name, advice);
    if (imaginaryName == null) {
      return new NamedArray(name, values, otherPart(name, values));
    }
    try {
      Variable imaginary =
          beside(imaginaryName, "another .npy file", "Name the imaginary part's variable.");
      if (file.isNameless() ? isThisFile(imaginaryName) : imaginaryName.equals(name)) {
        throw new InputException("must name another variable than the real part's");
      }
      return new NamedArray(
          "(" + name + " + j " + imaginaryName + ")", SplitComplex.join(values, imaginary));
    } catch (InputException e) {
      throw e.in(direction.flag("imag-var"));
    }
  }

  /** {@return the link's path loss, from a value, a variable or a .npy file} */
  @Nullable NamedArray gain(@Nullable String text) {
    try {
      if (text == null) {
        return null;
      }
      if (PathGain.isValue(text) && !isNpy(text)) {
        return PathGain.parse(text);
      }
      return new NamedArray(
          text,
          beside(
              text,
              "a value such as -40dB or another .npy file",
              "Give a variable of power gains, or a value such as -40dB."));
    } catch (InputException e) {
      throw e.in(direction.flag("gain"));
    }
  }

  /** {@return a variable of the link's file, or the array in a .npy file} */
  private Variable beside(String name, String ifNameless, String advice) {
    if (isNpy(name)) {
      try {
        return ArrayFile.of(Path.of(name)).read(name, "");
      } catch (InvalidPathException e) {
        throw new InputException(Names.quote(name) + " is not a file's name");
      }
    }
    if (file.isNameless()) {
      throw new InputException("must be " + ifNameless + ", but is " + Names.quote(name));
    }
    return file.read(name, advice);
  }

  private boolean isThisFile(String name) {
    return Path.of(name).toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize());
  }

  private static boolean isNpy(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".npy");
  }

  /**
   * {@return a doubt, if the numbers are real and another variable is named as their other part}
   */
  private List<String> otherPart(String name, Variable values) {
    if (!AxisMap.parts(values).stream().allMatch(Numbers::isReal)) {
      return List.of();
    }
    boolean ofFiles = file.isNameless();
    String own = ofFiles ? String.valueOf(path.getFileName()) : name;
    for (PartNames pair : PartNames.around(own)) {
      boolean isReal = pair.real().equals(own);
      String sibling = isReal ? pair.imaginary() : pair.real();
      String other = ofFiles ? path.resolveSibling(sibling).toString() : sibling;
      if (isShapedLike(values, other)) {
        String flags =
            isReal
                ? "add " + direction.flag("imag-var") + " " + other
                : (ofFiles
                        ? "give that file, and "
                        : "give " + direction.flag("var") + " " + other + " ")
                    + direction.flag("imag-var")
                    + " "
                    + (ofFiles ? path : name);
        return List.of(
            own
                + " is read alone, as real numbers, but "
                + other
                + " has the same shape. If that is its "
                + (isReal ? "imaginary" : "real")
                + " part, "
                + flags);
      }
    }
    return List.of();
  }

  private boolean isShapedLike(Variable values, String other) {
    try {
      return beside(other, "", "").shape().equals(values.shape());
    } catch (InputException absent) {
      return false;
    }
  }
}
