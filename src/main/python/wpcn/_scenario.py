"""Random networks from the scenario of the generate and simulate commands."""

import functools
import json
import numbers
import re
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wpcn import _guest, _java, _options
from wpcn._errors import camel_case, snake_case
from wpcn._harvester import SHORT_FORMS, harvester_of, name_short_forms

#: Entries that Java draws in one call; Ctrl-C is heard between calls.
_BLOCK_ENTRIES = 1 << 16


@_guest.uses_java
def generate(
    seed: int = 1, draws: int | None = None, **values: Any
) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
    """Draws the channels that `wpcn generate` writes for the same seed and scenario.

    The keywords are the scenario's keys in snake case, such as users=8 or max_distance="10 m".
    Returns G of shape K×N_T×N_U and H of shape K×N_U×N_R. If draws is given, both have a further
    first axis of that length.
    """
    seed = _whole("seed", seed, -(2**63), 2**63 - 1)
    count = 1 if draws is None else _whole("draws", draws, 1, 10**12)
    source = _source(values)
    with _java.translated():
        users, station, antennas, receiver = (int(length) for length in source.shape())
        G = np.empty((count, users, station, antennas), np.complex128)
        H = np.empty((count, users, antennas, receiver), np.complex128)
        step = max(1, _BLOCK_ENTRIES // (G[0].size + H[0].size))
        for first in range(0, count, step):
            _guest.leave_if_exiting()
            links = source.draw(seed, first, min(step, count - first))
            for array, entries in zip((G, H), links, strict=True):
                block = array[first : first + step]
                block[...] = np.array(entries).view(np.complex128).reshape(block.shape)
    return (G[0], H[0]) if draws is None else (G, H)


@_guest.uses_java
def scenario(**values: Any) -> dict[str, Any]:
    """The scenario's powers and hardware, as keywords for solve.

    It takes the keywords of generate. With none, these are the values of the default scenario.
    """
    source = _source(values)
    with _java.translated():
        problem = json.loads(str(source.problem()))
        user = problem["users"][0] | {"csiError": float(source.csiError())}
    # Left to the caller of solve, or covered by csi_error.
    left_out = ("objective", "utility", "weight", "downlink_error", "uplink_error")
    found = {snake_case(key): value for key, value in (problem | user).items()}
    keys = _options.PROBLEM + _options.USER
    return {key: found[key] for key in keys if key in found and key not in left_out}


def default_value(keyword: str) -> Any:
    """The default scenario's value for a keyword of solve."""
    values = json.loads(_default_scenario())
    return values["harvester"][SHORT_FORMS[keyword]] if keyword in SHORT_FORMS else values[keyword]


@functools.cache
def _default_scenario() -> str:
    return json.dumps(scenario())


def _source(values: Mapping[str, Any]) -> Any:
    given = {key: _options.plain(key, value) for key, value in values.items() if value is not None}
    document = {camel_case(key): value for key, value in given.items() if key not in SHORT_FORMS}
    if (harvester := harvester_of(given, default_value)) is not None:
        document["harvester"] = harvester
    try:
        with _java.translated():
            return _java.bridge("ScenarioDraws")(json.dumps(document))
    except ValueError as error:
        message = name_short_forms(str(error), given)
        if "unknown key" in message:
            message = re.sub(r'"[a-z]\w*"', lambda key: snake_case(key[0]), message)
        raise ValueError(message) from None


def _whole(name: str, value: Any, least: int, most: int) -> int:
    is_number = isinstance(value, numbers.Real) and not isinstance(value, bool)
    if not (is_number and least <= value <= most and value == int(value)):
        raise ValueError(f"{name}: must be a whole number from {least} to {most}, but is {value!r}")
    return int(value)
