"""Reading a saved result or batch."""

import json
import os
from typing import Any

import numpy as np

from wpcn import _batch, _guest, _java
from wpcn._attributes import Heading
from wpcn._errors import snake_case
from wpcn._result import BLOCK_BYTES, BatchResult, Result, trim_beams

_SHARED = ("objective", "utility", "method", "assumed", "status", "stopReason")


@_guest.uses_java
def load(path: str | os.PathLike[str]) -> Any:
    """Reads a file that Result.save or `wpcn solve --out` wrote: .json, .jsonl, .csv, .mat or .npz.

    Returns a Result for one problem, and a BatchResult for a batch. If the file's problems differ
    in size, goal, method or assumptions, it returns a list with a Result for each.
    """
    if not isinstance(path, str | os.PathLike):
        raise ValueError(f"path: must be the name of a file, but is a {type(path).__name__}")  # noqa: TRY004
    with _java.translated():
        saved = _java.bridge("LoadedResults").of(_java.file_name(path))
        if not saved.isAlike():
            return [_as_batch(saved.only(index))[0] for index in range(saved.count())]
        batch: Result = _as_batch(saved) if saved.isBatch() else _as_batch(saved)[0]
        return batch


def _as_batch(saved: Any) -> BatchResult:
    found = json.loads(str(saved.describe()))
    dtype, texts = _batch.record_type(found), found["notes"]
    columns = _batch.empty_columns(len(texts), dtype)
    step = max(1, BLOCK_BYTES // dtype.itemsize)
    for first in range(0, len(texts), step):
        _guest.leave_if_exiting()
        _batch.fill(columns, saved.records(first, min(step, len(texts) - first)), dtype)

    shared: dict[str, Any] = next((own for own in texts if "error" not in own), {})
    names = {own["name"] for own in texts}
    antennas = columns["user_antennas"]
    heading = Heading(
        name=next(iter(names)) if len(names) == 1 else None,
        objective=shared.get("objective", ""),
        utility=shared.get("utility", "throughput"),
        method=shared.get("method", ""),
        assumed={snake_case(key): text for key, text in shared.get("assumed", {}).items()},
        layout="a saved result",
        statuses=found["statuses"],
        stop_reasons=found["stopReasons"],
        ragged=len(np.unique(antennas[antennas > 0])) > 1,
        phase_only="phase_settings" in columns and columns["phase_settings"].size > 0,
        not_by_user=[snake_case(key) for key in found["notByUser"]],
    )
    notes = {
        draw: {key: value for key, value in own.items() if key not in _SHARED}
        for draw, own in enumerate(texts)
    }
    return BatchResult(trim_beams(columns), heading, notes)
