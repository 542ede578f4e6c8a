package wpcn.internal.io.problem;

import java.util.List;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.text.Units;

/** Ways of reading a value that several parts of a problem share. */
final class JsonFields {
  private JsonFields() {}

  /** {@return watts} A negative number is refused as a level that lacks its unit. */
  static double power(JsonValue json) {
    double watts = json.power();
    if (watts < 0) {
      throw json.error(Units.negativePower(watts));
    }
    return watts;
  }

  /** {@return a whole number} */
  static int count(JsonValue json) {
    double number = json.number();
    if (number != (int) number) {
      String fault =
          number == Math.rint(number)
              ? "is out of range: it is "
              : "must be a whole number, but is ";
      throw json.error(fault + Units.format(number, 15));
    }
    return (int) number;
  }

  /** {@return a list's items} MATLAB's jsonencode drops the brackets around a single item. */
  static List<JsonValue> list(JsonValue json) {
    return json.isNumber() || json.isObject() ? List.of(json) : json.list();
  }
}
