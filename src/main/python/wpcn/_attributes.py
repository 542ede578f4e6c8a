"""A result's attributes, which are read from its arrays, its heading and its notes."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from wpcn._errors import reword
from wpcn._gradients import Link


class Beam(NamedTuple):
    """An energy beam: its power in watts, and its direction, a vector of norm 1."""

    power: float
    direction: NDArray[np.complex128]


class Heading(NamedTuple):
    """What all results of one solver share."""

    name: str | None
    objective: str
    utility: str
    method: str
    assumed: Mapping[str, Any]
    #: A sentence on how the arrays were read.
    layout: str
    #: The names that the fields status and stop_reason count in.
    statuses: list[str]
    stop_reasons: list[str]
    #: Whether the users' matrices differ in size.
    ragged: bool
    # A result that was pickled without these still opens.
    phase_only: bool = False
    #: The antennas of each group.
    groups: Sequence[list[int]] = ()
    #: How G and H were given, if gradients were asked for.
    links: Mapping[str, Link] = {}
    #: The vectors that count something other than users.
    not_by_user: Sequence[str] = (
        "beam_power", "phase_settings", "antenna_power_gradient", "antenna_groups_gradient",
    )  # fmt: skip


def grid_of(notes: Mapping[str, Any]) -> list[dict[str, Any]]:
    """The points of tau0Grid, which some pickled results hold as pairs."""
    return [
        point if isinstance(point, dict) else {"tau0": point[0], "value": _finite(point[1])}
        for point in notes.get("tau0Grid", ())
    ]


def _finite(value: float | str) -> float | None:
    return None if isinstance(value, str) else value


def _number(field: str, kind: type, doc: str) -> Any:
    def get(self: "Attributes") -> Any:
        value = self._fields[field]
        return value if self._is_batch else kind(value)

    return property(get, doc=doc)


def _aligned(array: NDArray[Any]) -> NDArray[Any]:
    """PyTorch takes an array to start at a multiple of 16 bytes, which a batch's row may not."""
    return array.copy() if array.ctypes.data % 16 else array


def _array(field: str, doc: str) -> Any:
    return property(lambda self: self._get(field), doc=doc)


def _gradient(field: str, doc: str) -> Any:
    def get(self: "Attributes") -> Any:
        self._require_gradients()
        value = self._get(field)
        return _aligned(value) if value.ndim else float(value)

    return property(get, doc=doc)


def _heading(field: str, doc: str) -> Any:
    return property(lambda self: getattr(self._heading, field), doc=doc)


