"""Times generic solvers on wpcn's problems, and checks that their optima agree with wpcn's."""

import argparse
import json
import math
import platform
import statistics
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

import algorithm1
from entrants import ACCURACY, ENTRANTS, Entrant
from network import Json, Network, read_network
from programs import relaxation

# Residuals of 1e-6 move the optimum by up to about 1e-4; ten times that is another answer.
AGREEMENT = 1e-3

# A quick solve is repeated, and its best time counts: modelling leaves the caches cold.
REPEATS = 3
REPEAT_BELOW_SECONDS = 0.03

# The fastest entrant is chosen among those that fail at most this often.
MAX_FAILURE_SHARE = 0.05

# The part of the time allowed that goes to Algorithm 1.
JOB_SHARE = 0.25

QUICK_PROBLEMS = 4


@dataclass(frozen=True)
class Case:
    """A line of the input. An optimum is None where the problem is infeasible."""

    line: int
    network: Network
    relaxation: float | None
    optimum: float | None

    def label(self) -> Json:
        return {"line": self.line, "objective": "max-min" if self.network.max_min else "max-sum"}


def read_cases(path: Path, limit: int) -> list[Case]:
    cases: list[Case] = []
    with path.open(encoding="utf-8-sig") as lines:
        for number, line in enumerate(lines, 1):
            if line.strip() and len(cases) < limit:
                try:
                    entry = json.loads(line)
                    optima = _finite(entry["relaxation"]), _finite(entry["optimum"])
                    cases.append(Case(number, read_network(entry["problem"]), *optima))
                except (KeyError, TypeError, ValueError) as error:
                    raise ValueError(f"{path}, line {number}: {error!r}") from error
    if not cases:
        raise ValueError(f"{path} holds no problem")
    return cases


def _finite(value: float | None) -> float | None:
    return value if value is not None and math.isfinite(value) else None


def _difference(value: float | None, ours: float | None) -> float | None:
    return None if value is None or ours is None else (value - ours) / (ours or 1)


def _median(rows: list[Json], key: str) -> float | None:
    values = [row[key] for row in rows if row[key] is not None]
    return statistics.median(values) if values else None


def _until(seconds: float, cases: list[Case]) -> Iterator[Case]:
    """The cases, until the time is up; always the first."""
    deadline = time.monotonic() + seconds
    for case in cases:
        yield case
        if time.monotonic() > deadline:
            return


def time_relaxation(entrant: Entrant, case: Case) -> Json:
    start = time.perf_counter()
    program = relaxation(case.network, entrant.form)
    first = entrant.solve(program)
    modelling = time.perf_counter() - start - first.solver_seconds
    repeats = REPEATS - 1 if first.solver_seconds < REPEAT_BELOW_SECONDS else 0
    outcomes = [first, *(entrant.solve(program) for _ in range(repeats))]
    difference = _difference(first.value, case.relaxation)
    if case.relaxation is None:
        agrees = first.status.startswith("infeasible")
    else:
        agrees = difference is not None and abs(difference) <= AGREEMENT
    return case.label() | {
        "status": first.status,
        "failed": not agrees,
        "value": first.value,
        "relativeDifference": difference,
        "iterations": first.iterations,
        "solverSeconds": min(outcome.solver_seconds for outcome in outcomes),
        "modellingSeconds": modelling,
    }


def summarise(entrant: Entrant, rows: list[Json]) -> Json:
    differences = [abs(d) for row in rows if (d := row["relativeDifference"]) is not None]
    return {
        "name": entrant.name,
        "solver": entrant.solver,
        "form": entrant.form,
        "settings": entrant.settings,
        "problems": len(rows),
        "failures": sum(row["failed"] for row in rows),
        "inaccurate": sum(row["status"].endswith("inaccurate") for row in rows),
        "medianSolverSeconds": _median(rows, "solverSeconds"),
        "medianModellingSeconds": _median(rows, "modellingSeconds"),
        "medianIterations": _median(rows, "iterations"),
        "medianRelativeDifference": statistics.median(differences) if differences else None,
        "maxRelativeDifference": max(differences, default=None),
        "runs": rows,
    }


def race(cases: list[Case], seconds: float) -> list[Json]:
    """The entrants take turns on each problem, so all see the same problems and the same noise."""
    for entrant in ENTRANTS:
        # The first call of each solver loads its libraries.
        entrant.solve(relaxation(cases[0].network, entrant.form))
    table = [[time_relaxation(e, case) for e in ENTRANTS] for case in _until(seconds, cases)]
    return [summarise(e, [row[i] for row in table]) for i, e in enumerate(ENTRANTS)]


