"""Keywords whose values differ from draw to draw."""

import functools
import json
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wpcn import _java
from wpcn._errors import camel_case

#: With the axis of draws, these have one axis, and the others two. Without it they have fewer.
SINGLE = ("max_power", "noise_power", "slot", "tau0")
LISTED = (
    "antenna_power",
    "weight",
    "weights",
    "circuit_power",
    "amplifier_efficiency",
    "csi_error",
)


def varies(keyword: str, value: Any) -> bool:
    """Whether the value has an axis more than one problem takes."""
    if type(value) is not list or not value:
        return False
    return keyword in SINGLE or (keyword in LISTED and type(value[0]) is list)


def rows(keyword: str, value: list[Any]) -> NDArray[np.float64]:
    """The value as a row of numbers for each draw."""
    entries = np.array(value, object)
    if entries.ndim != (1 if keyword in SINGLE else 2) or not entries.size:
        each = "one value" if keyword in SINGLE else "a list of the same length"
        raise ValueError(f"{keyword}: must have {each} for each draw")
    entries = entries.reshape(len(value), -1)
    numbers = np.empty(entries.shape)
    for (draw, column), entry in np.ndenumerate(entries):
        try:
            is_number = type(entry) is float
            numbers[draw, column] = entry if is_number else _read(keyword, json.dumps(entry))
        except ValueError as error:
            place = "" if keyword in SINGLE else f"[{column}]"
            raise ValueError(f"{keyword}{place}: {error}, in draw {draw}") from None
    return numbers


def for_java(values: dict[str, NDArray[np.float64]]) -> Any:
    found = _java.bridge("DrawValues")()
    for keyword, numbers in values.items():
        found.put(camel_case(keyword), numbers.shape[1], _java.doubles(numbers.ravel()))
    return found


@functools.lru_cache(maxsize=1024)
def _read(keyword: str, text: str) -> float:
    with _java.translated():
        return float(_java.bridge("DrawValues").read(camel_case(keyword), text))
