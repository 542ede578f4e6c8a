package wpcn.internal.io.arrays;

import java.util.List;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/** Why a variable is not an array of numbers, in the same words for every version of MAT file. */
final class Refusals {
  private Refusals() {}

  static InputException ofClass(String name) {
    return new InputException("is of class " + Names.quote(name) + ", but must hold numbers");
  }

  static InputException sparse() {
    return new InputException("is sparse; save it as a full array");
  }

  static InputException struct(List<String> fields) {
    return new InputException(
        "is a struct or group; add a point and one of its fields: " + ArrayFile.list(fields));
  }

  static InputException noStruct(String field) {
    return new InputException("only a struct or a group can have the field " + Names.quote(field));
  }

  static InputException noField(String field, List<String> fields) {
    return new InputException(
        "there is no field " + Names.quote(field) + "; there are " + ArrayFile.list(fields));
  }

  static InputException inCell(int index, InputException cause) {
    return cause.in("cell " + (index + 1));
  }
}
