package wpcn.internal.io.arrays.tree;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/** Why a variable is not read, in the same words for every format. */
public final class Refusals {
  private static final int SHOWN_NAMES = 20;

  private Refusals() {}

  public static InputException ofClass(String name) {
    return new InputException("is of class " + Names.quote(name) + ", but must hold numbers");
  }

  public static InputException holds(String what) {
    return new InputException("holds " + what + ", but must hold real or complex numbers");
  }

  public static InputException records() {
    return new InputException("is an array of records, whose fields must each be one real number");
  }

  public static InputException sparse() {
    return new InputException("is sparse; save it as a full array");
  }

  /** {@return the refusal of a valid file, with how to save it instead} */
  public static InputException notRead(String feature, String how) {
    return new InputException(feature + ", which is not read; save it " + how);
  }

  public static InputException damaged(String sign) {
    return new InputException("is truncated or damaged: " + sign);
  }

  public static InputException endsEarly() {
    return damaged("it ends too early");
  }

  /** {@return the first few names, quoted} */
  public static String list(List<String> names) {
    if (names.isEmpty()) {
      return "none";
    }
    Stream<String> shown = names.stream().limit(SHOWN_NAMES).map(Names::quote);
    return shown.collect(Collectors.joining(", ")) + (names.size() > SHOWN_NAMES ? ", ..." : "");
  }
}
