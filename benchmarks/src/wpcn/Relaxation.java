package wpcn;

import wpcn.internal.model.ServedUsers;

/** {@link Solver#solveRelaxation} in its two halves, so that each can be timed. */
public final class Relaxation {
  private final Solver solver;

  public Relaxation(Settings settings) {
    solver = new Solver(settings);
  }

  /** The SVDs, the scaling and the span. Returns false if some user cannot be powered. */
  public boolean setUp(Problem problem) {
    solver.selectKernels(problem);
    solver.load(problem);
    return solver.engine.prepare();
  }

  /** From a cold start to a proven relative gap of 1e-6. */
  public double solve() {
    return solver.engine.solveRelaxation(Solver.RELAXATION_GAP);
  }

  public int iterations() {
    return solver.engine.iterations();
  }

  public ServedUsers served() {
    return solver.engine.served();
  }
}
