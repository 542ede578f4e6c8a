package wpcn;

/** Solves problems one after another, reusing its workspace. Use one per thread. */
public final class Solver {
  /** Makes a solver with the default settings. */
  public Solver() {
    this(Settings.defaults());
  }

  /** Makes a solver with these settings. */
  public Solver(Settings settings) {
    Checks.given("settings", settings);
  }

  /** {@return the best allocation that the method finds, with its bound} */
  public Result solve(Problem problem) {
    throw new UnsupportedOperationException("no method is implemented");
  }

  /** Solves into a buffer. Once the sizes have been seen, this allocates nothing. */
  public void solve(Problem problem, ResultBuffer into) {
    throw new UnsupportedOperationException("no method is implemented");
  }

  /** {@return the optimum in bit/s/Hz of the convex root program, or NaN if it is infeasible} */
  public double solveRelaxation(Problem problem) {
    throw new UnsupportedOperationException("no method is implemented");
  }
}
