"""The wheel's own OpenBLAS, beside NumPy's."""

import json
import os
import platform
import subprocess
import sys
from pathlib import Path

import pytest

import wpcn

pytestmark = pytest.mark.skipif(
    (sys.platform, platform.machine()) != ("linux", "x86_64"),
    reason="no OpenBLAS for this platform",
)

BESIDE_NUMPY = """
import ctypes, os, pathlib, numpy, wpcn

def loaded(name):
    lines = pathlib.Path("/proc/self/maps").read_text().splitlines()
    return ctypes.CDLL(next(line[line.index("/"):] for line in lines if name in line))

def numpy_threads():
    return loaded("libscipy_openblas64_").scipy_openblas_get_num_threads64_()

before = numpy_threads(), os.sched_getaffinity(0)
links = wpcn.generate(1, users=16, station_antennas=32, max_distance=6)
values = [wpcn.solve(*links, objective="max-min", backend=b).value for b in ("auto", "java")]
assert values[1] > 0 and abs(values[0] / values[1] - 1) < 2e-4, values
assert wpcn.info()["lapack"] == "openblas", wpcn.info()
assert (numpy_threads(), os.sched_getaffinity(0)) == before
assert loaded("libwpcn_blas_copy").scipy_openblas_get_num_threads() == 1
assert not hasattr(ctypes.CDLL(None), "scipy_dgemm_")
try:
    ctypes.CDLL("libscipy_openblas.so", os.RTLD_NOLOAD)
except OSError:
    print("private")
"""


def run(*arguments: str) -> str:
    """With MKL out of reach, in case the extra is installed."""
    environment = os.environ | {"JAVA_OPTS": "-Dwpcn.mkl.folder=/no/such/folder"}
    done = subprocess.run(
        [sys.executable, *arguments], env=environment, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_it_solves_and_leaves_numpy_alone() -> None:
    assert run("-c", BESIDE_NUMPY) == "private\n"


def test_the_command_uses_it_too() -> None:
    info = json.loads(run("-m", "wpcn", "info", "--json"))
    assert (info["lapack"], info["reason"].split()[0]) == ("openblas", "OpenBLAS")


def test_its_terms_come_with_it() -> None:
    (terms,) = Path(wpcn.__file__).parent.glob("licenses/openblas-*/LICENSE.txt")
    text = terms.read_text(encoding="utf-8")
    assert all(name in text for name in ("OpenBLAS", "LAPACK", "libgfortran", "libquadmath"))
