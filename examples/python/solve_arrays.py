"""Solves channels held in NumPy arrays: python solve_arrays.py [path to wpcn]."""

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray


def solve(
    downlink: NDArray[Any], uplink: NDArray[Any], *flags: str, command: str = "wpcn"
) -> dict[str, NDArray[Any]]:
    """Takes K x N_T x N_U and K x N_U x N_R arrays, with an optional first axis of draws."""
    with tempfile.TemporaryDirectory() as folder:
        channels, results = Path(folder, "channels.npz"), Path(folder, "results.npz")
        np.savez(channels, G=downlink, H=uplink)
        run = subprocess.run(
            [command, "solve", channels, "--out", results, *flags],
            stdout=subprocess.DEVNULL,
            check=False,
        )
        # Codes 3 and 4 (infeasible, no allocation) are answers: see each draw's status.
        if run.returncode not in (0, 3, 4):
            raise RuntimeError(f"wpcn exited with {run.returncode}; see its message above")
        with np.load(results) as arrays:
            return dict(arrays)


def main() -> None:
    random = np.random.default_rng(1)

    def rayleigh(gain_db: float, *shape: int) -> NDArray[np.complex128]:
        fading = random.standard_normal(shape) + 1j * random.standard_normal(shape)
        return np.asarray(fading * np.sqrt(10 ** (gain_db / 10) / 2))

    result = solve(
        rayleigh(-40, 20, 3, 4, 2),
        rayleigh(-90, 20, 3, 2, 4),
        "--max-power=30dBm",
        "--objective=max-min",
        command=sys.argv[1] if len(sys.argv) > 1 else "wpcn",
    )
    print("optimal:", np.sum(result["status"] == "optimal"), "of", len(result["status"]))
    # A draw with no allocation has NaN, and counts as zero throughput.
    print("mean throughputs:", np.nan_to_num(result["throughput"]).mean(axis=0))


if __name__ == "__main__":
    main()
