"""Knows whether this process was forked from one in which Java ran.

Java's threads do not survive a fork, so any call into Java could then hang.
"""

import gc
import os
import sys
import threading
from collections.abc import Callable

#: Held while Java starts.
starting = threading.Lock()

forked = False


def require_none() -> None:
    if forked:
        raise RuntimeError(
            "wpcn cannot run in a process that was forked after Java had started, because Java's "
            "threads do not survive a fork. Use multiprocessing.get_context('spawn'), use threads, "
            "or give wpcn all draws at once, which it solves on all cores."
        )


def detach_at_fork(detach: Callable[[], object]) -> None:
    """Has a thread leave Java before it forks.

    A thread that is attached tells Java of each object that it frees. In a child forked during one
    of Java's collections, it would wait for that collection forever. Python's own collector rests
    until the fork is over, because JPype calls Java from it and would attach the thread again.
    """
    was_enabled: list[bool] = []

    def before() -> None:
        was_enabled.append(gc.isenabled())
        gc.disable()
        if not forked:
            detach()

    def in_parent() -> None:
        if was_enabled and was_enabled.pop():
            gc.enable()

    def in_child() -> None:
        while was_enabled:
            in_parent()

    if hasattr(os, "register_at_fork"):
        os.register_at_fork(before=before, after_in_parent=in_parent, after_in_child=in_child)


def _java_has_started() -> bool:
    return starting.locked() or ("_jpype" in sys.modules and sys.modules["_jpype"].isStarted())


def _java_has_threads() -> bool:
    """Only Linux tells; elsewhere they are taken to be there."""
    if not os.path.isdir("/proc/self/task"):
        return True
    for task in os.listdir("/proc/self/task"):
        try:
            with open(f"/proc/self/task/{task}/comm", "rb") as name:
                if name.read().strip() in (b"VM Thread", b"Finalizer"):
                    return True
        except OSError:
            continue
    return False


def _leave_java() -> None:
    """Also keeps JPype from calling Java when the child collects garbage or exits."""
    global forked
    if not _java_has_started():
        return
    forked = True
    gc.callbacks[:] = [c for c in gc.callbacks if getattr(c, "__module__", "") != "_jpype"]
    if "_jpype" in sys.modules:
        import jpype.config

        jpype.config.onexit = False


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_java)

# The fork may have come before this import.
if _java_has_started() and not _java_has_threads():
    _leave_java()
