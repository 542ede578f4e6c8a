"""Puts a gradient, which Java gives as a matrix for each user, into the shape of the caller's array."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

#: The rows and the columns of Ĝ and of Ĥ.
_MATRIX_AXES = {"G": ("station", "antenna"), "H": ("antenna", "receiver")}


class Link(NamedTuple):
    """How the caller gave G or H. Lists of unequal matrices count as one padded array."""

    name: str
    axes: list[str]
    shape: tuple[int, ...]
    #: For such lists, the shape of each matrix, along a last axis; otherwise None.
    matrices: NDArray[np.int64] | None
    holds_power_gains: bool

    def shaped(self, gradient: NDArray[Any], draws: NDArray[Any]) -> Any:
        """The gradient, users × rows × columns, with its entries where the array has them.

        For a batch, the gradient and the indices of the draws have a first axis of draws.
        """
        usual = ["draw"] * draws.ndim + ["user", *_MATRIX_AXES[self.name]]
        if self.axes == usual and self.matrices is None and not self.holds_power_gains:
            return gradient
        array = self._place_draws(self._scatter(gradient.reshape(-1, *gradient.shape[-3:])), draws)
        if self.matrices is None:
            return array
        return _cut(array, self._place_draws(self._sizes(self.matrices, np.ravel(draws)), draws))

    def _where(self, name: str) -> list[int]:
        return [axis for axis, own in enumerate(self.axes) if own == name]

    def _scatter(self, gradient: NDArray[Any]) -> NDArray[Any]:
        """An axis of draws, and then the array's other axes. Slices that were not picked are 0."""
        if "part" in self.axes:
            gradient = np.stack([gradient.real, gradient.imag], axis=1)
        elif self.holds_power_gains:
            gradient = gradient.real
        names = [name for name in self.axes if name != "draw"]
        lengths = [n for n, name in zip(self.shape, self.axes, strict=True) if name != "draw"]
        array = np.zeros((len(gradient), *lengths), gradient.dtype)
        picks = [int(name) if name.isdecimal() else slice(None) for name in names]
        kept = ["draw", *(name for name in names if not name.isdecimal())]
        roles = ("draw", "part", "user", *_MATRIX_AXES[self.name])
        order = sorted(range(len(kept)), key=lambda axis: roles.index(kept[axis]))
        rows, columns = (math.prod(self.shape[i] for i in self._where(role)) for role in roles[3:])
        if gradient.shape[-2:] != (rows, columns):
            padded = np.zeros((*gradient.shape[:-2], rows, columns), gradient.dtype)
            padded[..., : gradient.shape[-2], : gradient.shape[-1]] = gradient
            gradient = padded
        view = array[(slice(None), *picks)].transpose(order)
        view[...] = gradient.reshape(view.shape)
        return array

    def _place_draws(self, array: NDArray[Any], draws: NDArray[Any]) -> NDArray[Any]:
        """Moves the first axis to where the caller has the draws. A part has one such axis."""
        if not draws.ndim:
            return array.reshape(array.shape[1:])
        axes = self._where("draw")
        lengths = [self.shape[axis] for axis in axes]
        if not np.array_equal(draws, np.arange(math.prod(lengths))):
            return np.moveaxis(array, 0, min(axes, default=0))
        return np.moveaxis(array.reshape(*lengths, *array.shape[1:]), range(len(axes)), axes)

    def _sizes(self, matrices: NDArray[Any], draws: NDArray[Any]) -> NDArray[Any]:
        """The shapes of these draws' matrices, with the draws first."""
        axes = self._where("draw")
        sizes = np.moveaxis(matrices, axes, range(len(axes)))
        return sizes.reshape(-1, *sizes.shape[len(axes) :]).take(draws, axis=0)


def link(
    name: str, axes: str, grid: tuple[int, ...], shapes: Sequence[Any], power_gains: bool
) -> Link:
    """Takes Java's names of the axes, and an operand's grid and shapes."""
    names = axes.split(",")
    if not grid:
        return Link(name, names, shapes[0], None, power_gains)
    outer, inner = names[:-2], names[-2:]
    if "draw" in inner or inner[0] == inner[1] in _MATRIX_AXES[name]:
        raise ValueError(
            f"gradients: the matrices of {name} differ in shape, so their axes cannot be "
            f"{','.join(inner)}; give one array"
        )
    # Java names the inner list first, and may leave out an outer list of one item.
    names = ["0"] * (len(grid) - len(outer)) + outer[::-1] + inner
    matrices = np.array(shapes).reshape(*grid, 2)
    return Link(name, names, (*grid, *np.max(shapes, axis=0).tolist()), matrices, power_gains)


def _cut(array: NDArray[Any], sizes: NDArray[Any]) -> Any:
    if array.ndim == 2:
        return array[: sizes[0], : sizes[1]]
    return [_cut(item, own) for item, own in zip(array, sizes, strict=True)]
