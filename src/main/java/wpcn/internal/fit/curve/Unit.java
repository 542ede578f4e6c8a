package wpcn.internal.fit.curve;

import java.util.Locale;
import java.util.Optional;
import wpcn.internal.io.text.Units;

/** The unit of a column: a power, or an efficiency. */
record Unit(String name) {
  static final Unit PERCENT = new Unit("%");
  static final Unit FRACTION = new Unit("fraction");

  static Optional<Unit> parse(String text) {
    // The micro sign gains an Â when UTF-8 passes through a program that expects Windows-1252.
    String name = text.replace(" ", "").replace("Âμ", "μ");
    String lower = name.toLowerCase(Locale.ROOT);
    return switch (lower) {
      case "%", "percent", "pct" -> Optional.of(PERCENT);
      case "fraction" -> Optional.of(FRACTION);
      case "milliwatt", "milliwatts" -> Optional.of(new Unit("mW"));
      case "microwatt", "microwatts" -> Optional.of(new Unit("uW"));
      default -> Units.isPowerUnit(name) ? Optional.of(new Unit(name)) : Optional.empty();
    };
  }

  boolean isPower() {
    return !equals(PERCENT) && !equals(FRACTION);
  }

  /** {@return whether the two differ only in spelling} */
  boolean means(Unit other) {
    return isPower() == other.isPower() && watts(1, 1) == other.watts(1, 1);
  }

  /** {@return an amount in watts; an efficiency is a share of {@code input}} */
  double watts(double amount, double input) {
    if (isPower()) {
      return Units.toWatts(amount, name);
    }
    return input * (equals(PERCENT) ? amount / 100 : amount);
  }
}
