"""Keeps Python's signals and its exit from meeting Java at a moment that would end the process."""

import atexit
import contextlib
import functools
import os
import signal
import threading
import time
from collections.abc import Callable, Iterator
from typing import Any, ParamSpec, TypeVar

_P = ParamSpec("_P")
_R = TypeVar("_R")

#: Signals whose handlers commonly raise an exception, and that Java leaves to Python.
_SIGNALS = [s for s in signal.Signals if s.name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGALRM")]

#: How long Python's exit waits for other threads to come back from Java.
_EXIT_SECONDS = 30

#: A thread's number is here once for each call of wpcn that it is in.
_callers: list[int] = []
_exiting_thread: int | None = None


@contextlib.contextmanager
def signals_held() -> Iterator[None]:
    """Puts off signal handlers, because an exception in JPype's set-up leaves it broken."""
    caught: list[int] = []
    handlers: dict[int, Any] = {}
    try:
        if threading.current_thread() is threading.main_thread():
            for number in _SIGNALS:
                if callable(handler := signal.getsignal(number)):
                    handlers[number] = handler
                    signal.signal(number, lambda number, frame: caught.append(number))
        yield
    finally:
        for own, handler in handlers.items():
            signal.signal(own, handler)
        for own in caught:
            handlers[own](own, None)


def uses_java(function: Callable[_P, _R]) -> Callable[_P, _R]:
    """Marks a public function. Python hangs or aborts if it exits with a thread inside Java."""

    @functools.wraps(function)
    def call(*arguments: _P.args, **keywords: _P.kwargs) -> _R:
        thread = threading.get_ident()
        _callers.append(thread)
        try:
            leave_if_exiting()
            return function(*arguments, **keywords)
        finally:
            _callers.remove(thread)

    return call


def leave_if_exiting() -> None:
    """Ends a daemon thread, in silence, once Python has begun to exit."""
    if _exiting_thread is not None and _exiting_thread != threading.get_ident():
        raise SystemExit


def wait_at_exit() -> None:
    """Has the exit wait for other threads before it runs the handlers that are registered so far."""
    atexit.register(_wait)


def _wait() -> None:
    global _exiting_thread
    _exiting_thread = threading.get_ident()
    end = time.monotonic() + _EXIT_SECONDS
    while set(_callers) - {_exiting_thread} and time.monotonic() < end:
        time.sleep(0.005)


def _forget_other_threads() -> None:
    _callers[:] = [thread for thread in _callers if thread == threading.get_ident()]


wait_at_exit()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_other_threads)
