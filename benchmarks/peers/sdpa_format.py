"""Solves a file in SDPA's sparse format with Debian's programs, each through its own reader."""

import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

_FILE = "program.dat-s"


@dataclass(frozen=True)
class Solver:
    """A program, and the patterns of what it prints."""

    package: str
    command: tuple[str, ...]
    value: str
    infeasible: str
    sign: int = 1

    def solve(self, text: str) -> float | None:
        """The file's optimal value, or None if there is none. Raises ValueError on no answer."""
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, _FILE).write_text(text, encoding="ascii")
            done = subprocess.run(
                self.command, cwd=folder, capture_output=True, text=True, check=False
            )
        if re.search(self.infeasible, done.stdout):
            return None
        if found := re.search(self.value, done.stdout):
            return self.sign * float(found[1])
        raise ValueError(f"{self.command[0]} gave no value: {done.stdout[-200:]}")


SOLVERS = {
    "SDPA": Solver(
        "sdpa",
        ("sdpa", _FILE, "out"),
        r"objValPrimal\s*=\s*(\S+)",
        r"phase.value\s*=\s*\w*(INF\b|INF_|UNBD)",
    ),
    "DSDP": Solver(
        "dsdp",
        ("dsdp5", _FILE, "-gaptol", "1e-8"),
        r"DSDP Solution:\s*(\S+)",
        r"DSDP (Dual Unbounded|Primal Unbounded)",
        sign=-1,
    ),
    "CSDP": Solver(
        "coinor-csdp",
        ("csdp", _FILE),
        r"Dual objective value:\s*(\S+)",
        r"Success: SDP is \w+ infeasible",
    ),
}
