package wpcn.internal.verify;

import wpcn.Problem;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.verify.claim.ClaimedResult;
import wpcn.internal.verify.claim.Schedule;

/** Audits results and solves their problems. Use one per thread. */
public final class Verifier {
  private final Solver solver;
  private final Kernels kernels;
  private final double tolerance;

  public Verifier(Settings settings, double tolerance) {
    solver = new Solver(settings);
    kernels =
        switch (settings.backend()) {
          case AUTO -> Kernels.auto();
          case MKL -> Kernels.mkl();
          case JAVA -> Kernels.java();
        };
    this.tolerance = tolerance;
  }

  public Verdict verify(Problem problem, ClaimedResult claim) {
    Schedule schedule = claim.schedule();
    Audit audit = schedule == null ? null : Audit.of(kernels, problem, schedule);
    return new Verdict(
        problem.objective(), problem.utility(), claim, audit, tolerance, solver.solve(problem));
  }
}
