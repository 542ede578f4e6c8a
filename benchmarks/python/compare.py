"""Lets installations of the Python package take turns on `fast` at (64, 128).

The arguments are their interpreters. It prints, for each, the solves of each objective as JSON.
Without arguments it is one of them, and answers each line of its input with one solve.
"""

import json
import subprocess
import sys
import time
import warnings
from typing import Any

import wpcn

OBJECTIVES = ("max-sum", "max-min")
DRAWS = 8

#: For each objective, untimed.
WARM_UP_SECONDS = 3.0


def serve() -> None:
    # The default scenario's harvester is warned about, and so is a missing native library.
    warnings.simplefilter("ignore")
    G, H = wpcn.generate(1, DRAWS, users=64, station_antennas=128)
    solvers = {
        each: wpcn.Solver(**wpcn.scenario(), objective=each, method="fast") for each in OBJECTIVES
    }
    for solver in solvers.values():
        end = time.perf_counter() + WARM_UP_SECONDS
        while time.perf_counter() < end:
            solver.solve(G[-1], H[-1])
    print(wpcn.info()["reason"], flush=True)
    for line in sys.stdin:
        objective, draw = json.loads(line)
        start = time.perf_counter()
        result = solvers[objective].solve(G[draw], H[draw])
        seconds = time.perf_counter() - start
        answer = {"seconds": seconds, "value": result.value, "optimal": result.status == "optimal"}
        print(json.dumps(answer), flush=True)


class Side:
    """One installation, in a process of its own."""

    def __init__(self, python: str) -> None:
        self.solves: dict[str, list[Any]] = {objective: [] for objective in OBJECTIVES}
        self._process = subprocess.Popen(
            [python, __file__], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )
        print(f"Native code of {python}: {self._answer().strip()}", file=sys.stderr)

    def _answer(self) -> str:
        assert self._process.stdout
        return str(self._process.stdout.readline())

    def solve(self, objective: str, draw: int) -> None:
        print(json.dumps([objective, draw]), file=self._process.stdin, flush=True)
        self.solves[objective].append(json.loads(self._answer()))

    def close(self) -> None:
        self._process.communicate()


def main() -> None:
    sides = [Side(python) for python in sys.argv[1:]]
    for draw in range(DRAWS):
        for objective in OBJECTIVES:
            for side in sides if draw % 2 else reversed(sides):
                side.solve(objective, draw)
    for side in sides:
        side.close()
    print(json.dumps([side.solves for side in sides]))


if __name__ == "__main__":
    if sys.argv[1:]:
        main()
    else:
        serve()
