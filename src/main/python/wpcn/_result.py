"""What a solve found, for one problem or for a batch of draws."""

import functools
import math
import operator
import os
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, SupportsIndex, overload

import numpy as np
from numpy.typing import NDArray

from wpcn import _display, _tables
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


def _number(field: str, kind: type, doc: str) -> Any:
    def get(self: "Result") -> Any:
        value = self._fields[field]
        return value if self._is_batch else kind(value)

    return property(get, doc=doc)


def _array(field: str, doc: str) -> Any:
    return property(lambda self: self._fields[field], doc=doc)


def _gradient(field: str, doc: str) -> Any:
    def get(self: "Result") -> Any:
        self._require_gradients()
        value = self._fields[field]
        return value if value.ndim else float(value)

    return property(get, doc=doc)


def _heading(field: str, doc: str) -> Any:
    return property(lambda self: getattr(self._heading, field), doc=doc)


class Result:
    """The answer to one problem. It owns its arrays, and no later solve changes them.

    Times are in seconds, powers in watts, and throughput in bit/s/Hz. Without an allocation the
    value, the times and the powers are NaN. For a batch, see BatchResult.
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
        return self._in_array("G", "given_downlink_gradient")

    @property
    def uplink_gradient(self) -> Any:
        """The same for H, or None if H was not given."""
        return self._in_array("H", "given_uplink_gradient")

    @property
    def lower_bound(self) -> Any:
        """For min-power, a total power that is proven to be needed; otherwise NaN."""
        return self._or_nan("lower_bound")

    @property
    def phase_settings(self) -> NDArray[np.int64] | None:
        """With phase_bits, each shifter's phase in steps of 2π / 2^bits; otherwise None."""
        return self._fields["phase_settings"] if self._has("phase_settings") else None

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
        return self._by_user("covariance") if self._heading.ragged else self._fields["covariance"]

    @property
    def precoder(self) -> Any:
        """Each user's F with Q = F Fᴴ and the strongest stream first, shaped like covariance."""
        return self._by_user("precoder") if self._heading.ragged else self._fields["precoder"]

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
        powers: NDArray[np.float64] = self._fields["beam_power"]
        return powers if self._is_batch else powers[: self.beam_count]

    @property
    def beam_direction(self) -> NDArray[np.complex128]:
        """Each beam's direction, beams×N_T."""
        directions: NDArray[np.complex128] = self._fields["beam_direction"]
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
        return np.array(self._notes.get("tau0Grid", ()), float).reshape(-1, 2)

    @property
    def assumed(self) -> dict[str, Any]:
        """The keywords that were not given, with the values taken for them."""
        return dict(self._heading.assumed)

    def table(self, *, by_user: bool = True) -> dict[str, NDArray[Any]]:
        """The numbers as columns, for pandas.DataFrame(result.table()).

        There is a row for each user of each draw, or with by_user=False one for each draw.
        """
        return _tables.table(self._as_batch(), by_user)

    def save(self, file: str | os.PathLike[str]) -> None:
        """Writes what `wpcn solve --out` writes: a .json, .jsonl, .csv, .mat or .npz file."""
        _tables.save(self._as_batch(), file, self._is_batch)

    def _as_batch(self) -> "BatchResult":
        fields = {name: np.asarray(field)[None] for name, field in self._by_name().items()}
        return BatchResult(trim_beams(fields), self._heading, {0: self._notes})

    def _by_name(self) -> Any:
        if isinstance(self._fields, np.ndarray):
            return {name: self._fields[name] for name in self._fields.dtype.names or ()}
        return self._fields

    def _has(self, field: str) -> bool:
        fields = self._fields
        return field in (fields.dtype.fields or () if isinstance(fields, np.ndarray) else fields)

    def _or_nan(self, field: str) -> Any:
        value = self._fields[field] if self._has(field) else self.value * math.nan
        return value if self._is_batch else float(value)

    def _require_gradients(self) -> None:
        if not self._heading.links:
            raise AttributeError("the result has no gradients; solve with gradients=True")

    def _in_array(self, name: str, field: str) -> Any:
        self._require_gradients()
        link = self._heading.links.get(name)
        return link.shaped(self._fields[field], self._fields["draw"]) if link else None

    def _name(self, names: list[str], code: Any) -> Any:
        return names[code]

    def _by_user(self, field: str) -> list[Any]:
        return [m[:n, :n] for m, n in zip(self._fields[field], self.user_antennas, strict=True)]

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._by_name(), self._heading, self._notes)

    def __repr__(self) -> str:
        return _display.result(self)


