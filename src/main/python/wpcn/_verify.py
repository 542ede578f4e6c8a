"""Checking a result by its proof."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Any

from wpcn import _errors, _java, _options
from wpcn._result import Result
from wpcn._solver import Setup
from wpcn._workspace import Workspace

if TYPE_CHECKING:
    from typing_extensions import Unpack


class VerificationError(ValueError):
    """An allocation breaks a constraint or misses its value, or a proof falls short."""

    #: The reason for each draw that fails. One problem is draw 0.
    faults: dict[int, str]


def verify(G: Any, H: Any, result: Result, **options: Unpack[_options.Options]) -> None:
    """Checks a result's allocation, value, bound and status, and solves nothing.

    Give the channels and the keywords that solve had, with proof=FILE among them. The objective
    and the utility are the result's unless they are given. H is None if solve had none.

    Raises a VerificationError if the result is not established. Bad input, such as a damaged
    proof, raises a plain ValueError.
    """
    if not isinstance(result, Result):
        kind = type(result).__name__
        raise ValueError(f"result: must be what solve returned, but is a {kind}")  # noqa: TRY004
    goal = {"objective": result.objective, "utility": result.utility}
    setup = Setup(goal | _options.given(options))
    if setup.proof is None:
        raise ValueError("proof: is missing; give the file that solve(..., proof=FILE) wrote")
    workspace = Workspace(setup.settings)
    setup.load(workspace, G, H)
    batch = result._as_batch()
    if len(batch) != workspace.draws:
        raise ValueError(f"result: has {len(batch)} draws, but G has {workspace.draws}")
    with tempfile.TemporaryDirectory() as folder, _java.translated():
        saved = Path(folder, "result.jsonl")
        batch.save(saved)
        faults = _faults(workspace.check(saved, setup.proof), batch.error)
    if faults:
        draw, text = next(iter(faults.items()))
        where = f"{len(faults)} of {len(batch)} draws fail. Draw {draw}"
        error = VerificationError(f"{where if result._is_batch else 'The result fails'}: {text}")
        error.faults = faults
        raise error


def _faults(check: Any, errors: list[str | None]) -> dict[int, str]:
    faults = {}
    with check:
        for draw, error in enumerate(errors):
            if error is not None:
                check.skip()
            elif (fault := check.fault(draw)) is not None:
                faults[draw] = _errors.reword(str(fault))
        check.requireEnd()
    return faults
