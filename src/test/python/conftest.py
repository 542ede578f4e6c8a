"""What the tests share: a small network, and ways to run Python and the command afresh."""

import json
import subprocess
import sys
import textwrap
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import wpcn
from wpcn._errors import camel_case

ROOT = Path(__file__).parents[3]
COMMAND = str(Path(sys.executable).with_name("wpcn"))

HARDWARE: dict[str, Any] = {
    "max_power": "35 dBm",
    "noise_power": "-95 dBm",
    "harvester": {"model": "logistic", "M": 0.024, "a": 150, "b": 0.014},
    "circuit_power": 5e-6,
    "amplifier_efficiency": 0.2,
    "csi_error": 0.05,
}

PER_USER = ("harvester", "circuit_power", "amplifier_efficiency", "weight", "csi_error")
RADII = ("downlink_error", "uplink_error")

Links = tuple[Any, Any]


@pytest.fixture
def draws() -> Links:
    """Six draws of three users. No two axes have one length, so that none can be mixed up."""
    return wpcn.generate(7, 6, users=3, station_antennas=4, receiver_antennas=5, max_distance=8)


@pytest.fixture
def links(draws: Links) -> Links:
    return draws[0][0], draws[1][0]


def python(code: str, folder: Path) -> subprocess.CompletedProcess[str]:
    """Runs a script that has HARDWARE. A hang ends in a time-out."""
    script = folder / "script.py"
    script.write_text(f"HARDWARE = {HARDWARE!r}\n{textwrap.dedent(code)}", encoding="utf-8")
    return subprocess.run(
        [sys.executable, script], capture_output=True, encoding="utf-8", timeout=180, check=False
    )


def as_json(G: Any, H: Any, options: dict[str, Any]) -> str:
    users = [
        {
            "downlink": {"re": g.real.tolist(), "im": g.imag.tolist()},
            "uplink": {"re": h.real.tolist(), "im": h.imag.tolist()},
        }
        for g, h in zip(G, H, strict=True)
    ]
    problem: dict[str, Any] = {"users": users, "defaults": {}}
    for keyword, value in options.items():
        if keyword not in PER_USER + RADII:
            problem[camel_case(keyword)] = value
        elif isinstance(value, list):
            for user, own in zip(users, value, strict=True):
                user |= {} if own is None else {camel_case(keyword): own}
        else:
            problem["defaults"][camel_case(keyword)] = value
    return json.dumps(problem)


def assert_same(result: wpcn.Result, expected: wpcn.Result) -> None:
    assert result.status == expected.status
    for name in ("value", "tau0", "tau", "energy_covariance", "precoder", "beam_direction"):
        np.testing.assert_array_equal(getattr(result, name), getattr(expected, name), name)
