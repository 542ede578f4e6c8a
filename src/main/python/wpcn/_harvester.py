"""The ways to give a harvester, brought into the one form that a problem has."""

import dataclasses
import json
from collections.abc import Callable, Mapping
from typing import Any

from wpcn import _java

#: Each short form's key in a harvester.
SHORT_FORMS = {
    "harvester_m": "M",
    "harvester_a": "a",
    "harvester_b": "b",
    "harvester_efficiency": "efficiency",
}


@dataclasses.dataclass(frozen=True)
class Fit:
    """A fitted harvester and how well it fits. These are the keys of `wpcn fit --json`.

    Give it to solve as the keyword harvester.
    """

    harvester: dict[str, Any]
    #: In watts.
    rms_error: float
    rms_relative_error: float
    peak_efficiency: float
    #: False if a much larger M would fit as well; None for a table.
    saturation_determined: bool | None
    #: The best straight line's efficiency, rms_error and rms_relative_error.
    linear: dict[str, float]
    weighting: str
    readings: int
    warnings: list[str]


def harvester_of(given: Mapping[str, Any], default: Callable[[str], Any]) -> Any:
    """The harvester, a list with one for each user, or None if no keyword gives any.

    default supplies the short forms that a logistic harvester still lacks.
    """
    short = [key for key in SHORT_FORMS if key in given]
    for whole in ("harvester", "harvester_efficiency"):
        others = [key for key in short if key != whole]
        if whole in given and others:
            raise ValueError(f"{others[0]}: cannot be given beside {whole}")
    if "harvester_efficiency" in given:
        return {"model": "linear", "efficiency": given["harvester_efficiency"]}
    if short:
        keys = ("harvester_m", "harvester_a", "harvester_b")
        parts = {SHORT_FORMS[key]: given[key] if key in given else default(key) for key in keys}
        return {"model": "logistic", **parts}
    harvester = given.get("harvester")
    return [_read(each) for each in harvester] if type(harvester) is list else _read(harvester)


def name_short_forms(message: str, given: Mapping[str, Any]) -> str:
    """Puts harvester_m for harvester.M, and so on, where the caller did."""
    for keyword, key in SHORT_FORMS.items():
        if keyword in given:
            message = message.replace(f"harvester.{key}:", f"{keyword}:")
    return message


def _read(harvester: Any) -> Any:
    """Text is the name of a file."""
    if not isinstance(harvester, str):
        return harvester
    with _java.translated():
        text = _java.bridge("Harvesters").read(_java.file_name(harvester))
    return json.loads(str(text))["harvester"]
