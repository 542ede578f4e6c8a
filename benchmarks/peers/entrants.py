"""The solvers in the race, each with the fastest settings found for its formulation."""

import math
import time
import warnings
from dataclasses import dataclass

import cvxpy as cp

from network import Json
from programs import Form, Program

ACCURACY = 1e-6

# Ten times the slowest median, so that one stalled solve cannot use up the run.
SOLVE_LIMIT_SECONDS = 3.0


@dataclass(frozen=True)
class Outcome:
    """One solve. The value is in bit/s/Hz, and None without a solution."""

    status: str
    value: float | None
    iterations: int
    solver_seconds: float
    wall_seconds: float


@dataclass(frozen=True)
class Entrant:
    """A solver, a formulation and settings."""

    name: str
    solver: str
    form: Form
    settings: Json

    def solve(self, program: Program, *, reuse: bool = False) -> Outcome:
        """With `reuse`, the solver keeps its set-up, and SCS its iterate, from the last call."""
        start = time.perf_counter()
        try:
            with warnings.catch_warnings():
                # The status says when a solution is inaccurate.
                warnings.simplefilter("ignore", UserWarning)
                value = program.problem.solve(solver=self.solver, warm_start=reuse, **self.settings)
        except cp.SolverError:
            wall = time.perf_counter() - start
            return Outcome("solver_error", None, 0, wall - program.problem.compilation_time, wall)
        wall = time.perf_counter() - start
        stats = program.problem.solver_stats
        return Outcome(
            program.problem.status,
            float(value) * program.unit if value is not None and math.isfinite(value) else None,
            int(stats.num_iters),
            stats.solve_time + (stats.setup_time or 0.0),
            wall,
        )


_CLARABEL: Json = {
    "tol_gap_abs": ACCURACY,
    "tol_gap_rel": ACCURACY,
    "tol_feas": ACCURACY,
    "max_threads": 1,
    "time_limit": SOLVE_LIMIT_SECONDS,
}

# The programs come scaled, so the solvers' own scaling only adds iterations.
_CLARABEL_TUNED: Json = _CLARABEL | {
    "direct_solve_method": "qdldl",
    "equilibrate_enable": False,
    "iterative_refinement_enable": False,
    "linesearch_backtrack_step": 0.9,
    "chordal_decomposition_enable": False,
}

_SCS: Json = {
    "eps_abs": ACCURACY,
    "eps_rel": ACCURACY,
    "linear_solver": "mkl",
    "time_limit_secs": SOLVE_LIMIT_SECONDS,
}

# The entrants at the paper's size.
FIELD = (
    Entrant("Clarabel, compact-schur", "CLARABEL", "compact-schur", _CLARABEL_TUNED),
    Entrant(
        "Clarabel, paper",
        "CLARABEL",
        "paper",
        _CLARABEL_TUNED | {"chordal_decomposition_enable": True},
    ),
    Entrant("Clarabel, compact-rotated", "CLARABEL", "compact-rotated", _CLARABEL_TUNED),
    Entrant("Clarabel with default settings, compact", "CLARABEL", "compact", _CLARABEL),
    Entrant("SCS, compact-schur", "SCS", "compact-schur", _SCS | {"normalize": False}),
)

# From eight antennas on, the blocks are large enough for faer's supernodal factorisation to win.
FOR_ARRAYS = Entrant(
    "Clarabel with faer, compact-rotated",
    "CLARABEL",
    "compact-rotated",
    _CLARABEL_TUNED | {"direct_solve_method": "faer", "time_limit": 120.0},
)
