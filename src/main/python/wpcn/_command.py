"""The wpcn command, run by the same Java as the package."""

import os
import subprocess
import sys

from wpcn import _memory, _runtime


def main() -> None:
    try:
        java = str(_runtime.java_home() / "bin" / "java")
        mkl = "=".join(_runtime.mkl_property(_memory.room_beside_java()))
        # Only the program java reads this variable.
        options = _runtime.java_options(os.environ.get("JDK_JAVA_OPTIONS", ""))
        command = [java, f"-D{mkl}", *options]
        if openblas := _runtime.openblas_folder():
            command.insert(1, f"-D{_runtime.OPENBLAS_FOLDER_PROPERTY}={openblas}")
        jars = os.pathsep.join(map(str, _runtime.jars()))
    except (RuntimeError, MemoryError) as error:
        sys.exit(f"error: {error}")
    command += ["-cp", jars, "wpcn.internal.cli.Main", *sys.argv[1:]]
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execve(java, command, os.environ | _runtime.java_environment())
