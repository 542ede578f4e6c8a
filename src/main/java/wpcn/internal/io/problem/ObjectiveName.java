package wpcn.internal.io.problem;

import wpcn.Objective;
import wpcn.Problem;
import wpcn.Utility;

/** An objective as flags, problems and results name it: an {@link Objective}, or min-power. */
public enum ObjectiveName {
  MAX_SUM,
  MAX_MIN,
  MIN_POWER;

  /** The reason for refusing min-power with throughput. */
  public static final String NOT_FOR_THROUGHPUT =
      "min-power is offered only for the utility harvested-power, not for throughput";

  public static ObjectiveName of(Problem problem) {
    if (problem.minPower()) {
      return MIN_POWER;
    }
    return problem.objective() == Objective.MAX_MIN ? MAX_MIN : MAX_SUM;
  }

  /** {@return the utility that is meant if none is named} */
  public Utility impliedUtility() {
    return this == MIN_POWER ? Utility.HARVESTED_POWER : Utility.THROUGHPUT;
  }

  public Problem.Builder applyTo(Problem.Builder problem) {
    return switch (this) {
      case MAX_SUM -> problem.objective(Objective.MAX_SUM);
      case MAX_MIN -> problem.objective(Objective.MAX_MIN);
      case MIN_POWER -> problem.minPower();
    };
  }
}
