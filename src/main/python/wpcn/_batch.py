"""Collects a batch's results while Java's threads solve it."""

import contextlib
import json
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wpcn import _errors, _guest, _java
from wpcn._result import BatchResult, Heading, trim_beams

#: How long one call waits in Java, and so how soon Ctrl-C is heard.
_WAIT_MILLISECONDS = 50


def record_type(described: dict[str, Any]) -> np.dtype[Any]:
    """The type of the records that Java has described."""
    keys, kinds, shapes, offsets = zip(*described["fields"], strict=True)
    return np.dtype(
        {
            "names": [_errors.snake_case(key) for key in keys],
            "formats": [(kind, tuple(shape)) for kind, shape in zip(kinds, shapes, strict=True)],
            "offsets": offsets,
            "itemsize": described["bytes"],
        }
    )


def empty_columns(draws: int, dtype: np.dtype[Any]) -> dict[str, NDArray[Any]]:
    kinds = {name: dtype[name] for name in dtype.names or ()}
    return {name: np.empty((draws, *kind.shape), kind.base) for name, kind in kinds.items()}


def fill(columns: dict[str, NDArray[Any]], block: Any, dtype: np.dtype[Any]) -> int:
    """Puts each of a block of Java's records in its draw's row, and counts them."""
    records = np.array(block, np.float64).view(dtype)
    for name, column in columns.items():
        column[records["draw"]] = records[name]
    return len(records)


def run(
    batch: Any, draws: int, dtype: np.dtype[Any], heading: Heading, progress: bool
) -> BatchResult:
    columns = empty_columns(draws, dtype)
    with _java.translated(), _progress_bar(draws, progress) as advance:
        _java.require_room(int(batch.threads()))
        try:
            batch.start()
            done = 0
            while done < draws:
                _guest.leave_if_exiting()
                count = fill(columns, batch.take(_WAIT_MILLISECONDS), dtype)
                done += count
                advance(count)
            batch.finish()
        finally:
            batch.stop()
        notes = {int(draw): note for draw, note in json.loads(str(batch.notes())).items()}
    _warn(notes, draws)
    return BatchResult(trim_beams(columns), heading, notes)


def _warn(notes: dict[int, Any], draws: int) -> None:
    """Says once how many draws failed, and once how many have a warning."""
    failed = sorted(draw for draw, note in notes.items() if "error" in note)
    if failed:
        _errors.warn(
            f"{len(failed)} of {draws} draws could not be solved; see result.error. "
            f"Draw {failed[0]}: {notes[failed[0]]['error']}"
        )
    doubtful = sorted(draw for draw, note in notes.items() if note.get("warnings"))
    if doubtful:
        _errors.warn(
            f"{len(doubtful)} of {draws} draws have a warning; see result.messages and "
            f"result.stop_reason. Draw {doubtful[0]}: {notes[doubtful[0]]['warnings'][0]}"
        )


@contextlib.contextmanager
def _progress_bar(draws: int, shown: bool) -> Iterator[Callable[[int], object]]:
    if not shown:
        yield lambda count: None
        return
    # Plain text also works in a notebook, where the widget would need another package.
    from tqdm import tqdm

    with tqdm(total=draws, unit="draw") as bar:
        yield bar.update
