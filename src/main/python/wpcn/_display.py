"""Results as text for people."""

from __future__ import annotations

import textwrap
from collections import Counter
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from wpcn._result import BatchResult, Result

#: A longer table shows its first users only.
_SHOWN_USERS = 16


def result(found: Result) -> str:
    title = f"{found.name}: {found.status}" if found.name else found.status
    if found.error is not None:
        return f"{title}: {found.error}"
    stop = "" if found.stop_reason == "converged" else f", stopped at the {found.stop_reason}"
    lines = [f"{title} ({_goal(found)}, {1e3 * found.solve_seconds:.3g} ms{stop})"]
    if found.has_allocation:
        lines += [
            f"value {found.value:.6g} {_unit(found)}, upper bound {found.upper_bound:.6g}",
            f"tau0 {found.tau0:.4g} s, {_count(found.beam_count, 'energy beam')}",
            *_users(found),
        ]
    return "\n".join([*lines, *found.messages, _layout(found)])


def batch(found: BatchResult) -> str:
    tally = Counter(found.status.tolist()).most_common()
    statuses = ", ".join(f"{count} {status}" for status, count in tally) or "no results"
    lines = [f"{_count(len(found), 'draw')}: {statuses} ({_goal(found)})"]
    values = found.value[found.has_allocation]
    if values.size:
        lines.append(
            f"value over the {values.size} with an allocation: mean {values.mean():.6g}, "
            f"least {values.min():.6g}, most {values.max():.6g} {_unit(found)}"
        )
    return "\n".join([*lines, _layout(found)])


def _layout(found: Result) -> str:
    return textwrap.fill(f"Read as {found.layout}.", width=80)


def _users(found: Result) -> list[str]:
    columns = {"received (W)": found.received_power, "harvested (W)": found.harvested_power}
    if found.utility == "throughput":
        columns = {"tau (s)": found.tau, **columns, "throughput": found.throughput}
    users = len(found.tau)
    lines = ["user" + "".join(f"{heading:>15}" for heading in columns)]
    for k in range(min(users, _SHOWN_USERS)):
        lines.append(f"{k:>4}" + "".join(f"{column[k]:>15.5g}" for column in columns.values()))
    if users > _SHOWN_USERS:
        lines.append(f"and {_count(users - _SHOWN_USERS, 'more user')}")
    return lines


def _goal(found: Result) -> str:
    return f"{found.objective} {found.utility.replace('-', ' ')}, {found.method}"


def _unit(found: Result) -> str:
    return "bit/s/Hz" if found.utility == "throughput" else "W"


def _count(number: int, thing: str) -> str:
    return f"{number} {thing}{'' if number == 1 else 's'}"
