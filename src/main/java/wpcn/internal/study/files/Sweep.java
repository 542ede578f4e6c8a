package wpcn.internal.study.files;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Quantity;
import wpcn.internal.study.Scenario;

/**
 * Values that one parameter takes in turn, or several of one kind together: {@code users=2,4,8},
 * {@code maxPower=20:5:45dBm} or {@code stationAntennas+receiverAntennas=2,4}.
 */
public record Sweep(List<Parameter> parameters, List<Double> values) {
  /** A grid of 100 by 100. */
  public static final int MAX_POINTS = 10_000;

  private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.])([^\\d.]*)");

  /** Reads {@code name=values}. A unit at the very end holds for each value that has none. */
  public static Sweep parse(String text) {
    String[] sides = text.split("=", -1);
    if (sides.length != 2) {
      throw new InputException(
          "must be like users=2,4,8 or maxPower=20:5:45dBm, but is " + Names.quote(text));
    }
    List<Parameter> parameters =
        Arrays.stream(sides[0].split("\\+", -1)).map(Sweep::parameter).toList();
    Parameter first = parameters.get(0);
    if (first.quantity() == Quantity.SWITCH) {
      throw new InputException(first.key() + " is no number; run with and without " + first.flag());
    }
    if (parameters.stream().anyMatch(each -> each.quantity() != first.quantity())) {
      throw new InputException("parameters that move together must be of one kind");
    }
    try {
      List<String> typed = expand(sides[1]);
      for (Parameter other : parameters) {
        typed.forEach(value -> ScenarioText.parse(other, value));
      }
      return new Sweep(
          parameters, typed.stream().map(value -> ScenarioText.parse(first, value)).toList());
    } catch (InputException e) {
      throw e.in(sides[0].strip());
    }
  }

  /** Every combination of the sweeps' values, with the last sweep moving fastest. */
  public static List<Scenario> grid(Scenario base, List<Sweep> sweeps) {
    List<Scenario> points = List.of(base);
    for (Sweep sweep : sweeps) {
      if ((long) points.size() * sweep.values.size() > MAX_POINTS) {
        throw tooMany().in("--sweep");
      }
      points =
          points.stream()
              .flatMap(point -> sweep.values.stream().map(value -> sweep.set(point, value)))
              .toList();
    }
    return points;
  }

  private Scenario set(Scenario scenario, double value) {
    Scenario changed = scenario;
    for (Parameter parameter : parameters) {
      changed = changed.with(parameter, value);
    }
    return changed;
  }

  /** By its key or its flag. */
  private static Parameter parameter(String name) {
    String plain = name.strip().replaceAll("[-_]", "");
    for (Parameter parameter : Parameter.values()) {
      if (parameter.key().equalsIgnoreCase(plain)) {
        return parameter;
      }
    }
    throw new InputException(
        Names.unknownKey(name, Arrays.stream(Parameter.values()).map(Parameter::key).toList()));
  }

  private static List<String> expand(String list) {
    String lastUnit = unit(list);
    List<String> values = new ArrayList<>();
    for (String item : list.split(",", -1)) {
      String unit = unit(item).isEmpty() ? lastUnit : unit(item);
      if (item.contains(":")) {
        range(item, unit).forEach(amount -> values.add(amount + unit));
      } else {
        values.add(WITH_UNIT.matcher(item).matches() ? amount(item) + unit : item);
      }
      if (values.size() > MAX_POINTS) {
        throw tooMany();
      }
    }
    return values;
  }

  /** first:step:last or first:last, in decimal arithmetic so that 0:0.1:0.3 ends on 0.3. */
  private static List<BigDecimal> range(String text, String unit) {
    List<BigDecimal> parts =
        Arrays.stream(text.split(":", -1)).map(part -> rangePart(part, unit)).toList();
    BigDecimal first = parts.get(0);
    BigDecimal step = parts.size() == 3 ? parts.get(1) : BigDecimal.ONE;
    BigDecimal span = parts.get(parts.size() - 1).subtract(first);
    BigDecimal steps = step.signum() == 0 ? step : span.divide(step, 0, RoundingMode.FLOOR);
    // Asking for one whole step also catches the other common order, first:last:step.
    if (parts.size() > 3 || steps.signum() <= 0) {
      throw new InputException(
          "a range is first:step:last, with room for one step, but is " + Names.quote(text));
    }
    if (steps.compareTo(BigDecimal.valueOf(MAX_POINTS)) >= 0) {
      throw tooMany();
    }
    return IntStream.rangeClosed(0, steps.intValue())
        .mapToObj(i -> first.add(step.multiply(BigDecimal.valueOf(i))))
        .toList();
  }

  private static BigDecimal rangePart(String part, String unit) {
    String own = unit(part);
    boolean stepOfLevel = own.equalsIgnoreCase("dB") && unit.regionMatches(true, 0, "dB", 0, 2);
    if (!own.isEmpty() && !own.equalsIgnoreCase(unit) && !stepOfLevel) {
      throw new InputException("a range takes one unit, at its end, as in 20:5:45dBm");
    }
    return BigDecimal.valueOf(Units.number(amount(part)));
  }

  private static String amount(String text) {
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches() ? parts.group(1) : text;
  }

  /** The unit of the last number in the text. */
  private static String unit(String text) {
    Matcher parts = WITH_UNIT.matcher(text);
    return parts.matches() ? parts.group(2).replaceFirst(",.*", "").strip() : "";
  }

  private static InputException tooMany() {
    return new InputException("has more than the limit of " + MAX_POINTS + " points");
  }
}
