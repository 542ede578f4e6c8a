"""Results as columns for pandas, and as the command's result files."""

import json
import os
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wpcn import _guest, _java
from wpcn._attributes import Attributes, grid_of
from wpcn._errors import camel_case, reword

_CODES = ("draw", "status", "stop_reason")


def table(batch: Attributes, by_user: bool) -> dict[str, NDArray[Any]]:
    fields = batch._fields
    columns = {"draw": fields["draw"], "status": batch.status, "stop_reason": batch.stop_reason}
    names = [name for name in fields if name not in _CODES]
    columns |= {name: fields[name] for name in names if fields[name].ndim == 1}
    columns["error"] = np.array(batch.error, object)
    users = fields["user_antennas"].shape[1] if by_user else 1
    columns = {name: np.repeat(column, users) for name, column in columns.items()}
    if by_user:
        columns["user"] = np.tile(np.arange(users), len(fields["draw"]))
        for name in names:
            if fields[name].ndim == 2 and name not in batch._heading.not_by_user:
                columns[name] = getattr(batch, name).flatten()
    return columns


@_guest.uses_java
def save(
    blocks: Iterable[Attributes], file: str | os.PathLike[str], is_batch: bool, gradients: bool
) -> None:
    """Writes the draws of these batches, one after another."""

    def produce(sink: Any) -> None:
        for block in blocks:
            _guest.leave_if_exiting()
            stored = _java.bridge("StoredDraws")()
            for name, column in block._fields.items():
                numbers = column.astype(complex if column.dtype.kind == "c" else float).ravel()
                stored.put(camel_case(name), column.shape[1:], _java.doubles(numbers.view(float)))
            stored.send(json.dumps(_texts(block)), sink)

    with _java.translated():
        _java.bridge("StoredDraws").save(_java.file_name(file), is_batch, gradients, produce)


def _texts(batch: Attributes) -> list[dict[str, Any]]:
    """Each draw's JSON result, without what the arrays hold."""
    shared = {key: getattr(batch, key) for key in ("name", "objective", "utility", "method")}
    shared["assumed"] = {camel_case(key): _text(value) for key, value in batch.assumed.items()}
    pairs = zip(batch.status.tolist(), batch.stop_reason.tolist(), strict=True)
    texts = [shared | {"status": status, "stopReason": stop} for status, stop in pairs]
    for draw, notes in batch._notes.items():
        if "error" in notes:
            name, status = notes.get("name", batch.name), texts[draw]["status"]
            texts[draw] = {"name": name, "status": status, "error": reword(notes["error"])}
        else:
            texts[draw] |= notes | {"tau0Grid": grid_of(notes)}
    return texts


def _text(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value)
