"""A Java solver with the memory that it shares with NumPy. One thread uses it at a time."""

import functools
import json
import os
import sys
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wpcn import _batch, _errors, _gradients, _guest, _java
from wpcn._arrays import NUMERIC_KINDS, Packed
from wpcn._problem import ProblemValues
from wpcn._result import Heading, Result

#: Up to this many entries go into memory that is kept and refilled. More are copied to Java's heap.
_KEPT_ENTRIES = 1 << 18

_NO_NOTES: Mapping[str, Any] = {}
_LOG_ROW = "{:>5}  {:<12} {:>14} {:>14} {:>12} {:>7}"


class Workspace:
    def __init__(self, settings: str) -> None:
        with _java.translated():
            self._java = _java.bridge("Workspace")(settings, _callbacks())
            self._progress = bool(self._java.showsProgress())
        self._solve = self._java.solve
        self._java_error = _java.exception_type()
        self.is_batch = False
        self._unbind()

    def _unbind(self) -> None:
        self._arrays: Any = None
        self._problem: ProblemValues | None = None
        self._views: list[NDArray[np.complex128]] = []
        #: The problem for which refill works, and the shapes of G and H that it takes.
        self._ready: Any = None

    def refill(self, problem: ProblemValues, G: Any, H: Any) -> bool:
        """Takes arrays like the last ones by the shortest way. False if they are not alike."""
        if type(G) is not np.ndarray or G.dtype.kind not in NUMERIC_KINDS:
            return False
        if H is None:
            if self._ready != (problem, G.shape, None):
                return False
        elif (
            type(H) is np.ndarray
            and H.dtype.kind in NUMERIC_KINDS
            and self._ready == (problem, G.shape, H.shape)
        ):
            self._views[1][...] = H
        else:
            return False
        self._views[0][...] = G
        return True

    def load(self, problem: ProblemValues, layout: str, arrays: Packed, familiar: bool) -> None:
        """Takes any arrays, and has Java read only what has changed since the last call."""
        self._ready = None
        with _java.translated():
            is_bound = self._arrays == (layout, arrays.shapes)
            if is_bound:
                arrays.copy_to(self._views)
            else:
                self._unbind()
                self._bind(layout, arrays)
            if self._problem is not problem:
                self._problem = None
                self._set_problem(problem)
            texts = list(self._warnings)
            if self.is_batch or not (familiar and is_bound):
                texts[:0] = map(str, self._java.doubts())
        _java.require_room()
        shapes = {name: shapes[0] for name, grid, shapes in arrays.shapes if not grid}
        if len(shapes) == len(arrays.shapes) and not self.is_batch and self._views:
            self._ready = (problem, shapes["G"], shapes.get("H"))
        for text in texts:
            _errors.warn(text)

    def solve(self, proof: str | None) -> Result:
        if proof is not None:
            proof = _java.file_name(proof)
        if self.is_batch or not self._views:
            return self._solve_and_release(proof)
        return self._solve_one(proof)

    def check(self, *files: str | os.PathLike[str]) -> Any:
        """Java's check of a file of results, with or without one of proofs."""
        return self._java.check(*map(_java.file_name, files))

    def _solve_and_release(self, proof: str | None) -> Result:
        try:
            if not self.is_batch:
                return self._solve_one(proof)
            with _java.translated():
                batch = self._java.batch(proof)
            return _batch.run(batch, self.draws, self._dtype, self._heading, self._progress)
        finally:
            if not self._views:
                self._unbind()
                self._java.release()

    def _solve_one(self, proof: str | None) -> Result:
        try:
            text = self._solve() if proof is None else self._java.prove(proof)
        except self._java_error as error:
            raise _errors.translate(error) from None
        except BaseException as error:  # noqa: BLE001
            # A signal handler raised it, and it has gathered Java's frames on its way here.
            raise error.with_traceback(None) from None
        fields = np.ndarray((), self._dtype, bytearray(self._record))
        if text is None:
            return Result(fields, self._heading, _NO_NOTES)
        notes = json.loads(str(text))
        with _java.translated():
            for warning in notes.get("warnings", ()):
                _errors.warn(warning)
        return Result(fields, self._heading, notes)

    def _bind(self, layout: str, arrays: Packed) -> None:
        views: list[NDArray[np.complex128]] = []
        if arrays.size <= _KEPT_ENTRIES:
            memory = self._java.allocate(16 * max(1, arrays.size))
            views = arrays.views(np.frombuffer(memoryview(memory), np.complex128))
            arrays.copy_to(views)
        else:
            entries = np.empty(arrays.size, np.complex128)
            arrays.copy_to(arrays.views(entries))
            memory = _java.doubles(entries.view(np.float64))
        found = json.loads(str(self._java.bind(layout, arrays.describe(), memory)))
        self._network = found
        self.is_batch = found["isBatch"]
        self.draws: int = found["draws"]
        power_gains = json.loads(layout).get("powerGains", False)
        self._links = {
            name: _gradients.link(name, axes, grid, shapes, power_gains)
            for axes, (name, grid, shapes) in zip(found["axes"], arrays.shapes, strict=False)
        }
        self._views, self._arrays = views, (layout, arrays.shapes) if views else None

    def _set_problem(self, problem: ProblemValues) -> None:
        network = self._network
        problem.require_draws(self.draws if self.is_batch else None)
        template = problem.template(
            network["users"], network["stationAntennas"], network["hasUplink"]
        )
        found = json.loads(str(self._java.setProblem(template)))
        if "fields" in found:
            self._set_record(found)
        self._heading = Heading(
            name=found["name"],
            objective=found["objective"],
            utility=found["utility"],
            method=found["method"],
            assumed=problem.assumed,
            layout=_errors.reword(network["layout"]),
            statuses=self._statuses,
            stop_reasons=self._stop_reasons,
            ragged=network["ragged"],
            phase_only=found["phaseOnly"],
            groups=found["groups"],
            links=self._links,
            not_by_user=self._not_by_user,
        )
        self._warnings: list[str] = found["warnings"]
        if problem.assumed:
            self._warnings.insert(0, problem.describe_assumed())
        self._problem = problem

    def _set_record(self, found: dict[str, Any]) -> None:
        self._dtype = _batch.record_type(found)
        self._not_by_user = [_errors.snake_case(key) for key in found["notByUser"]]
        self._statuses: list[str] = found["statuses"]
        self._stop_reasons: list[str] = found["stopReasons"]
        if not self.is_batch:
            self._record = memoryview(self._java.record())


class _Callbacks:
    """What Java calls during a solve."""

    def poll(self) -> None:
        """Python runs its signal handlers on the way in, and so hears Ctrl-C."""
        _guest.leave_if_exiting()

    def log(self, number: int, stage: Any, *values: float) -> None:
        if number == 1:
            headings = ("iter", "stage", "value", "upper bound", "program gap", "step")
            print(_LOG_ROW.format(*headings), file=sys.stderr)
        cells = (f"{value:.{digits}g}" for value, digits in zip(values, (8, 8, 2, 2), strict=True))
        print(_LOG_ROW.format(number, str(stage), *cells), file=sys.stderr)


@functools.cache
def _callbacks() -> Any:
    return _java.proxy("Callbacks", _Callbacks())
