"""Reads the Conic Benchmark Format, as far as it covers linear, exponential and LMI constraints."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import clarabel
import numpy as np
from scipy import sparse

# The number of indices before the value, on each line of a data section.
_INDICES = {"OBJACOORD": 1, "ACOORD": 2, "BCOORD": 1, "HCOORD": 4, "DCOORD": 3}

Coordinates = dict[tuple[int, ...], float]


@dataclass
class Instance:
    """Optimise c'x over free x, with Ax + b in the cones and each sum(x_j H_j) + D semidefinite."""

    maximise: bool = False
    variables: int = 0
    cones: list[tuple[str, int]] = field(default_factory=list)
    lmi_orders: list[int] = field(default_factory=list)
    data: dict[str, Coordinates] = field(default_factory=lambda: {key: {} for key in _INDICES})


def read(text: str) -> Instance:
    """Raises ValueError on anything that the format forbids or this reader does not cover."""
    lines = (line.split() for line in text.splitlines() if line.strip() and line[0] != "#")
    if next(lines) != ["VER"] or int(next(lines)[0]) > 3:
        raise ValueError("not CBF of version 3 or lower")
    instance = Instance()
    for (keyword,) in lines:
        if keyword == "OBJSENSE":
            instance.maximise = next(lines) == ["MAX"]
        elif keyword == "VAR":
            domains = _cones(lines)
            if any(kind != "F" for kind, _ in domains):
                raise ValueError("only free variables are covered")
            instance.variables = sum(size for _, size in domains)
        elif keyword == "CON":
            instance.cones = _cones(lines)
        elif keyword == "PSDCON":
            instance.lmi_orders = [int(order) for (order,) in _counted(lines)]
        elif keyword in _INDICES:
            instance.data[keyword] = _coordinates(lines, _INDICES[keyword])
        else:
            raise ValueError(f"the keyword {keyword} is not covered")
    return instance


def _counted(lines: Iterator[list[str]]) -> list[list[str]]:
    return [next(lines) for _ in range(int(next(lines)[0]))]


def _cones(lines: Iterator[list[str]]) -> list[tuple[str, int]]:
    total, count = map(int, next(lines))
    cones = [(kind, int(size)) for kind, size in (next(lines) for _ in range(count))]
    if sum(size for _, size in cones) != total:
        raise ValueError("the cones' sizes do not add up")
    return cones


def _coordinates(lines: Iterator[list[str]], indices: int) -> Coordinates:
    rows = _counted(lines)
    entries = {tuple(map(int, row[:indices])): float(row[indices]) for row in rows}
    if len(entries) != len(rows):
        raise ValueError("a position is given twice")
    return entries


def solve(instance: Instance) -> tuple[str, float]:
    """Clarabel's status and optimum. It takes b - Ax in the cones, and minimises."""
    cones, rows = _scalar_cones(instance)
    starts = np.cumsum([len(rows)] + [n * (n + 1) // 2 for n in instance.lmi_orders])
    cones += [clarabel.PSDTriangleConeT(n) for n in instance.lmi_orders]

    def svec(lmi: int, i: int, j: int, value: float) -> tuple[int, float]:
        row, column = max(i, j), min(i, j)
        return starts[lmi] + row * (row + 1) // 2 + column, value * (1 if i == j else np.sqrt(2))

    a = sparse.dok_array((starts[-1], instance.variables))
    b, c = np.zeros(starts[-1]), np.zeros(instance.variables)
    for (variable,), value in instance.data["OBJACOORD"].items():
        c[variable] = value
    for (row, variable), value in instance.data["ACOORD"].items():
        a[rows[row], variable] = -value
    for (row,), value in instance.data["BCOORD"].items():
        b[rows[row]] = value
    for (lmi, variable, i, j), value in instance.data["HCOORD"].items():
        row, scaled = svec(lmi, i, j, value)
        a[row, variable] = -scaled
    for (lmi, i, j), value in instance.data["DCOORD"].items():
        row, b[row] = svec(lmi, i, j, value)

    settings = clarabel.DefaultSettings()
    settings.verbose = False
    sign = -1 if instance.maximise else 1
    no_quadratic = sparse.csc_array((c.size, c.size))
    solution = clarabel.DefaultSolver(no_quadratic, sign * c, a.tocsc(), b, cones, settings).solve()
    return str(solution.status), sign * solution.obj_val


def _scalar_cones(instance: Instance) -> tuple[list[object], list[int]]:
    """Clarabel's cones, and its row for each of the file's."""
    cones: list[object] = []
    rows: list[int] = []
    for kind, size in instance.cones:
        span = range(len(rows), len(rows) + size)
        if kind == "L+":
            cones.append(clarabel.NonnegativeConeT(size))
            rows += span
        elif (kind, size) == ("EXP", 3):
            # CBF has x0 >= x1 exp(x2 / x1); Clarabel lists the three the other way round.
            cones.append(clarabel.ExponentialConeT())
            rows += reversed(span)
        else:
            raise ValueError(f"the cone {kind} {size} is not covered")
    return cones, rows
