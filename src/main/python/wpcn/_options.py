"""The keywords of a solve, and their places in the JSON that Java reads and checks."""

import datetime
import difflib
import json
import math
import numbers
import os
from collections.abc import Collection, Mapping, Sequence
from typing import Any, TypedDict

import numpy as np
from numpy.typing import ArrayLike, NDArray

from wpcn._arrays import numeric
from wpcn._errors import UnknownKeywordError, camel_case
from wpcn._harvester import Fit

#: A number in watts, seconds or as a fraction, or text with a unit, such as "35 dBm" or "20%".
Quantity = float | np.floating[Any] | str
#: One for all draws, or one for each.
ByDraw = Quantity | Sequence[Quantity] | NDArray[Any]
#: One for all users or antennas, or one for each, or a row of them for each draw.
Quantities = Quantity | Sequence[Quantity | None] | Sequence[Sequence[Quantity]] | NDArray[Any]
Harvester = Mapping[str, Any] | str | os.PathLike[str] | Fit


class Options(TypedDict, total=False):
    """The keywords of solve and Solver. None means that a keyword is not given."""

    # The problem.
    name: str | None
    objective: str | None
    utility: str | None
    max_power: ByDraw | None
    noise_power: ByDraw | None
    slot: ByDraw | None
    tau0: ByDraw | None
    antenna_power: Quantities | None
    antenna_groups: Sequence[Mapping[str, Any]] | None
    max_beams: int | None
    phase_only: bool | None
    phase_bits: int | None
    # One value for all users, or one for each.
    harvester: Harvester | Sequence[Harvester] | None
    circuit_power: Quantities | None
    amplifier_efficiency: Quantities | None
    weight: Quantities | None
    weights: Quantities | None
    csi_error: Quantities | None
    downlink_error: Quantities | None
    uplink_error: Quantities | None
    # Short forms of harvester.
    harvester_m: Quantity | None
    harvester_a: Quantity | None
    harvester_b: Quantity | None
    harvester_efficiency: Quantity | None
    # How the arrays are read.
    downlink_axes: str | Sequence[str | int] | None
    uplink_axes: str | Sequence[str | int] | None
    receive_by_transmit: bool | None
    reciprocal: bool | None
    power_gains: bool | None
    downlink_gain: str | ArrayLike | None
    uplink_gain: str | ArrayLike | None
    # How to solve.
    method: str | None
    gap: Quantity | None
    time_limit: Quantity | datetime.timedelta | None
    iteration_limit: int | None
    backend: str | None
    warm_start: bool | None
    admission_control: bool | None
    gradients: bool | None
    proof: str | os.PathLike[str] | None
    threads: int | None
    verbose: bool | None
    progress: bool | None


PROBLEM = (
    "name", "objective", "utility", "max_power", "noise_power", "slot", "tau0", "antenna_power",
    "antenna_groups", "max_beams", "phase_only", "phase_bits",
)  # fmt: skip
USER = (
    "harvester", "circuit_power", "amplifier_efficiency", "weight", "csi_error", "downlink_error",
    "uplink_error",
)  # fmt: skip
LAYOUT = ("downlink_axes", "uplink_axes", "receive_by_transmit", "reciprocal", "power_gains")
GAINS = ("downlink_gain", "uplink_gain")
SETTINGS = (
    "method", "gap", "time_limit", "iteration_limit", "backend", "warm_start", "admission_control",
    "gradients", "threads", "verbose", "progress",
)  # fmt: skip

#: Words that are less alike than this, by difflib's ratio, have only chance in common.
_NEAR = 0.75

#: Stands for an infinite time limit, which JSON cannot hold.
_AGES = 1e18


def given(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """A copy of the keywords that are not None, as plain values."""
    _require_known(keywords, Options.__annotations__)
    values = {}
    for key, value in keywords.items():
        if value is not None:
            is_array = key in GAINS and not isinstance(value, str | numbers.Real)
            values[key] = numeric(key, value).copy() if is_array else plain(key, value)
    if values.get("time_limit") == math.inf:
        values["time_limit"] = _AGES
    if not isinstance(values.get("proof", ""), str):
        raise ValueError(f"proof: must be the name of a file, but is {values['proof']!r}")  # noqa: TRY004
    for key in ("downlink_axes", "uplink_axes"):
        if isinstance(values.get(key), list):
            values[key] = ",".join(map(str, values[key]))
    return values


def _require_known(keywords: Collection[str], known: Collection[str]) -> None:
    for key in keywords:
        if key not in known:
            typed = key.lower()
            near = difflib.get_close_matches(typed, known, n=1, cutoff=_NEAR)
            near += [name for name in known if typed in name.split("_")]
            advice = f"the nearest known one is {near[0]}" if near else "no known one is like it"
            raise UnknownKeywordError(f"{key}: unknown keyword; {advice}")


def plain(key: str, value: Any) -> Any:
    """The value as the lists, dictionaries, numbers and text that JSON has."""
    if value is None or type(value) in (float, int, str, bool):
        return value
    if isinstance(value, np.ndarray | np.generic) and value.dtype != np.longdouble:
        return value.tolist() if value.dtype.kind in "fiu" else plain(key, value.tolist())
    if isinstance(value, str | os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, numbers.Real):
        return float(value)
    if isinstance(value, datetime.timedelta):
        return value.total_seconds()
    if isinstance(value, Mapping):
        return {str(name): plain(key, item) for name, item in value.items()}
    if isinstance(value, Sequence | np.ndarray) and np.iterable(value):
        return [plain(key, item) for item in value]
    if hasattr(value, "__array__"):
        return plain(key, np.asarray(value)[()])
    if key == "harvester" and hasattr(value, "harvester"):
        return plain(key, value.harvester)
    raise ValueError(f"{key}: must hold real numbers or text, but holds a {type(value).__name__}")


def document(values: Mapping[str, Any], keys: Collection[str]) -> str:
    """JSON with those of the keys that were given."""
    return json.dumps({camel_case(key): values[key] for key in keys if key in values})
