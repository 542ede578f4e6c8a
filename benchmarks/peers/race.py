"""Times generic solvers on the problems that arrive on standard input, one JSON line each."""

import json
import platform
import sys
import time
from importlib.metadata import version

import algorithm1
from entrants import FIELD, FOR_ARRAYS, Entrant
from network import Json, Network, read_network
from programs import relaxation

ENTRANTS = {entrant.name: entrant for entrant in (*FIELD, FOR_ARRAYS)}


def greeting() -> Json:
    packages = ("cvxpy", "clarabel", "scs", "numpy", "scipy")
    return {
        "versions": {"python": platform.python_version()} | {p: version(p) for p in packages},
        "field": [entrant.name for entrant in FIELD],
        "arrays": FOR_ARRAYS.name,
    }


def time_relaxation(entrant: Entrant, network: Network, repeats: int) -> Json:
    start = time.perf_counter()
    program = relaxation(network, entrant.form)
    first = entrant.solve(program)
    modelling = time.perf_counter() - start - first.solver_seconds
    outcomes = [first, *(entrant.solve(program) for _ in range(repeats - 1))]
    return {
        "converged": first.status in ("optimal", "infeasible"),
        "value": first.value,
        "steps": first.iterations,
        "seconds": min(outcome.solver_seconds for outcome in outcomes),
        "modellingSeconds": modelling,
    }


def time_algorithm1(entrant: Entrant, network: Network, repeats: int) -> Json:
    job = min((algorithm1.run(network, entrant) for _ in range(repeats)), key=lambda j: j.seconds)
    return {
        "converged": job.best is not None,
        "value": job.best.value if job.best else None,
        "steps": len(job.solves),
        "seconds": job.seconds,
        "modellingSeconds": job.seconds - sum(solve.solver_seconds for solve in job.solves),
    }


def main() -> None:
    jobs = {"per-tau0": time_relaxation, "algorithm1": time_algorithm1}
    print(json.dumps(greeting()), flush=True)
    for line in sys.stdin:
        request = json.loads(line)
        entrant, network = ENTRANTS[request["entrant"]], read_network(request["problem"])
        answer = jobs[request["job"]](entrant, network, request["repeats"])
        print(json.dumps(answer, allow_nan=False), flush=True)


if __name__ == "__main__":
    main()
