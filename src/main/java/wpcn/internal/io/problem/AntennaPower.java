package wpcn.internal.io.problem;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import wpcn.Problem;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;

/**
 * The value of {@code antennaPower}, which can be read before the number of antennas is known.
 *
 * @param shared whether {@code watts} holds one limit for every antenna, and not a list of N_T
 */
public record AntennaPower(List<Double> watts, boolean shared) {
  /** "1,5 W" is one power with a decimal comma, or two powers. */
  private static final Pattern AMBIGUOUS = Pattern.compile("\\s*-?\\d+,\\d+\\s*\\p{L}+\\s*");

  public AntennaPower {
    watts = List.copyOf(watts);
  }

  /** {@return the limits that a power or a list of powers gives} */
  public static AntennaPower read(JsonValue json) {
    if (!json.isList()) {
      return new AntennaPower(List.of(JsonFields.power(json)), true);
    }
    if (json.list().isEmpty()) {
      throw json.error("is an empty list; give one power, or one for each antenna");
    }
    return new AntennaPower(json.list().stream().map(JsonFields::power).toList(), false);
  }

  /** {@return the limits that a flag gives, such as "1W" or "1W,500mW"} */
  public static AntennaPower parse(String text) {
    if (AMBIGUOUS.matcher(text).matches()) {
      throw new InputException(
          "the comma in "
              + Names.quote(text)
              + " is ambiguous; write a decimal point, or give each power its unit");
    }
    List<Double> watts = Arrays.stream(text.split(",", -1)).map(Units::power).toList();
    for (double power : watts) {
      if (power < 0) {
        throw new InputException(Units.negativePower(power));
      }
    }
    return new AntennaPower(watts, watts.size() == 1);
  }

  public void applyTo(Problem.Builder problem) {
    if (shared) {
      problem.antennaPower(watts.get(0));
    } else {
      problem.antennaPower(watts);
    }
  }

  /** Writes the field "antennaPower". */
  public void write(JsonGenerator json) throws IOException {
    json.writeFieldName("antennaPower");
    if (shared) {
      json.writeNumber(watts.get(0).doubleValue());
    } else {
      json.writeArray(watts.stream().mapToDouble(each -> each).toArray(), 0, watts.size());
    }
  }
}
