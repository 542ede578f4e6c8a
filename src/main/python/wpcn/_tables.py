"""Results as columns for pandas, and as the command's result files."""

from __future__ import annotations

import json
import os
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from wpcn import _java
from wpcn._errors import camel_case, reword

if TYPE_CHECKING:
    from wpcn._result import BatchResult

#: Java takes a block of draws with about this many bytes; Ctrl-C is heard between blocks.
_BLOCK_BYTES = 1 << 20

_CODES = ("draw", "status", "stop_reason")

#: A vector is by user unless its name starts with what else it counts.
_NOT_BY_USER = ("beam_", "antenna_", "phase_")


def table(batch: BatchResult, by_user: bool) -> dict[str, NDArray[Any]]:
    fields = batch._fields
    columns = {"draw": fields["draw"], "status": batch.status, "stop_reason": batch.stop_reason}
    names = [name for name in fields if name not in _CODES]
    columns |= {name: fields[name] for name in names if fields[name].ndim == 1}
    columns["error"] = np.array(batch.error, object)
    users = fields["user_antennas"].shape[1] if by_user else 1
    columns = {name: np.repeat(column, users) for name, column in columns.items()}
    if by_user:
        columns["user"] = np.tile(np.arange(users), len(batch))
        for name in names:
            if fields[name].ndim == 2 and not name.startswith(_NOT_BY_USER):
                columns[name] = getattr(batch, name).flatten()
    return columns


def save(batch: BatchResult, file: str | os.PathLike[str], is_batch: bool) -> None:
    shared = batch._heading
    heading = {key: getattr(shared, key) for key in ("name", "objective", "utility", "method")}
    heading["assumed"] = {camel_case(key): _text(value) for key, value in shared.assumed.items()}
    size = sum(column[:1].nbytes for column in batch._fields.values())
    step = max(1, _BLOCK_BYTES // max(1, size))

    def produce(sink: Any) -> None:
        for first in range(0, len(batch), step):
            block = batch[first : first + step]
            stored = _java.bridge("StoredDraws")()
            for name, column in block._fields.items():
                numbers = column.astype(complex if column.dtype.kind == "c" else float).ravel()
                stored.put(camel_case(name), column.shape[1:], _java.doubles(numbers.view(float)))
            stored.send(json.dumps(heading), json.dumps(_texts(block)), sink)

    with _java.translated():
        gradients = "max_power_gradient" in batch._fields
        _java.bridge("StoredDraws").save(_java.file_name(file), is_batch, gradients, produce)


def _texts(batch: BatchResult) -> list[dict[str, Any]]:
    pairs = zip(batch.status.tolist(), batch.stop_reason.tolist(), strict=True)
    texts = [{"status": status, "stopReason": stop} for status, stop in pairs]
    for draw, notes in batch._notes.items():
        texts[draw] |= {"error": reword(notes["error"])} if "error" in notes else notes
    return texts


def _text(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value)
