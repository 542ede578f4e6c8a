"""Checking a result, with or without its proof."""

from __future__ import annotations

import os
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Any

from wpcn import _errors, _guest, _java, _options
from wpcn._load import load
from wpcn._result import Result
from wpcn._solver import Setup
from wpcn._workspace import Workspace

if TYPE_CHECKING:
    from typing_extensions import Unpack


class VerificationError(ValueError):
    """An allocation breaks a constraint or misses its value, or a proof falls short."""

    #: The reason for each draw that fails. One problem is draw 0.
    faults: dict[int, str]


@_guest.uses_java
def verify(
    G: Any, H: Any, result: Result | str | os.PathLike[str], **options: Unpack[_options.Options]
) -> None:
    """Checks a result, or a file that holds one, against the true model.

    Give the channels and the keywords that solve had. The objective and the utility are the
    result's unless they are given. H is None if solve had none.

    With proof=FILE it checks the allocation, value, bound and status, and solves nothing. Without,
    it checks the allocation and the value, and solves a problem that is said to be infeasible.

    Raises a VerificationError if the result is not established. Bad input, such as a damaged
    proof, raises a plain ValueError.
    """
    found = load(result) if isinstance(result, str | os.PathLike) else result
    if isinstance(found, list) and isinstance(result, str | os.PathLike):
        raise ValueError("result: holds problems that are not alike; check it with wpcn verify")  # noqa: TRY004
    if not isinstance(found, Result):
        kind = type(found).__name__
        raise ValueError(f"result: must be what solve returned or a file's name, but is a {kind}")  # noqa: TRY004
    if not found._has("energy_covariance"):
        raise ValueError("result: a CSV file has no beams to check; save as .json, .mat or .npz")
    goal = {"objective": found.objective, "utility": found.utility} if found.objective else {}
    setup = Setup(goal | _options.given(options))
    workspace = Workspace(setup.settings)
    setup.load(workspace, G, H)
    batch = found._as_batch()
    if len(batch) != workspace.draws:
        raise ValueError(f"result: has {len(batch)} draws, but G has {workspace.draws}")
    with tempfile.TemporaryDirectory() as folder, _java.translated():
        saved = Path(folder, "result.jsonl") if isinstance(result, Result) else result
        if found is result:
            batch.save(saved)
        proofs = [] if setup.proof is None else [setup.proof]
        with workspace.check(saved, *proofs) as check:
            faults = _faults(check, batch.error)
            if proofs:
                check.requireEnd()
    if faults:
        draw, text = next(iter(faults.items()))
        where = f"{len(faults)} of {len(batch)} draws fail. Draw {draw}"
        error = VerificationError(f"{where if found._is_batch else 'The result fails'}: {text}")
        error.faults = faults
        raise error


def _faults(check: Any, errors: list[str | None]) -> dict[int, str]:
    faults = {}
    for draw, error in enumerate(errors):
        _guest.leave_if_exiting()
        if error is not None:
            check.skip()
        elif (fault := check.fault(draw)) is not None:
            faults[draw] = _errors.reword(str(fault))
    return faults
