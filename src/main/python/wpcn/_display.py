"""Results as text for people."""

import math
import textwrap
from collections import Counter

import numpy as np

from wpcn._attributes import Attributes

#: A longer table shows its first users only.
_SHOWN_USERS = 16

#: One decibel changes the logarithm of a power by this much.
_DECIBEL = math.log(10) / 10
#: A limit binds if it is worth this share of what all limits are worth.
_BINDING = 1e-3


def result(found: Attributes) -> str:
    title = f"{found.name}: {found.status}" if found.name else found.status
    if found.error is not None:
        return f"{title}: {found.error}"
    stop = "" if found.stop_reason == "converged" else f", stopped at the {found.stop_reason}"
    lines = [f"{title} ({_goal(found)}, {1e3 * found.solve_seconds:.3g} ms{stop})"]
    if found.has_allocation:
        is_least = found.objective == "min-power"
        side, bound = ("lower", found.lower_bound) if is_least else ("upper", found.upper_bound)
        lines += [
            f"value {found.value:.6g} {_unit(found)}, {side} bound {bound:.6g}",
            f"tau0 {found.tau0:.4g} s, {_count(found.beam_count, 'energy beam')}",
            *_users(found),
            *_shifters(found),
            *_decibels(found),
        ]
    return "\n".join([*lines, *found.messages, _layout(found)])


def batch(found: Attributes) -> str:
    tally = Counter(found.status.tolist()).most_common()
    statuses = ", ".join(f"{count} {status}" for status, count in tally) or "no results"
    lines = [f"{_count(len(found.value), 'draw')}: {statuses} ({_goal(found)})"]
    values = found.value[found.has_allocation]
    if values.size:
        lines.append(
            f"value over the {values.size} with an allocation: mean {values.mean():.6g}, "
            f"least {values.min():.6g}, most {values.max():.6g} {_unit(found)}"
        )
    return "\n".join([*lines, _layout(found)])


def _layout(found: Attributes) -> str:
    return textwrap.fill(f"Read as {found.layout}.", width=80)


def _users(found: Attributes) -> list[str]:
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


def _shifters(found: Attributes) -> list[str]:
    if not (found._heading.phase_only and found.beam_count):
        return []
    beam, settings = math.sqrt(found.beam_power[0]) * found.beam_direction[0], found.phase_settings
    columns = {
        "amplitude (√W)": np.abs(beam),
        "phase (deg)": np.angle(beam, deg=True).round(2) % 360,
    }
    if settings is not None:
        columns["setting"] = settings
    lines = ["antenna" + "".join(f"{heading:>16}" for heading in columns)]
    for i in range(len(beam)):
        lines.append(f"{i:>7}" + "".join(f"{column[i]:>16.5g}" for column in columns.values()))
    return lines


def _decibels(found: Attributes) -> list[str]:
    """What the limits that bind are worth. Each of them equals the power that it limits."""
    if not (found._heading.links and found.has_gradients):
        return []
    sent = found.energy_covariance.diagonal().real
    worth = {"max_power": found.max_power_gradient * sent.sum()}
    own = [gradient * sent[i] for i, gradient in enumerate(found.antenna_power_gradient)]
    # With phase shifters, limits that do not bind still share out the power, and so cancel.
    if abs(sum(own)) > _BINDING * sum(map(abs, own)):
        worth |= {f"antenna_power[{i}]": amount for i, amount in enumerate(own)}
    for g, gradient in enumerate(found.antenna_groups_gradient):
        worth[f"antenna_groups[{g}]"] = gradient * sent[found._heading.groups[g]].sum()
    least = _BINDING * sum(map(abs, worth.values()))
    lines = [
        f"1 dB more {name} changes the value by about {_DECIBEL * amount:+.3g} {_unit(found)}"
        for name, amount in worth.items()
        if abs(amount) > least
    ]
    if not abs(worth["max_power"]) > least:
        lines.insert(0, "1 dB more max_power does not change the value")
    return lines


def _goal(found: Attributes) -> str:
    if found.objective == "min-power":
        return f"min-power, {found.method}"
    return f"{found.objective} {found.utility.replace('-', ' ')}, {found.method}"


def _unit(found: Attributes) -> str:
    return "bit/s/Hz" if found.utility == "throughput" else "W"


def _count(number: int, thing: str) -> str:
    return f"{number} {thing}{'' if number == 1 else 's'}"
