#include <csdp/declarations.h>

#include "peer.h"

static double tolerance;
static int iterations;

// These two replace the library's own. Its initparams would read the settings from a file.
void initparams(paramstruc *settings, int *printLevel) {
  *settings = {};
  settings->axtol = settings->atytol = settings->objtol = tolerance;
  settings->pinftol = settings->dinftol = 1e8;
  settings->maxiter = 100;
  settings->minstepfrac = 0.9;
  settings->maxstepfrac = 0.97;
  settings->minstepp = settings->minstepd = 1e-8;
  settings->usexzgap = 1;
  settings->fastmode = 1;
  *printLevel = 0;
}

int user_exit(int, int, blockmatrix, double *, double, double, double, constraintmatrix *,
              blockmatrix, double *, blockmatrix, paramstruc) {
  iterations++;
  return 0;
}

Outcome solve(const Program &program, double gap) {
  tolerance = gap;
  iterations = 0;
  int order, rows;
  blockmatrix c, x, z;
  double *a, *y, primal, dual;
  constraintmatrix *constraints;
  if (read_prob(const_cast<char *>(program.path), &order, &rows, &c, &a, &constraints, 0) != 0) {
    return {};
  }
  initsoln(order, rows, c, a, constraints, &x, &y, &z);
  // The program is scaled, so X = Z = I is a better start than the library's.
  make_i(x);
  make_i(z);
  double started = now();
  int status = easy_sdp(order, rows, c, a, constraints, 0, &x, &y, &z, &primal, &dual);
  double seconds = now() - started;
  free_prob(order, rows, c, a, constraints, x, y, z);
  return {status == 0, dual, iterations, seconds};
}
