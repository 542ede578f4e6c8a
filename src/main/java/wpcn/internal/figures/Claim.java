package wpcn.internal.figures;

import java.util.List;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Estimate;

/**
 * A trend that the paper reports, put as: at every comparison, a mean lies on one side of a limit.
 *
 * @param quantity what is averaged, and then its unit in brackets
 * @param comparisons none if the claim has no meaning for the harvester
 */
record Claim(
    String figure, String statement, String quantity, Test test, List<Comparison> comparisons) {
  /** The unit as it follows a number: " bit/s/Hz" or "% of the slot". */
  String unit() {
    String unit = quantity.substring(quantity.lastIndexOf('(') + 1, quantity.length() - 1);
    return unit.startsWith("%") ? unit : " " + unit;
  }

  /** A sentence that says what is averaged, and where its mean must lie. */
  String requirement() {
    String name = quantity.substring(0, quantity.lastIndexOf(" ("));
    return "The quantity is the " + name + ", whose mean must be " + test.text() + unit() + ".";
  }

  /** Only throughputs count as zero in a draw that fails; times and shares leave it out. */
  boolean isAboutThroughput() {
    return quantity.endsWith("(bit/s/Hz)");
  }

  /** Where a mean's 95% interval lies. */
  enum Side {
    FOR,
    UNCLEAR,
    AGAINST
  }

  record Test(boolean above, double limit) {
    static final Test POSITIVE = new Test(true, 0);
    static final Test NEGATIVE = new Test(false, 0);

    Side side(Estimate estimate) {
      if (estimate.low() > limit) {
        return above ? Side.FOR : Side.AGAINST;
      }
      if (estimate.high() < limit) {
        return above ? Side.AGAINST : Side.FOR;
      }
      return Side.UNCLEAR;
    }

    /** How far the mean is on the claim's side; a comparison without draws ranks last. */
    double margin(Estimate estimate) {
      return above ? estimate.mean() - limit : limit - estimate.mean();
    }

    String text() {
      return (above ? "above " : "below ") + Units.format(limit, 6);
    }
  }
}
