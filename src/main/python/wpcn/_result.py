"""What a solve found, for one problem or for a batch of draws."""

import operator
import os
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, SupportsIndex, overload

import numpy as np
from numpy.typing import NDArray

from wpcn import _display, _tables
from wpcn._attributes import Attributes, Beam, Heading

# Pickled results look for Beam and Heading here.
__all__ = ["BLOCK_BYTES", "BatchResult", "Beam", "Heading", "Result", "trim_beams"]

#: Java saves or loads a block of draws with about this many bytes; Ctrl-C is heard between blocks.
BLOCK_BYTES = 1 << 20


class Result(Attributes):
    """The answer to one problem. It owns its arrays, and no later solve changes them.

    Times are in seconds, powers in watts, and throughput in bit/s/Hz. Without an allocation the
    value, the times and the powers are NaN. For a batch, see BatchResult.
    """

    __slots__ = ()

    def table(self, *, by_user: bool = True) -> dict[str, NDArray[Any]]:
        """The numbers as columns, for pandas.DataFrame(result.table()).

        There is a row for each user of each draw, or with by_user=False one for each draw.
        """
        return _tables.table(self._as_batch(), by_user)

    def save(self, file: str | os.PathLike[str]) -> None:
        """Writes what `wpcn solve --out` writes: a .json, .jsonl, .csv, .mat or .npz file."""
        if not self._has("energy_covariance") and not os.fspath(file).lower().endswith(".csv"):
            raise ValueError("file: must end in .csv, as the result was read from such a file")
        batch = self._as_batch()
        size = sum(column[:1].nbytes for column in batch._fields.values())
        step = max(1, BLOCK_BYTES // max(1, size))
        blocks = (batch[first : first + step] for first in range(0, len(batch), step))
        _tables.save(blocks, file, self._is_batch, self._has("max_power_gradient"))

    def _as_batch(self) -> "BatchResult":
        fields = {name: np.asarray(field)[None] for name, field in self._by_name().items()}
        return BatchResult(trim_beams(fields), self._heading, {0: self._notes})

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._by_name(), self._heading, self._notes)

    def __repr__(self) -> str:
        return _display.result(self)


def trim_beams(columns: dict[str, NDArray[Any]]) -> dict[str, NDArray[Any]]:
    """A batch's columns, with room for no more beams than one of its draws has."""
    beams = columns["beam_count"].max(initial=0)
    names = {"beam_power", "beam_direction"} & columns.keys()
    return columns | {name: columns[name][:, :beams].copy() for name in names}


def _each(name: str, only_notes: bool = False) -> Any:
    """An attribute that takes a pass over all draws. That is made once, and callers get copies."""

    def get(self: "BatchResult") -> list[Any]:
        if name not in self._kept:
            notes = (Result(None, self._heading, self._notes.get(d, {})) for d in range(len(self)))
            self._kept[name] = [getattr(result, name) for result in (notes if only_notes else self)]
        kept = self._kept[name]
        return kept.copy() if name == "error" else [item.copy() for item in kept]

    return property(get, doc=f"A list with each draw's {name}.")


class BatchResult(Result):
    """The answers to many draws, in their order. Each attribute has a first axis of draws.

    The gradients in G and H have the draws where those arrays have them.
    Beams are padded with zeros to the most that any draw has. result[d] is one draw's Result, and
    a slice, a mask or a list of indices gives a BatchResult with copies of those draws.
    """

    __slots__ = ("_kept",)
    _is_batch = True

    def __init__(self, fields: Any, heading: Heading, notes: Mapping[Any, Any]) -> None:
        super().__init__(fields, heading, notes)
        self._kept: dict[str, list[Any]] = {}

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
        notes = self._notes.get(index, {})
        # The draws of a batch from a file have names of their own.
        heading = self._heading._replace(name=notes["name"]) if "name" in notes else self._heading
        return Result(fields, heading, notes)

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
