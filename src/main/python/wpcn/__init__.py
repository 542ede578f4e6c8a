"""Robust resource allocation for wireless powered communication networks.

    G, H = wpcn.generate(seed=1)
    result = wpcn.solve(G, H, **wpcn.scenario(max_power="30 dBm"), objective="max-min")

The solver is a Java program that runs in this process. Java starts at the first call.
"""

# First, because in a forked process even importing NumPy could make JPype call Java.
from wpcn import _fork  # noqa: F401

# isort: split
from importlib.metadata import version as _version

from wpcn._errors import WpcnWarning
from wpcn._fit import fit
from wpcn._harvester import Fit
from wpcn._info import info
from wpcn._load import load
from wpcn._options import Options
from wpcn._result import BatchResult, Beam, Result
from wpcn._scenario import generate, scenario
from wpcn._solver import Solver, solve
from wpcn._verify import VerificationError, verify

__version__: str = _version("wpcn")

__all__ = [
    "BatchResult",
    "Beam",
    "Fit",
    "Options",
    "Result",
    "Solver",
    "VerificationError",
    "WpcnWarning",
    "fit",
    "generate",
    "info",
    "load",
    "scenario",
    "solve",
    "verify",
]