def trim_beams(columns: dict[str, NDArray[Any]]) -> dict[str, NDArray[Any]]:
    """A batch's columns, with room for no more beams than one of its draws has."""
    beams = columns["beam_count"].max(initial=0)
    names = ("beam_power", "beam_direction")
    return columns | {name: columns[name][:, :beams].copy() for name in names}


def _kept(name: str) -> Any:
    """An attribute that takes a pass over all draws, and so is made once."""
    return functools.cached_property(getattr(Result, name).fget)


def _each(name: str, only_notes: bool = False) -> Any:
    def get(self: "BatchResult") -> list[Any]:
        notes = (Result(None, self._heading, self._notes.get(d, {})) for d in range(len(self)))
        return [getattr(result, name) for result in (notes if only_notes else self)]

    get.__doc__ = f"A list with each draw's {name}."
    return functools.cached_property(get)


class BatchResult(Result):
    """The answers to many draws, in their order. Each attribute has a first axis of draws.

    The gradients in G and H have the draws where those arrays have them.
    Beams are padded with zeros to the most that any draw has. result[d] is one draw's Result, and
    a slice, a mask or a list of indices gives a BatchResult with copies of those draws.
    """

    _is_batch = True

    status = _kept("status")
    stop_reason = _kept("stop_reason")
    covariance = _kept("covariance")
    precoder = _kept("precoder")
    downlink_gradient = _kept("downlink_gradient")
    uplink_gradient = _kept("uplink_gradient")
    beams = _each("beams")
    past_table_users = _each("past_table_users")
    unpowered_users = _each("unpowered_users")
    binding_limits = _each("binding_limits", only_notes=True)
    error = _each("error", only_notes=True)
    messages = _each("messages", only_notes=True)
    tau0_grid = _each("tau0_grid", only_notes=True)

    def __len__(self) -> int:
        return len(self._fields["status"])

    @overload
    def __getitem__(self, draws: slice | Sequence[int] | NDArray[Any]) -> "BatchResult": ...

    @overload
    def __getitem__(self, draws: SupportsIndex) -> Result: ...

    def __getitem__(self, draws: Any) -> Result:
        if isinstance(draws, slice):
            return self._select(np.arange(*draws.indices(len(self))))
        if not isinstance(draws, int) and np.ndim(draws):
            return self._select(np.arange(len(self))[draws])
        index = range(len(self))[operator.index(draws)]
        fields = {name: column[index] for name, column in self._fields.items()}
        return Result(fields, self._heading, self._notes.get(index, {}))

    def __iter__(self) -> Iterator[Result]:
        return (self[draw] for draw in range(len(self)))

    def _select(self, draws: NDArray[Any]) -> "BatchResult":
        if draws.ndim != 1:
            raise IndexError(f"a batch has one axis of draws, but the index has {draws.ndim}")
        columns = trim_beams({name: column[draws] for name, column in self._fields.items()})
        notes = {new: self._notes[d] for new, d in enumerate(draws.tolist()) if d in self._notes}
        return BatchResult(columns, self._heading, notes)

    def _as_batch(self) -> "BatchResult":
        return self

    def _name(self, names: list[str], code: Any) -> Any:
        return np.array(names)[code]

    def _by_user(self, field: str) -> list[Any]:
        return [result._by_user(field) for result in self]

    def __repr__(self) -> str:
        return _display.batch(self)
