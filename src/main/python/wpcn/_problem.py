"""A problem's keywords as a problem file, whose channels are placeholders."""

import json
import re
from collections.abc import Mapping
from typing import Any

from wpcn import _by_draw, _java, _options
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
        try:
            self._rows = {
                key: _by_draw.rows(key, value)
                for key, value in values.items()
                if _by_draw.varies(key, value)
            }
        except ValueError as error:
            raise ValueError(self._as_given(str(error))) from None
        # The problem file has the first draw's values.
        for key, rows in self._rows.items():
            values[key] = rows[0].tolist() if rows.shape[1] > 1 else rows.item(0)
        self._assume_the_rest()

    def template(self, users: int, station_antennas: int, has_uplink: bool) -> Any:
        """Has Java read and check the values, for a network of this size."""
        channels = {"downlink": {"re": [[1]] * station_antennas}}
        if has_uplink:
            channels["uplink"] = {"re": [[1]]}
        problem: dict[str, Any] = {"defaults": {}, "users": [dict(channels) for _ in range(users)]}
        try:
            for keyword, value in self._values.items():
                # As each user's own, a value by draw ranks against others as a list does.
                is_shared = keyword in self._rows and keyword in _options.USER
                is_shared = is_shared and not isinstance(value, list)
                _place(problem, keyword, [value] * users if is_shared else value)
            with _java.translated():
                by_draw = _by_draw.for_java(self._rows)
                return _java.bridge("ProblemTemplate")(json.dumps(problem), by_draw)
        except ValueError as error:
            message = str(error)
            # Java finds the first draw's bad value in the problem file, which has no draws.
            bad = re.match(r"(\w+)(\[\d+])?: must ", message)
            if bad and bad[1] in self._rows and ", in draw " not in message:
                message += ", in draw 0"
            raise ValueError(self._as_given(message)) from None

    def require_draws(self, draws: int | None) -> None:
        """Refuses values by draw unless the channels have as many draws. None is no such axis."""
        for key, rows in self._rows.items():
            if len(rows) != draws:
                has = "no axis of draws" if draws is None else f"{draws} draws"
                message = f"{key}: has values for {len(rows)} draws, but G has {has}"
                raise ValueError(self._as_given(message))

    def check(self) -> Any:
        """The template of a network that the lists among the values would fit."""
        if len({len(rows) for rows in self._rows.values()}) > 1:
            counts = ", ".join(f"{key} has {len(rows)}" for key, rows in self._rows.items())
            raise ValueError(f"values by draw must agree in their number of draws, but {counts}")
        lists = [self._values.get(key) for key in _options.USER]
        users = max([1, *(len(value) for value in lists if isinstance(value, list))])
        limits = self._values.get("antenna_power")
        antennas = _MAX_ANTENNAS if "antenna_groups" in self._values else 1
        return self.template(users, len(limits) or 1 if type(limits) is list else antennas, True)

    def describe_assumed(self) -> str:
        values = (f"{key}={_shown(value)}" for key, value in self.assumed.items())
        text = "not given, so assumed: " + ", ".join(values)
        if any(key in self.assumed for key in _ERRORS):
            text += "; an error of 0 takes the channel as exact, so the answer is not robust"
        return text

    def _assume(self, key: str) -> Any:
        self.assumed[key] = default_value(key)
        return self.assumed[key]

    def _assume_the_rest(self) -> None:
        needed = ["max_power", "harvester", "circuit_power"]
        errors = ["downlink_error"]
        goal = str(self._values.get("utility", self._values.get("objective")))
        # Both harvested-power and min-power, which implies it, need no uplink.
        if "power" not in goal.lower():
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
        hint = "; values by draw need the shape draws×users or draws×1"
        raise ValueError(
            f"{keyword}: has {len(value)} values, but there are {len(users)} users"
            + (hint if keyword in _by_draw.LISTED else "")
        )
    else:
        for user, own in zip(users, value, strict=True):
            if own is not None:
                user[key] = own


def _shown(value: Any) -> str:
    return f"{value:.6g}" if isinstance(value, float) else repr(value)