def fastest(summaries: list[Json]) -> Entrant:
    def rank(i: int) -> tuple[bool, float]:
        summary = summaries[i]
        unreliable = summary["failures"] > MAX_FAILURE_SHARE * summary["problems"]
        return unreliable, summary["medianSolverSeconds"]

    return ENTRANTS[min(range(len(ENTRANTS)), key=rank)]


def time_job(entrant: Entrant, case: Case) -> Json:
    job = algorithm1.run(case.network, entrant)
    value = job.best.value if job.best else None
    return case.label() | {
        "seconds": job.seconds,
        "solverSeconds": sum(solve.solver_seconds for solve in job.solves),
        "solves": len(job.solves),
        "solverErrors": sum(solve.status == "solver_error" for solve in job.solves),
        "tau0Share": job.best.tau0 if job.best else None,
        "value": value,
        "circuitShortfall": job.best.shortfall if job.best else None,
        "relativeDifference": _difference(value, case.optimum),
    }


def time_jobs(entrant: Entrant, cases: list[Case], seconds: float) -> Json:
    rows = [time_job(entrant, case) for case in _until(seconds, cases)]
    return {
        "entrant": entrant.name,
        "problems": len(rows),
        "failures": sum(row["value"] is None for row in rows),
        "medianSeconds": _median(rows, "seconds"),
        "medianSolverSeconds": _median(rows, "solverSeconds"),
        "medianSolves": _median(rows, "solves"),
        "medianRelativeDifference": _median(rows, "relativeDifference"),
        "runs": rows,
    }


def disagreements(summaries: list[Json], jobs: Json) -> list[str]:
    """One peer's failure is its own; most of those that converge must find wpcn's value."""
    found = []
    for rows in zip(*(summary["runs"] for summary in summaries), strict=True):
        converged = [row for row in rows if row["status"] in ("optimal", "infeasible")]
        if 2 * sum(row["failed"] for row in converged) >= len(converged):
            found.append(f"line {rows[0]['line']}: the peers do not confirm wpcn's relaxation")
    found += [
        f"line {row['line']}: Algorithm 1 beats wpcn's optimum"
        for row in jobs["runs"]
        if (row["relativeDifference"] or 0) > AGREEMENT
    ]
    return found


def print_table(summaries: list[Json], jobs: Json) -> None:
    print(f"{'':40} {'solver ms':>10} {'model ms':>9} {'iterations':>10} {'failures':>9}")
    for s in summaries:
        print(
            f"{s['name']:40} {1e3 * s['medianSolverSeconds']:10.2f}"
            f" {1e3 * s['medianModellingSeconds']:9.1f} {s['medianIterations']:10.0f}"
            f" {s['failures']:5}/{s['problems']}"
        )
    if jobs["runs"]:
        print(f"Algorithm 1 on {jobs['entrant']}: {jobs['medianSeconds']:.2f} s at the median")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="run", description=__doc__)
    parser.add_argument("input", type=Path, help="problems with wpcn's optima, as JSON Lines")
    parser.add_argument("output", type=Path, help="the figures, as JSON")
    parser.add_argument("--limit", type=int, default=200, help="most problems (default: 200)")
    parser.add_argument("--jobs", type=int, default=20, help="most Algorithm 1 runs (default: 20)")
    parser.add_argument("--seconds", type=float, default=180, help="time allowed (default: 180)")
    parser.add_argument("--quick", action="store_true", help="exit with 1 if optima disagree")
    return parser.parse_args()


def main() -> int:
    options = parse_arguments()
    try:
        cases = read_cases(options.input, QUICK_PROBLEMS if options.quick else options.limit)
        options.output.parent.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    summaries = race(cases, (1 - JOB_SHARE) * options.seconds)
    winner = fastest(summaries)
    feasible = [case for case in cases if case.optimum is not None]
    jobs = time_jobs(
        winner, feasible[: 1 if options.quick else options.jobs], JOB_SHARE * options.seconds
    )
    problems = disagreements(summaries, jobs)
    report = {
        "versions": {"python": platform.python_version()}
        | {name: version(name) for name in ("cvxpy", "clarabel", "scs", "numpy", "scipy")},
        "accuracy": ACCURACY,
        "fastest": winner.name,
        "disagreements": problems,
        "entrants": summaries,
        "algorithm1": jobs,
    }
    draft = options.output.with_name(options.output.name + ".partial")
    draft.write_text(json.dumps(report, allow_nan=False) + "\n", encoding="utf-8")
    draft.replace(options.output)
    print_table(summaries, jobs)
    for problem in problems:
        print(problem, file=sys.stderr)
    return 1 if problems and options.quick else 0


if __name__ == "__main__":
    sys.exit(main())
