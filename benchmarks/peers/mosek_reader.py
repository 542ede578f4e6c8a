"""Reads CBF with MOSEK, which checks our understanding of the format. Reading needs no licence."""

import math
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from cbf import Instance

# The coefficient of each variable, and the constant.
Row = tuple[dict[int, float], float]


def read(text: str) -> Instance:
    """MOSEK holds every cone as rows Fx + g, and an LMI by columns with sqrt(2) off the diagonal."""
    mosek = import_module("mosek")
    with mosek.Task() as task, TemporaryDirectory() as folder:
        path = Path(folder, "program.cbf")
        path.write_text(text, encoding="ascii")
        task.readdata(str(path))
        if task.getnumcon() or task.getnumbarvar():
            raise ValueError("only affine conic constraints are covered")
        instance = Instance(task.getobjsense() == mosek.objsense.maximize, task.getnumvar())
        instance.data["OBJACOORD"] = {(j,): value for j, value in enumerate(task.getc())}
        for index in range(task.getnumacc()):
            rows = [
                (dict(zip(*task.getafefrow(row)[1:], strict=True)), task.getafeg(row) - offset)
                for row, offset in zip(
                    task.getaccafeidxlist(index), task.getaccb(index), strict=True
                )
            ]
            domain = task.getdomaintype(task.getaccdomain(index))
            if domain == mosek.domaintype.svec_psd_cone:
                _add_lmi(instance, rows)
            else:
                kinds = {mosek.domaintype.rplus: "L+", mosek.domaintype.primal_exp_cone: "EXP"}
                _add_cone(instance, kinds[domain], rows)
    return instance


def _add_cone(instance: Instance, kind: str, rows: list[Row]) -> None:
    first = sum(size for _, size in instance.cones)
    instance.cones.append((kind, len(rows)))
    for row, (terms, constant) in enumerate(rows, first):
        instance.data["ACOORD"] |= {(row, j): value for j, value in terms.items()}
        instance.data["BCOORD"][row,] = constant


def _add_lmi(instance: Instance, rows: list[Row]) -> None:
    lmi, order = len(instance.lmi_orders), math.isqrt(2 * len(rows))
    instance.lmi_orders.append(order)
    positions = [(i, j) for j in range(order) for i in range(j, order)]
    for (i, j), (terms, constant) in zip(positions, rows, strict=True):
        scale = 1 if i == j else math.sqrt(0.5)
        instance.data["HCOORD"] |= {(lmi, x, i, j): scale * value for x, value in terms.items()}
        if constant:
            instance.data["DCOORD"][lmi, i, j] = scale * constant