class Attributes:
    """What Result and BatchResult hold.

    The fields are a record of Java's, or a dictionary of arrays. The notes are the parts with no
    fixed size, as a JSON result has them; a batch has them under each draw's index.
    """

    __slots__ = ("_fields", "_heading", "_notes")
    _is_batch = False

    def __init__(self, fields: Any, heading: Heading, notes: Mapping[Any, Any]) -> None:
        self._fields = fields
        self._heading = heading
        self._notes = notes

    name: str | None = _heading("name", "The name that was given, if any.")
    objective: str = _heading("objective", "max-sum, max-min or min-power.")
    utility: str = _heading("utility", "throughput or harvested-power.")
    method: str = _heading("method", "certified, fast or paper.")
    layout: str = _heading("layout", "How the arrays were read, in words.")

    value: Any = _number("value", float, "The objective, guaranteed for every channel error.")
    upper_bound: Any = _number("upper_bound", float, "A proven bound on the optimum.")
    tau0: Any = _number("tau0", float, "The harvest time.")
    beam_count: Any = _number("beam_count", int, "The rank of the energy covariance.")
    required_power: Any = _number(
        "required_power", float, "If infeasible, a max_power that would do; inf if none would."
    )
    iterations: Any = _number("iterations", int, "Interior-point iterations.")
    nodes: Any = _number("nodes", int, "Branch-and-bound nodes.")
    solve_seconds: Any = _number("solve_seconds", float, "The solver's own time.")

    energy_covariance: NDArray[np.complex128] = _array("energy_covariance", "V, N_T×N_T.")
    tau: NDArray[np.float64] = _array("tau", "Each user's sending time.")
    received_power: NDArray[np.float64] = _array("received_power", "In the worst case, by user.")
    harvested_power: NDArray[np.float64] = _array("harvested_power", "In the worst case, by user.")
    transmit_power: NDArray[np.float64] = _array("transmit_power", "Tr Q, by user.")
    throughput: NDArray[np.float64] = _array("throughput", "Guaranteed, by user.")
    user_antennas: NDArray[np.int64] = _array("user_antennas", "N_U, by user.")

    max_power_gradient: Any = _gradient("max_power_gradient", "The value's derivative, per watt.")
    circuit_power_gradient: Any = _gradient("circuit_power_gradient", "Per watt, by user.")
    antenna_power_gradient: Any = _gradient("antenna_power_gradient", "Per watt, by antenna.")
    antenna_groups_gradient: Any = _gradient("antenna_groups_gradient", "Per watt, by group.")

    @property
    def has_gradients(self) -> Any:
        """Whether there are gradients. If they were asked for and are NaN, messages says why."""
        return self._or_nan("max_power_gradient") == self._or_nan("max_power_gradient")

    @property
    def downlink_gradient(self) -> Any:
        """The value's derivatives in the entries of G, as ∂/∂Re + i ∂/∂Im, shaped like G."""
        return self._in_array("G", "downlink_gradient")

    @property
    def uplink_gradient(self) -> Any:
        """The same for H, or None if H was not given."""
        return self._in_array("H", "uplink_gradient")

    @property
    def lower_bound(self) -> Any:
        """For min-power, a total power that is proven to be needed; otherwise NaN."""
        return self._or_nan("lower_bound")

    @property
    def phase_settings(self) -> NDArray[np.int64] | None:
        """With phase_bits, each shifter's phase in steps of 2π / 2^bits; otherwise None."""
        is_there = self._has("phase_settings") and self._fields["phase_settings"].shape[-1]
        return self._fields["phase_settings"] if is_there else None

    @property
    def status(self) -> Any:
        """optimal, feasible, infeasible, unknown or, for a bad draw of a batch, invalid."""
        return self._name(self._heading.statuses, self._fields["status"])

    @property
    def stop_reason(self) -> Any:
        """converged, or the limit that stopped the solver, such as time-limit."""
        return self._name(self._heading.stop_reasons, self._fields["stop_reason"])

    @property
    def has_allocation(self) -> Any:
        """Whether the status is optimal or feasible."""
        return self.value == self.value

    @property
    def covariance(self) -> Any:
        """Each user's Q: K×N_U×N_U, or a list of matrices if the users differ in N_U."""
        return self._by_user("covariance") if self._heading.ragged else self._get("covariance")

    @property
    def precoder(self) -> Any:
        """Each user's F with Q = F Fᴴ and the strongest stream first, shaped like covariance."""
        return self._by_user("precoder") if self._heading.ragged else self._get("precoder")

    @property
    def unpowered(self) -> NDArray[np.bool_]:
        """By user, whether it was left out, or is one of those who cannot all be powered."""
        return np.array(self._fields["unpowered"], bool)

    @property
    def unpowered_users(self) -> Any:
        """The same users, as a list of indices."""
        return np.flatnonzero(self._fields["unpowered"]).tolist()

    @property
    def past_table(self) -> NDArray[np.bool_]:
        """By user, whether it is driven past the last point of its harvester's table."""
        return np.array(self._fields["past_table"], bool)

    @property
    def past_table_users(self) -> Any:
        """The same users, as a list of indices."""
        return np.flatnonzero(self._fields["past_table"]).tolist()

    @property
    def beam_power(self) -> NDArray[np.float64]:
        """Each beam's power, the strongest first."""
        powers: NDArray[np.float64] = self._get("beam_power")
        return powers if self._is_batch else powers[: self.beam_count]

    @property
    def beam_direction(self) -> NDArray[np.complex128]:
        """Each beam's direction, beams×N_T."""
        directions: NDArray[np.complex128] = self._get("beam_direction")
        return directions if self._is_batch else directions[: self.beam_count]

    @property
    def beams(self) -> Any:
        """The same beams, as a list of Beam."""
        return list(map(Beam, self.beam_power.tolist(), self.beam_direction))

    @property
    def messages(self) -> Any:
        """Sentences for people, such as what would cure infeasibility."""
        return [reword(text) for text in self._notes.get("messages", ())]

    @property
    def error(self) -> Any:
        """Why a draw of a batch has no result; otherwise None."""
        return reword(self._notes["error"]) if "error" in self._notes else None

    @property
    def binding_limits(self) -> Any:
        """If no max_power would make the problem feasible, the limits that stand in the way."""
        return [reword(name) for name in self._notes.get("bindingLimits", ())]

    @property
    def tau0_grid(self) -> Any:
        """With the paper's method, a row (tau0, value) for each harvest time that it tried."""
        return np.array([[*p.values()] for p in grid_of(self._notes)], float).reshape(-1, 2)

    @property
    def assumed(self) -> dict[str, Any]:
        """The keywords that were not given, with the values taken for them."""
        return dict(self._heading.assumed)

    def _by_name(self) -> Any:
        if isinstance(self._fields, np.ndarray):
            return {name: self._fields[name] for name in self._fields.dtype.names or ()}
        return self._fields

    def _get(self, field: str) -> Any:
        try:
            return self._fields[field]
        except KeyError:
            raise AttributeError(f"the result has no {field}, as a CSV file has none") from None

    def _has(self, field: str) -> bool:
        fields = self._fields
        return field in (fields.dtype.fields or () if isinstance(fields, np.ndarray) else fields)

    def _or_nan(self, field: str) -> Any:
        value = self._fields[field] if self._has(field) else self.value * math.nan
        return value if self._is_batch else float(value)

    def _require_gradients(self) -> None:
        if not self._has("max_power_gradient"):
            raise AttributeError("the result has no gradients; solve with gradients=True")

    def _in_array(self, name: str, field: str) -> Any:
        self._require_gradients()
        if not self._heading.links:
            # It was read from a file, which has the gradients in Ĝ and Ĥ.
            return self._get(field)
        link = self._heading.links.get(name)
        return link.shaped(self._fields[f"given_{field}"], self._fields["draw"]) if link else None

    def _name(self, names: list[str], code: Any) -> Any:
        return names[code]

    def _by_user(self, field: str) -> list[Any]:
        return [m[:n, :n] for m, n in zip(self._get(field), self.user_antennas, strict=True)]
