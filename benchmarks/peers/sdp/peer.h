// What each solver's file gives to main.cpp.
#pragma once

#include <chrono>
#include <vector>

// An entry of F_matrix, on or above the diagonal. All but the matrix count from 1.
struct Entry {
  int matrix, block, row, column;
  double value;
};

// A file in SDPA's sparse format.
struct Program {
  const char *path;
  std::vector<int> orders;  // negative for a diagonal block
  std::vector<double> costs;
  std::vector<Entry> entries;  // by block, then matrix, then column, then row
};

struct Outcome {
  bool converged;
  double value;
  int iterations;
  double seconds;
};

inline double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// From a cold start to this relative gap. Loading the program is not timed,
// nor is any set-up that the library keeps apart from its solve.
Outcome solve(const Program &program, double gap);
