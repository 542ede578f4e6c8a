#include <dsdp/dsdp5.h>

#include <numeric>

#include "peer.h"

// DSDP maximises bᵀy with C − Σ y_i A_i ⪰ 0, so b = −c, C = −F_0 and A_i = −F_i.
// It keeps pointers to the arrays, and knows at most one diagonal block here.
Outcome solve(const Program &program, double gap) {
  int matrices = program.costs.size(), blocks = program.orders.size();
  int linear = program.orders.back() < 0 ? -program.orders.back() : 0;
  DSDP solver;
  SDPCone cone;
  DSDPCreate(matrices, &solver);
  DSDPCreateSDPCone(solver, linear ? blocks - 1 : blocks, &cone);
  for (int i = 0; i < matrices; i++) DSDPSetDualObjective(solver, i + 1, -program.costs[i]);

  const std::vector<Entry> &entries = program.entries;
  std::vector<int> places(entries.size()), starts(matrices + 2);
  std::vector<double> values(entries.size());
  size_t first = 0, firstLinear = entries.size();
  for (size_t i = 0; i < entries.size(); i++) {
    const Entry &e = entries[i];
    int order = program.orders[e.block - 1];
    places[i] = e.row - 1 + (order < 0 ? 0 : e.column * (e.column - 1) / 2);
    values[i] = -e.value;
    if (order < 0) {
      firstLinear = std::min(firstLinear, i);
      starts[e.matrix + 1]++;
    } else if (i + 1 == entries.size() || entries[i + 1].matrix != e.matrix ||
               entries[i + 1].block != e.block) {
      SDPConeSetASparseVecMat(cone, e.block - 1, e.matrix, order, 1, 0, &places[first],
                              &values[first], i + 1 - first);
      first = i + 1;
    }
  }
  if (linear) {
    LPCone rows;
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    DSDPCreateLPCone(solver, &rows);
    LPConeSetData(rows, linear, starts.data(), &places[firstLinear], &values[firstLinear]);
  }
  DSDPSetGapTolerance(solver, gap);
  // The program is scaled, so these can be far tighter than the defaults, which halves the iterations.
  DSDPSetR0(solver, 10);
  DSDPSetZBar(solver, 10);
  DSDPSetPenaltyParameter(solver, 1e4);
  DSDPSetYBounds(solver, -1e4, 1e4);
  DSDPSetPotentialParameter(solver, 5);
  DSDPSetup(solver);
  double started = now();
  DSDPSolve(solver);
  Outcome outcome{false, 0, 0, now() - started};
  DSDPTerminationReason reason;
  DSDPStopReason(solver, &reason);
  DSDPGetDObjective(solver, &outcome.value);
  DSDPGetIts(solver, &outcome.iterations);
  DSDPDestroy(solver);
  outcome.converged = reason == DSDP_CONVERGED;
  outcome.value = -outcome.value;
  return outcome;
}
