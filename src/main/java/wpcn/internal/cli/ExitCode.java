package wpcn.internal.cli;

import java.util.List;
import wpcn.Status;

/** How a run ended, as the shell sees it. */
final class ExitCode {
  static final int OK = 0;

  /** A fault in the program. */
  static final int FAULT = 1;

  /** Bad usage or input. */
  static final int BAD_INPUT = 2;

  /** Proven infeasible; for {@code verify}, a constraint is broken. */
  static final int INFEASIBLE = 3;

  /** Stopped with no allocation. */
  static final int NO_ALLOCATION = 4;

  private static final List<Integer> WORST_FIRST =
      List.of(FAULT, BAD_INPUT, NO_ALLOCATION, INFEASIBLE, OK);

  private ExitCode() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> NO_ALLOCATION;
    };
  }

  /** {@return the code of a batch in which both occurred} */
  static int worse(int a, int b) {
    return WORST_FIRST.indexOf(a) <= WORST_FIRST.indexOf(b) ? a : b;
  }
}
