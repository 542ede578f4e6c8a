"""Keeps one wpcn running and asks it again and again: python solve_in_a_loop.py [path to wpcn].

Each problem depends on the answer before it: a bisection for the least power that gives every
user of the example 0.05 bit/s/Hz per unit of weight.
"""

import json
import subprocess
import sys
from pathlib import Path


def main() -> None:
    command = sys.argv[1] if len(sys.argv) > 1 else "wpcn"
    example = Path(__file__).parent.parent / "two-sensors.json"
    problem = json.loads(example.read_text(encoding="utf-8"))
    with subprocess.Popen(
        [command, "solve", "-", "--json", "--objective=max-min"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        encoding="utf-8",
    ) as solver:
        assert solver.stdin is not None and solver.stdout is not None
        low, high = 30.0, 50.0
        while high - low > 0.01:
            level = (low + high) / 2
            problem["maxPower"] = f"{level} dBm"
            print(json.dumps(problem), file=solver.stdin, flush=True)
            result = json.loads(solver.stdout.readline())
            if "error" in result:
                raise RuntimeError(result["error"])
            low, high = (low, level) if (result["value"] or 0) >= 0.05 else (level, high)
    print(f"least power: {high:.2f} dBm")


if __name__ == "__main__":
    main()
