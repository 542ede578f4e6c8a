"""Fits Java into a limit on the process's memory, as ulimit -v and ulimit -d set it on Linux.

Java reserves address space that it may never use, and ends the process if a request fails.
"""

import ctypes
import math
import os
import re
import sys
from pathlib import Path

_MIB = 1 << 20

#: In MiB, what Java takes beside its heap with the options below: its libraries and modules, code,
#: classes, threads and the compiler's scratch space.
_BESIDE_HEAP = 600
_LEAST_HEAP = 32
#: In MiB, what a running Java may yet ask for, and what each further thread takes.
_RESERVE = 64
_THREAD = 2
#: In MiB, the room that MKL needs. It ends the process if one of its libraries does not fit.
MKL = 400

#: Each limit, under the name of what it bounds in /proc/self/status.
_KINDS = {"VmSize": "RLIMIT_AS", "VmData": "RLIMIT_DATA"}

#: glibc reserves 64 MiB for each arena, and would make eight of them for each core.
_ARENAS = 2
_M_ARENA_MAX = -8


def limits() -> dict[str, int]:
    """The limits that are set, in bytes."""
    if sys.platform != "linux":
        return {}
    import resource

    found = {name: resource.getrlimit(getattr(resource, kind))[0] for name, kind in _KINDS.items()}
    return {name: limit for name, limit in found.items() if limit != resource.RLIM_INFINITY}


def room() -> float:
    """The MiB that this process may still take."""
    left = (limit / _MIB - _used(name) for name, limit in limits().items())
    return min(left, default=math.inf)


def java_options(chosen: list[str]) -> list[str]:
    """The sizes that suit the room, unless the user has chosen them."""
    if not limits():
        return []
    if _half_room() < _LEAST_HEAP:
        raise MemoryError(
            f"the memory limit (ulimit -v or -d) leaves {room():.0f} MiB, but Java needs "
            f"{_BESIDE_HEAP + 2 * _LEAST_HEAP} MiB; raise the limit, or start wpcn earlier"
        )
    options = ["-XX:CompressedClassSpaceSize=64m", "-XX:ReservedCodeCacheSize=64m"]
    options.append("-XX:CICompilerCount=2")
    given = " ".join(chosen)
    if not re.search("-Xmx|MaxHeapSize", given):
        # Unlike -Xmx, this only lowers what Java would take by its options and its cgroup.
        options.append(f"-XX:ErgoHeapSizeLimit={_half_room()}m")
        if "VmData" in limits() and _half_room() < _physical():
            # This limit counts only the part in use, so Python could take what the heap grows into.
            options.append("-XX:InitialRAMPercentage=100")
    return [option for option in options if option.partition("=")[0] not in given]


def java_environment() -> dict[str, str]:
    """Variables for a program that runs Java."""
    is_needed = limits() and "MALLOC_ARENA_MAX" not in os.environ
    return {"MALLOC_ARENA_MAX": str(_ARENAS)} if is_needed else {}


def limit_arenas() -> None:
    """Does for this process what java_environment does for a new one."""
    if java_environment() and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_ARENA_MAX, _ARENAS)


def room_beside_java() -> float:
    """The MiB that will be left once Java has started."""
    return room() - _BESIDE_HEAP - min(_half_room(), _physical()) if limits() else math.inf


def require_room(threads: int) -> None:
    """Refuses to let Java work so close to the limit that it might end the process."""
    needed = _RESERVE + _THREAD * threads
    if room() < needed:
        raise MemoryError(
            f"the memory limit (ulimit -v or -d) leaves {room():.0f} MiB, but solving needs "
            f"{needed} MiB; raise the limit, free some arrays, or use fewer draws or threads"
        )


def restrict(left: float) -> None:
    """Lowers the limits so that no more than this many MiB are left."""
    for name, limit in limits().items():
        import resource

        kind = getattr(resource, _KINDS[name])
        lower = min(limit, int((_used(name) + left) * _MIB))
        resource.setrlimit(kind, (lower, resource.getrlimit(kind)[1]))


def _half_room() -> int:
    """The most MiB for the heap, so that Python has the rest."""
    return int(room() - _BESIDE_HEAP) // 2


def _physical() -> int:
    return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") // _MIB


def _used(name: str) -> float:
    status = Path("/proc/self/status")
    found = status.exists() and re.search(rf"{name}:\s*(\d+) kB", status.read_text("latin-1"))
    return int(found[1]) / 1024 if found else 0
