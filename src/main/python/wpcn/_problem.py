"""A problem's keywords as a problem file, whose channels are placeholders."""

import json
from collections.abc import Mapping
from typing import Any

from wpcn import _java, _options
from wpcn._errors import camel_case
from wpcn._harvester import harvester_of, name_short_forms
from wpcn._scenario import default_value

_ERRORS = ("csi_error", "downlink_error", "uplink_error")

#: The most station antennas that Java accepts.
_MAX_ANTENNAS = 1024


class ProblemValues:
    """Everything about a problem but its channels, with what was left out filled in."""

    def __init__(self, given: Mapping[str, Any]) -> None:
        self.assumed: dict[str, Any] = {}
        self._given = given
        values = {key: given[key] for key in _options.PROBLEM + _options.USER if key in given}
        if "weights" in given:
            if "weight" in given:
                raise ValueError("weights: cannot be given beside weight, which means the same")
            values["weight"] = given["weights"]
        if (harvester := harvester_of(given, self._assume)) is not None:
            values["harvester"] = harvester
        self._values = values
        self._assume_the_rest()

    def template(self, users: int, station_antennas: int, has_uplink: bool) -> Any:
        """Has Java read and check the values, for a network of this size."""
        channels = {"downlink": {"re": [[1]] * station_antennas}}
        if has_uplink:
            channels["uplink"] = {"re": [[1]]}
        problem: dict[str, Any] = {"defaults": {}, "users": [dict(channels) for _ in range(users)]}
        try:
            for keyword, value in self._values.items():
                _place(problem, keyword, value)
            with _java.translated():
                return _java.bridge("ProblemTemplate")(json.dumps(problem))
        except ValueError as error:
            raise ValueError(self._as_given(str(error))) from None

    def check(self) -> Any:
        """The template of a network that the lists among the values would fit."""
        lists = [self._values.get(key) for key in _options.USER]
        users = max([1, *(len(value) for value in lists if isinstance(value, list))])
        limits = self._values.get("antenna_power")
        antennas = _MAX_ANTENNAS if "antenna_groups" in self._values else 1
        return self.template(users, len(limits) or 1 if type(limits) is list else antennas, True)

    def describe_assumed(self) -> str:
        values = (f"{key}={_shown(value)}" for key, value in self.assumed.items())
        return "not given, so assumed: " + ", ".join(values)

    def _assume(self, key: str) -> Any:
        self.assumed[key] = default_value(key)
        return self.assumed[key]

    def _assume_the_rest(self) -> None:
        needed = ["max_power", "harvester", "circuit_power"]
        errors = ["downlink_error"]
        if "harvested" not in str(self._values.get("utility")).lower():
            needed += ["noise_power", "amplifier_efficiency"]
            errors += ["uplink_error"]
        for key in needed:
            if key not in self._values:
                self._values[key] = self._assume(key)
        if not any(key in self._values for key in _ERRORS):
            self.assumed["csi_error"] = 0
        elif "csi_error" not in self._values:
            self.assumed.update({key: 0 for key in errors if key not in self._values})

    def _as_given(self, message: str) -> str:
        """Names the keyword that the caller used, where a value has two."""
        if "weights" in self._given and message.startswith("weight"):
            return "weights" + message.removeprefix("weight")
        return name_short_forms(message, self._given)


def _place(problem: dict[str, Any], keyword: str, value: Any) -> None:
    key, users = camel_case(keyword), problem["users"]
    if keyword in _options.PROBLEM:
        problem[key] = value
    elif not isinstance(value, list):
        problem["defaults"][key] = value
    elif len(value) != len(users):
        raise ValueError(f"{keyword}: has {len(value)} values, but there are {len(users)} users")
    else:
        for user, own in zip(users, value, strict=True):
            if own is not None:
                user[key] = own


def _shown(value: Any) -> str:
    return f"{value:.6g}" if isinstance(value, float) else repr(value)
