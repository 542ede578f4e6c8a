"""The wpcn command, run by the Java that was installed with the package."""

import locale
import os
import subprocess
import sys

from wpcn import _runtime


def main() -> None:
    java = str(_runtime.java_home() / "bin" / "java")
    command = [java, *_runtime.java_options()]
    if mkl := _runtime.mkl_folder():
        command.insert(1, f"-D{_runtime.MKL_FOLDER_PROPERTY}={mkl}")
    jars = os.pathsep.join(map(str, _runtime.jars()))
    command += ["-cp", jars, "wpcn.internal.cli.Main", *sys.argv[1:]]
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    # In an ASCII locale Java would garble arguments such as 5µW, and file names.
    if locale.nl_langinfo(locale.CODESET) == "ANSI_X3.4-1968":
        os.environ["LC_ALL"] = "C.UTF-8"
    os.execv(java, command)
