"""Exports problems in each form, solves the files with other solvers, and compares with wpcn."""

import argparse
import json
import re
import shutil
import subprocess
import sys
from decimal import Decimal
from importlib.util import find_spec
from pathlib import Path

import cbf
import mosek_reader
import sdpa_format

LAUNCHER = Path(__file__).resolve().parents[2] / "wpcn"

# wpcn stops at a gap of 1e-6; Clarabel's absolute tolerance is 1e-8 on each of many rows.
RELATIVE_TOLERANCE = 1e-5
ABSOLUTE_TOLERANCE = 1e-7


def export(problem: str, form: str, tau0: str | None, file_format: str) -> str:
    fields = json.loads(problem)
    if fields.get("utility") == "harvested-power":
        tau0 = None
    elif tau0 is None and "tau0" not in fields:
        tau0 = _half(str(fields.get("slot", 1)))
    command = [str(LAUNCHER), "export", "-", "--form", form, *(["--tau0", tau0] if tau0 else [])]
    done = subprocess.run(
        [*command, "--format", file_format],
        input=problem,
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    if done.returncode != 0:
        raise ValueError(done.stderr.strip())
    return done.stdout


def _half(duration: str) -> str:
    """Halves the number and keeps any unit, as in "100 ms"."""
    return re.sub(r"[\d.]+", lambda number: f"{Decimal(number[0]) / 2:f}", duration, count=1)


def compare(text: str, mosek: bool) -> tuple[bool, str]:
    """Whether Clarabel finds the optimum that the file's header states, and both in words."""
    unit, stated = re.findall(r"^# optimum in (\S+): (\S+)$", text, re.MULTILINE)[0]
    instance = mosek_reader.read(text) if mosek else cbf.read(text)
    # An objective of microwatts is below Clarabel's absolute tolerance until it is scaled.
    objective = instance.data["OBJACOORD"]
    scale = max(map(abs, objective.values()), default=1.0) if unit == "W" else 1.0
    instance.data["OBJACOORD"] = {key: factor / scale for key, factor in objective.items()}
    status, value = cbf.solve(instance)
    value *= scale
    if stated == "infeasible":
        agrees = status.endswith("PrimalInfeasible")
    else:
        allowed = RELATIVE_TOLERANCE * abs(float(stated)) + ABSOLUTE_TOLERANCE * scale
        agrees = status.endswith("Solved") and abs(value - float(stated)) <= allowed
    return agrees, f"wpcn {stated}, Clarabel {value} ({status})"


def compare_sdpa(text: str, solvers: list[str]) -> tuple[bool, str]:
    """Whether each solver finds the optimum that the file's header states, and all in words."""
    stated = re.findall(r"^\* optimum in W: (\S+)$", text, re.MULTILINE)[0]
    factor = float(re.findall(r"^\* that is .* times (\S+)$", text, re.MULTILINE)[0])
    agrees, detail = True, f"wpcn {stated}"
    for name in solvers:
        value = sdpa_format.SOLVERS[name].solve(text)
        if value is None or stated == "infeasible":
            agrees &= value is None and stated == "infeasible"
        else:
            allowed = RELATIVE_TOLERANCE * abs(float(stated)) + ABSOLUTE_TOLERANCE * abs(factor)
            agrees &= abs(factor * value - float(stated)) <= allowed
        detail += f", {name} {'infeasible' if value is None else factor * value}"
    return agrees, detail


def installed_solvers() -> list[str]:
    names = []
    for name, solver in sdpa_format.SOLVERS.items():
        if shutil.which(solver.command[0]):
            names.append(name)
        else:
            print(f"{name} is skipped: Debian's package {solver.package} is not installed")
    return names


def main() -> int:
    parser = argparse.ArgumentParser(prog="check-export", description=__doc__)
    parser.add_argument("problems", type=Path, help="one problem in JSON, or many in a .jsonl file")
    parser.add_argument("--limit", type=int, help="most problems (default: all)")
    parser.add_argument("--every", type=int, default=1, help="take only every n-th problem")
    parser.add_argument("--tau0", help="seconds (default: the problem's, or half the slot)")
    how = parser.add_mutually_exclusive_group()
    how.add_argument("--mosek", action="store_true", help="read the files with MOSEK's reader")
    how.add_argument("--sdpa", action="store_true", help="solve .dat-s with SDPA, DSDP and CSDP")
    parser.add_argument("--forms", default="compact,paper", help="(default: %(default)s)")
    options = parser.parse_args()
    solvers = installed_solvers() if options.sdpa else []
    if options.sdpa and not solvers:
        parser.error("--sdpa needs one of the three solvers")
    if options.mosek and not find_spec("mosek"):
        parser.error(f"--mosek needs: {sys.executable} -m pip install mosek==11.2.9")
    if options.every < 1:
        parser.error("--every must be at least 1")
    if not options.problems.is_file():
        parser.error(f"{options.problems} is not a file")
    data = options.problems.read_bytes()
    text = data.decode(json.detect_encoding(data), errors="replace")
    problems = text.splitlines() if options.problems.suffix == ".jsonl" else [text]
    verdicts = []
    numbered = list(enumerate(filter(str.strip, problems), 1))
    for number, problem in numbered[:: options.every][: options.limit]:
        for form in options.forms.split(","):
            try:
                file = export(problem, form, options.tau0, "sdpa" if options.sdpa else "cbf")
                agrees, detail = (
                    compare_sdpa(file, solvers) if options.sdpa else compare(file, options.mosek)
                )
            except ValueError as error:
                agrees, detail = False, str(error)
            print(
                f"{'ok' if agrees else 'FAILED':6} problem {number}, {form}: {detail}", flush=True
            )
            verdicts.append(agrees)
    print(f"export: {sum(verdicts)} passed, {verdicts.count(False)} failed")
    return 0 if verdicts and all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
