"""Solving one problem, or one for each draw."""

from __future__ import annotations

import functools
import json
from typing import TYPE_CHECKING, Any

import numpy as np

from wpcn import _arrays, _by_draw, _fork, _guest, _options
from wpcn._harvester import SHORT_FORMS
from wpcn._problem import ProblemValues
from wpcn._result import Result
from wpcn._workspace import Workspace

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Solver:
    """Holds the keywords and the workspace for many solves. See solve for the keywords.

    Several threads may share a solver, and then solve side by side. It can be pickled.
    """

    @_guest.uses_java
    def __init__(self, **options: Unpack[_options.Options]) -> None:
        self._setup = Setup(_options.given(options))
        self._idle = [Workspace(self._setup.settings)]
        self._setup.problem.check()

    @_guest.uses_java
    def solve(self, G: Any, H: Any = None, **changes: Unpack[_options.Options]) -> Result:
        """Solves for these channels, as the function solve does.

        Keywords replace the solver's own for this call only; None takes one away.
        """
        setup = self._setup
        if not changes:
            return setup.solve(self._idle, G, H, True)
        kept = {key: value for key, value in setup.given.items() if key not in _replaced(changes)}
        changed = Setup(kept | _options.given(changes))
        return changed.solve(self._idle if changed.settings == setup.settings else [], G, H, True)

    def __reduce__(self) -> tuple[Any, ...]:
        return functools.partial(Solver, **self._setup.given), ()

    def __repr__(self) -> str:
        keywords = ", ".join(f"{key}={value!r}" for key, value in self._setup.given.items())
        return f"wpcn.Solver({keywords})"


@_guest.uses_java
def solve(G: Any, H: Any = None, **options: Unpack[_options.Options]) -> Result:
    """Finds the best allocation for these channels.

    G is the downlink, K×N_T×N_U, and H the uplink, K×N_U×N_R: amplitudes, with path loss. For
    users who differ in N_U, give lists of matrices. With a further first axis of draws, all cores
    solve them, and the answer is a BatchResult. H is left out with reciprocal=True, and may be
    with utility="harvested-power".

    A power is in watts or is text such as "35 dBm"; a time is in seconds or is text such as "5 ms".

    The problem: max_power, noise_power, objective ("max-sum", "max-min" or "min-power"), utility
    ("throughput" or "harvested-power"), slot, tau0, antenna_power, antenna_groups, max_beams,
    phase_only, phase_bits, name.

    One value for all users, or a list with one for each: harvester, circuit_power,
    amplifier_efficiency, weights, and csi_error or the radii downlink_error and uplink_error.
    A harvester is what fit returns, a JSON file's name, or a dictionary such as
    {"model": "linear", "efficiency": 0.5}.

    In a batch, a power, a time, weights, amplifier_efficiency and csi_error may have a further
    first axis of draws: max_power is then a vector, and weights is draws×K or draws×1.

    How the arrays are read: downlink_axes, uplink_axes, receive_by_transmit, reciprocal,
    power_gains, downlink_gain, uplink_gain.

    How to solve: method ("certified", "fast" or "paper"), gap, time_limit, iteration_limit,
    admission_control, warm_start, backend, threads, progress, verbose.

    gradients=True adds the value's derivatives, such as downlink_gradient. proof=FILE writes the
    proof of each draw's bound or infeasibility, which verify checks.

    Physical values that are left out are assumed, with a WpcnWarning that lists them. Bad input
    raises a ValueError that names the argument. An infeasible problem is no error: see status.
    """
    given = _options.given(options)
    is_plain = not any(
        isinstance(value, np.ndarray) or _by_draw.varies(key, value) for key, value in given.items()
    )
    # A file may have changed since the last call.
    harvesters = given.get("harvester")
    names_file = str in map(type, harvesters if type(harvesters) is list else [harvesters])
    setup = _recent_setup(json.dumps(given)) if is_plain and not names_file else Setup(given)
    return setup.solve([] if given.get("warm_start") else _recent_workspaces(setup.settings), G, H)


class Setup:
    """Keywords, sorted into the problem's values, the layout and the settings."""

    def __init__(self, given: dict[str, Any]) -> None:
        self.given = given
        self.problem = ProblemValues(given)
        self.settings = _options.document(given, _options.SETTINGS)
        self.proof: str | None = given.get("proof")
        self._gains = {
            key: _arrays.Operand([given[key]])
            for key in _options.GAINS
            if isinstance(given.get(key), np.ndarray)
        }
        values = [key for key in _options.GAINS if key not in self._gains]
        self._layout = _options.document(given, [*_options.LAYOUT, *values])

    def solve(self, idle: list[Workspace], G: Any, H: Any, familiar: bool = False) -> Result:
        """Borrows an idle workspace, so that no two threads use the same one.

        If familiar, one problem shaped like the last is taken without a search for doubts.
        """
        _fork.require_none()
        try:
            workspace = idle.pop()
        except IndexError:
            workspace = Workspace(self.settings)
        # After any other exception the workspace is dropped: a batch's threads may still hold it.
        try:
            if not (familiar and workspace.refill(self.problem, G, H)):
                self.load(workspace, G, H, familiar)
            result = workspace.solve(self.proof)
        except ValueError:
            if not workspace.is_batch:
                idle.append(workspace)
            raise
        idle.append(workspace)
        return result

    def load(self, workspace: Workspace, G: Any, H: Any, familiar: bool = False) -> None:
        if G is None:
            raise ValueError("G: is missing")
        links = {"G": _arrays.link("G", G)}
        if H is not None:
            links["H"] = _arrays.link("H", H)
        workspace.load(self.problem, self._layout, _arrays.Packed(links | self._gains), familiar)


def _replaced(changes: _options.Options) -> set[str]:
    """The changed keywords, and their other spellings."""
    keys = set(changes)
    if keys & {"weight", "weights"}:
        keys |= {"weight", "weights"}
    if keys & {"harvester", "harvester_efficiency"}:
        keys |= {"harvester", *SHORT_FORMS}
    return keys


@functools.lru_cache(maxsize=8)
def _recent_setup(given: str) -> Setup:
    return Setup(json.loads(given))


@functools.lru_cache(maxsize=4)
def _recent_workspaces(settings: str) -> list[Workspace]:
    return []
