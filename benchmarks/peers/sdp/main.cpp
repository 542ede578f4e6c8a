// Times one solver on a .dat-s file, and prints a line of JSON. Arguments: FILE GAP SECONDS.
// It solves again and again until the seconds are used up, and the best time counts.
#include <dlfcn.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <string>
#include <tuple>

#include "peer.h"

static bool read(Program &program) {
  std::ifstream in(program.path);
  for (std::string comment; in.peek() == '*';) std::getline(in, comment);
  int matrices = 0, blocks = 0;
  in >> matrices >> blocks;
  program.orders.resize(blocks);
  program.costs.resize(matrices);
  for (int &order : program.orders) in >> order;
  for (double &cost : program.costs) in >> cost;
  for (Entry e; in >> e.matrix >> e.block >> e.row >> e.column >> e.value;) {
    program.entries.push_back(e);
  }
  std::sort(program.entries.begin(), program.entries.end(), [](const Entry &a, const Entry &b) {
    return std::tie(a.block, a.matrix, a.column, a.row) <
           std::tie(b.block, b.matrix, b.column, b.row);
  });
  return in.eof() && !program.entries.empty();
}

// OpenBLAS names its version and the kernels that it chose.
static const char *blas() {
  auto config = reinterpret_cast<const char *(*)()>(dlsym(RTLD_DEFAULT, "openblas_get_config"));
  return config ? config() : "a BLAS other than OpenBLAS";
}

int main(int count, char **arguments) {
  Program program{count == 4 ? arguments[1] : "", {}, {}, {}};
  if (!read(program)) {
    std::fprintf(stderr, "usage: %s FILE.dat-s GAP SECONDS\n", arguments[0]);
    return 2;
  }
  // The solvers print remarks even when told not to.
  std::FILE *answer = fdopen(dup(STDOUT_FILENO), "w");
  if (!std::freopen("/dev/null", "w", stdout)) return 1;
  double gap = std::stod(arguments[2]), end = now() + std::stod(arguments[3]);
  Outcome best = solve(program, gap);
  while (now() < end) best.seconds = std::min(best.seconds, solve(program, gap).seconds);
  std::fprintf(answer,
               R"({"converged": %s, "value": %.17g, "steps": %d, "seconds": %.9g, "blas": "%s"})"
               "\n",
               best.converged ? "true" : "false", std::isfinite(best.value) ? best.value : 0,
               best.iterations, best.seconds, blas());
  return std::fclose(answer);
}
