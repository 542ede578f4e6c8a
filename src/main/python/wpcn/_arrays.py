"""The caller's arrays, laid end to end as complex numbers for Java to read."""

import json
import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

NUMERIC_KINDS = "biufc"

#: The longest Java array holds two numbers for each of this many entries.
_MAX_ENTRIES = 10**9


class Operand(NamedTuple):
    """One array, or the matrices of users who differ in their antennas."""

    parts: list[NDArray[Any]]
    #: For matrices, the shape of their list: (users,) or (draws, users). Empty for one array.
    grid: tuple[int, ...] = ()


class Packed:
    """Named arrays, in the order in which Java finds their entries."""

    def __init__(self, operands: Mapping[str, Operand]) -> None:
        self.parts = [part for operand in operands.values() for part in operand.parts]
        self.size = sum(part.size for part in self.parts)
        if self.size > _MAX_ENTRIES:
            raise ValueError(
                f"{' and '.join(operands)}: hold {self.size} entries, but the limit is "
                f"{_MAX_ENTRIES}; solve fewer draws at once"
            )
        self.shapes = [
            (name, operand.grid, [part.shape for part in operand.parts])
            for name, operand in operands.items()
        ]

    def describe(self) -> str:
        return json.dumps(
            {name: {"grid": grid, "shapes": shapes} for name, grid, shapes in self.shapes}
        )

    def views(self, entries: NDArray[np.complex128]) -> list[NDArray[np.complex128]]:
        """The place of each part among the entries."""
        views, start = [], 0
        for part in self.parts:
            views.append(entries[start : start + part.size].reshape(part.shape))
            start += part.size
        return views

    def copy_to(self, views: list[NDArray[np.complex128]]) -> None:
        for view, part in zip(views, self.parts, strict=True):
            view[...] = part


def numeric(name: str, value: Any) -> NDArray[Any]:
    """The value as an array of numbers, in which masked entries are NaN."""
    if isinstance(value, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(value), math.nan, numeric(name, value.data))
    try:
        array = np.asarray(value)
        if array.dtype.kind == "O" and not any(isinstance(x, str | bytes) for x in array.flat):
            array = np.array([complex(entry) for entry in array.flat]).reshape(array.shape)
    except (TypeError, ValueError, OverflowError, RuntimeError) as error:
        raise ValueError(f"{name}: must be an array of numbers: {error}") from None
    if array.dtype.kind not in NUMERIC_KINDS:
        raise ValueError(f"{name}: must be an array of numbers, but its dtype is {array.dtype}")
    return array


def link(name: str, value: Any) -> Operand:
    """A link's channels: an array, a list of matrices, or a list of such lists, one per draw."""
    if not _is_list(value) or not any(_is_list(item) or np.ndim(item) for item in value):
        return Operand([numeric(name, value)])
    items = [link(f"{name}[{i}]", item) for i, item in enumerate(value)]
    arrays = [item.parts[0] for item in items if not item.grid]
    if len(arrays) == len(items):
        if len({array.shape for array in arrays}) == 1:
            return Operand([np.stack(arrays)])
        if all(array.ndim == 2 for array in arrays):
            return Operand(arrays, (len(arrays),))
    draws = [item.parts if item.grid else _matrices(item.parts[0]) for item in items]
    # Unequal arrays of three axes could as well hold each user's draws as each draw's users.
    if max(len(item.grid) for item in items) != 1 or len({len(draw) for draw in draws}) > 1:
        raise ValueError(
            f"{name}: has items of unequal shapes, so it must be a list with a matrix for each "
            "user, or a list of such lists with the same users in each draw"
        )
    return Operand([matrix for draw in draws for matrix in draw], (len(draws), len(draws[0])))


def _is_list(value: Any) -> bool:
    if isinstance(value, np.ndarray):
        return value.dtype.kind == "O" and value.ndim > 0
    return isinstance(value, list | tuple)


def _matrices(array: NDArray[Any]) -> list[NDArray[Any]]:
    return list(array) if array.ndim == 3 else []
