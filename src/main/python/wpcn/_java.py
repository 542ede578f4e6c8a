"""Starts or joins the process's Java virtual machine, and hands out the bridge's classes."""

import contextlib
import functools
import os
import sys
from collections.abc import Iterator
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from wpcn import _errors, _fork, _runtime

_OLDEST_JAVA = 17

_loader: Any = None


def bridge(name: str) -> Any:
    """A class of wpcn.internal.python. The first call starts Java."""
    global _loader
    _fork.require_none()
    with _fork.starting:
        if _loader is None:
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
    """An absolute name, because Java does not follow os.chdir."""
    return os.path.abspath(path)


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

    return jpype.JClass(f"wpcn.internal.python.{name}", loader=_loader)


def _load() -> Any:
    """A class loader of our own, so that our libraries and a host program's never mix."""
    import jpype

    if not jpype.isJVMStarted():
        _start()
    system = jpype.JClass("java.lang.System")
    version = str(system.getProperty("java.specification.version"))
    if float(version) < _OLDEST_JAVA:
        raise RuntimeError(
            f"wpcn needs Java {_OLDEST_JAVA} or later, but Java {version} is running"
        )
    mkl = _runtime.mkl_folder()
    if mkl and system.getProperty(_runtime.MKL_FOLDER_PROPERTY) is None:
        system.setProperty(_runtime.MKL_FOLDER_PROPERTY, str(mkl))
    url = jpype.JClass("java.net.URL")
    urls = jpype.JArray(url)([url(jar.resolve().as_uri()) for jar in _runtime.jars()])
    parent = jpype.JClass("java.lang.ClassLoader").getPlatformClassLoader()
    loader = jpype.JClass("java.net.URLClassLoader")(urls, parent)
    jpype.JClass("wpcn.internal.python.LogQueue", loader=loader).install()
    return loader


def _start() -> None:
    import jpype

    names = {"win32": "bin/server/jvm.dll", "darwin": "lib/server/libjvm.dylib"}
    library = _runtime.java_home() / names.get(sys.platform, "lib/server/libjvm.so")
    # With -Xrs, Java leaves Ctrl-C and SIGTERM to Python.
    options = ["-Xrs", "-Xms32m", "-Djava.awt.headless=true", *_runtime.java_options()]
    # Older versions of Java do not know all of the options.
    jpype.startJVM(*options, jvmpath=str(library), interrupt=False, ignoreUnrecognized=True)
    # At exit Java waits for the thread that started it, which may be a worker that has long
    # ended. Once detached, a thread joins again as a daemon.
    detach = jpype.JClass("java.lang.Thread").detach
    detach()
    if hasattr(os, "register_at_fork"):
        # A thread that is attached tells Java of each object that it frees. In a child forked
        # during one of Java's collections, it would wait for that collection forever.
        os.register_at_fork(before=detach)
