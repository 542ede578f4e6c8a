"""Starts or joins the process's Java virtual machine, and hands out the bridge's classes."""

import contextlib
import functools
import os
import sys
from collections.abc import Iterator
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from wpcn import _errors, _fork, _guest, _launch, _memory, _runtime

_loader: Any = None


def bridge(name: str) -> Any:
    """A class of wpcn.internal.python. The first call starts Java."""
    global _loader
    _fork.require_none()
    with _fork.starting:
        if _loader is None:
            _start()
            with _guest.signals_held():
                _loader = _load()
    return _find(name)


def doubles(array: NDArray[np.float64]) -> Any:
    """A copy of a vector on Java's heap."""
    import jpype

    return jpype.JArray(jpype.JDouble)(array)


def proxy(interface: str, target: object) -> Any:
    """An object of one of the bridge's interfaces, whose methods are the target's."""
    found = bridge(interface)
    import jpype

    return jpype.JProxy(found, inst=target)


def exception_type() -> type[Exception]:
    """The Python class of all that Java throws."""
    import jpype

    return cast(type[Exception], jpype.JException)


def file_name(path: str | os.PathLike[str]) -> str:
    """An absolute name, because Java does not follow os.chdir, that Java encodes as Python does."""
    name = os.path.abspath(path)
    if name.isascii() or sys.platform != "linux":
        return name
    encoding = str(_system().getProperty("sun.jnu.encoding"))
    try:
        return os.fsencode(name).decode(encoding)
    except (UnicodeError, LookupError):
        raise ValueError(f"{name!r}: Java can use only file names in {encoding}") from None


def require_room(threads: int = 0) -> None:
    """Under a memory limit, raises a MemoryError where Java or MKL might end the process."""
    if _memory.limits():
        _memory.require_room(threads)
        if _memory.room() < _memory.MKL:
            _set_mkl_property()


@contextlib.contextmanager
def translated() -> Iterator[None]:
    """Turns Java's exceptions into Python's, and what Java logged into warnings."""
    _fork.require_none()
    try:
        yield
    except exception_type() as error:
        raise _errors.translate(error) from None
    if _loader is not None:
        for text in bridge("LogQueue").drain():
            _errors.warn(str(text))


@functools.cache
def _find(name: str) -> Any:
    import jpype

    with _guest.signals_held():
        return jpype.JClass(f"wpcn.internal.python.{name}", loader=_loader)


def _start() -> None:
    with _guest.signals_held():
        import jpype

        # JPype's own handler, which ends Java, must run later.
        _guest.wait_at_exit()
    _guest.leave_if_exiting()
    if not jpype.isJVMStarted():
        _launch.start()


def _load() -> Any:
    """A class loader of our own, so that our libraries and a host program's never mix."""
    import jpype

    version = str(_system().getProperty("java.specification.version"))
    if float(version) < _runtime.OLDEST_JAVA:
        raise RuntimeError(
            f"wpcn needs Java {_runtime.OLDEST_JAVA} or later, but Java {version} is running"
        )
    _set_mkl_property()
    if openblas := _runtime.openblas_folder():
        properties = _system().getProperties()
        properties.putIfAbsent(_runtime.OPENBLAS_FOLDER_PROPERTY, file_name(openblas))
    url = jpype.JClass("java.net.URL")
    urls = jpype.JArray(url)([url(jar.resolve().as_uri()) for jar in _runtime.jars()])
    parent = jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader()
    loader = jpype.JClass("java.net.URLClassLoader")(urls, parent)
    jpype.JClass("wpcn.internal.python.LogQueue", loader=loader).install()
    return loader


def _set_mkl_property() -> None:
    """Leaves alone a folder that the user has named, unless there is no room for MKL."""
    system, room = _system(), _memory.room()
    if room < _memory.MKL:
        system.clearProperty(_runtime.MKL_FOLDER_PROPERTY)
    name, value = _runtime.mkl_property(room)
    if system.getProperty(name) is None:
        is_folder = name == _runtime.MKL_FOLDER_PROPERTY
        system.setProperty(name, file_name(value) if is_folder else value)


def _system() -> Any:
    import jpype

    return jpype.JClass("java.lang.System")
