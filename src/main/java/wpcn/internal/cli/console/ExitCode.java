package wpcn.internal.cli.console;

import java.util.List;
import wpcn.Status;

/** How a run ended, as the shell sees it. */
public final class ExitCode {
  public static final int OK = 0;

  /** A fault in the program. */
  public static final int FAULT = 1;

  /** Bad usage or input. */
  public static final int BAD_INPUT = 2;

  /** Proven infeasible; for {@code verify}, a constraint is broken. */
  public static final int INFEASIBLE = 3;

  /** Stopped with no allocation. */
  public static final int NO_ALLOCATION = 4;

  private static final List<Integer> WORST_FIRST =
      List.of(FAULT, BAD_INPUT, NO_ALLOCATION, INFEASIBLE, OK);

  private ExitCode() {}

  public static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> NO_ALLOCATION;
    };
  }

  /** {@return the code of a batch in which both occurred} */
  public static int worse(int a, int b) {
    return WORST_FIRST.indexOf(a) <= WORST_FIRST.indexOf(b) ? a : b;
  }
}
