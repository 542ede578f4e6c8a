#include <sdpa_call.h>

#include "peer.h"

Outcome solve(const Program &program, double gap) {
  SDPA solver;
  solver.setDisplay(nullptr);
  solver.setNumThreads(1);
  solver.setParameterType(SDPA::PARAMETER_DEFAULT);
  // The program is scaled, so Y = X = I is a better start than the default of 100 I.
  solver.setParameterLambdaStar(1);
  solver.setParameterEpsilonStar(gap);
  // Residuals as large as the gap would move the optimum of 200 tags by 6e-4.
  solver.setParameterEpsilonDash(gap / 10);
  solver.inputConstraintNumber(program.costs.size());
  solver.inputBlockNumber(program.orders.size());
  int block = 0, matrix = 0;
  for (int order : program.orders) {
    solver.inputBlockSize(++block, order);
    solver.inputBlockType(block, order < 0 ? SDPA::LP : SDPA::SDP);
  }
  solver.initializeUpperTriangleSpace();
  for (double cost : program.costs) solver.inputCVec(++matrix, cost);
  for (const Entry &e : program.entries) {
    solver.inputElement(e.matrix, e.block, e.row, e.column, e.value);
  }
  solver.initializeUpperTriangle();
  solver.initializeSolve();
  double started = now();
  solver.solve();
  double seconds = now() - started;
  return {solver.getPhaseValue() == SDPA::pdOPT, solver.getPrimalObj(), solver.getIteration(),
          seconds};
}
