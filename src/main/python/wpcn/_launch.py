"""Starts Java in this process, once it is known that the process will survive that."""

import contextlib
import json
import locale
import os
import re
import subprocess
import sys
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from wpcn import _errors, _fork, _guest, _memory, _runtime

_LIBRARIES = {"win32": "bin/server/jvm.dll", "darwin": "lib/server/libjvm.dylib"}

#: A trial that takes longer is waiting for something, such as a debugger.
_TRIAL_SECONDS = 120
_SHOWN_LINES = 4

_BEGUN, _PASSED = "wpcn: trial begun", "wpcn: trial passed"
_TRIAL = """
import sys
sys.path[:] = sys.argv[2:]
from wpcn import Solver, _launch
_launch.trial(sys.argv[1], Solver)
"""


def start() -> None:
    """Java ends its process when it cannot start, so any unusual start is tried in a child."""
    import jpype

    home = _runtime.java_home()
    library = str(home / _LIBRARIES.get(sys.platform, "lib/server/libjvm.so"))
    # With -Xrs, Java leaves Ctrl-C and SIGTERM to Python.
    options = ["-Xrs", "-Djava.awt.headless=true", *_runtime.java_options()]
    if not any("InitialRAMPercentage" in option for option in options):
        options.insert(0, "-Xms32m")
    options += ["-XX:-ExitOnOutOfMemoryError", "-XX:-CrashOnOutOfMemoryError"]
    _memory.limit_arenas()
    with _environment(_runtime.java_environment()):
        unusual = _circumstances(home, Path(jpype.__file__).parents[1])
        if unusual and (complaint := _complaint(library, options, strict=True)):
            if refusal := _complaint(library, options, strict=False):
                raise RuntimeError(f"Java cannot start with {' and '.join(unusual)}: {refusal}")
            _errors.warn_verbatim(
                f"Java ignores some of {_runtime.describe_options()}: {complaint}"
            )
        with _guest.signals_held():
            _start(library, options, strict=False)


def trial(order: str, use: Callable[[], object]) -> None:
    """The child's part: the same start with the same room, and a first use of the solver."""
    library, options, strict, room = json.loads(order)
    _memory.restrict(room)
    print(_BEGUN, flush=True)
    try:
        _start(library, options, strict)
        use()
        print(_PASSED, flush=True)
    except Exception as error:  # noqa: BLE001
        print(error, flush=True)
    os._exit(0)


def _start(library: str, options: list[str], strict: bool) -> None:
    import jpype

    jpype.startJVM(*options, jvmpath=library, interrupt=False, ignoreUnrecognized=not strict)
    # At exit Java waits for the thread that started it, which may be a worker that has long
    # ended. Once detached, a thread joins again as a daemon.
    detach = jpype.JClass("java.lang.Thread").detach
    detach()
    _fork.detach_at_fork(detach)


def _circumstances(home: Path, packages: Path) -> list[str]:
    """What sets this start apart from the usual one, in words."""
    found = [_runtime.describe_options()]
    if os.environ.get("WPCN_JAVA_HOME"):
        found.append(f"WPCN_JAVA_HOME={home}")
    if _memory.limits():
        found.append(f"a memory limit (ulimit) that leaves {_memory.room():.0f} MiB")
    for folder in (home, packages, Path()):
        try:
            name = str(folder.resolve())
        except OSError:
            found.append("a working folder that is gone")
        else:
            if not re.fullmatch(r"(\w:)?[\w\\/ .@+-]*", name, re.ASCII):
                found.append(f"the characters in the folder name {name!r}")
                break
    return [text for text in found if text]


def _complaint(library: str, options: list[str], strict: bool) -> str | None:
    """What Java said as it failed in a child, or None if it did not fail or no child could run."""
    # In a program that embeds Python, the executable is that program.
    if not Path(sys.executable or "").name.lower().startswith("python"):
        return None
    # A crash would leave its report in the user's folder.
    quiet = [*options, f"-XX:ErrorFile={os.devnull}", "-XX:-CreateCoredumpOnCrash"]
    order = json.dumps([library, quiet, strict, _memory.room()])
    try:
        output = subprocess.run(
            [sys.executable, "-c", _TRIAL, order, *map(str, sys.path)],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=_TRIAL_SECONDS,
            check=False,
        ).stdout.decode(errors="replace")
    except subprocess.TimeoutExpired:
        raise RuntimeError(f"Java did not start within {_TRIAL_SECONDS} s") from None
    except OSError:
        return None
    if _BEGUN not in output or _PASSED in output:
        return None
    lines = [line.strip("# \r") for line in output.partition(_BEGUN)[2].splitlines()]
    said = [line for line in lines if line and not line.startswith(("\t", "Picked up "))]
    return "; ".join(said[:_SHOWN_LINES]) or "it ended without a word"


@contextlib.contextmanager
def _environment(variables: Mapping[str, str]) -> Iterator[None]:
    """Sets the variables for a while, and afterwards puts back the locale, which Java sets."""
    own_locale = locale.setlocale(locale.LC_ALL)
    before = {name: os.environ[name] for name in variables if name in os.environ}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name in variables:
            del os.environ[name]
        os.environ.update(before)
        locale.setlocale(locale.LC_ALL, own_locale)
