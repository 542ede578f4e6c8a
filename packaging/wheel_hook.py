"""Builds the Java program with Maven, and adds its jars, OpenBLAS and their terms to the wheel."""

import platform
import shutil
import subprocess
import tempfile
from importlib import metadata
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

#: OpenBLAS gets a name of its own, of the same length, as a file and within it. Otherwise
#: threadpoolctl would raise its thread count, and Linux hand it to code that asks for SciPy's.
_THEIRS, _OURS = "libscipy_openblas.so", "libwpcn_blas_copy.so"


class MavenHook(BuildHookInterface):  # type: ignore[type-arg]
    """Each wheel is built in an empty folder, so no stale class or jar gets into it."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit(
                "error: building wpcn needs Maven and a JDK, version 17 or later. "
                "Install them, or install a wheel that was built on another machine."
            )
        self._folder = tempfile.TemporaryDirectory(prefix="wpcn-wheel-")
        build = Path(self._folder.name)
        options = ["-Dwheel", "-Dlauncher", "-Dmaven.test.skip", "-DincludeScope=runtime"]
        goals = ["prepare-package", "jar:jar", "dependency:copy-dependencies"]
        command = [maven, "--batch-mode", "--quiet", f"-Dbuild.folder={build}", *options, *goals]
        if subprocess.run(command, cwd=self.root, check=False).returncode != 0:
            raise SystemExit("error: Maven could not build wpcn; its messages are above")
        for jar in [*build.glob("*.jar"), *build.glob("dependency/*.jar")]:
            build_data["force_include"][str(jar)] = f"wpcn/lib/{jar.name}"
        if (platform.system(), platform.machine()) == ("Linux", "x86_64"):
            _copy_openblas(build / "openblas", build / "licenses")
            build_data["force_include"][str(build / "openblas")] = "wpcn/lib/openblas"
        build_data["force_include"][str(build / "licenses")] = "wpcn/licenses"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()


def _copy_openblas(libraries: Path, licenses: Path) -> None:
    try:
        package = metadata.distribution("scipy-openblas32")
    except metadata.PackageNotFoundError:
        raise SystemExit(
            "error: building wpcn needs scipy-openblas32, at the version in pyproject.toml"
        ) from None
    libraries.mkdir()
    for file in Path(str(package.locate_file("scipy_openblas32/lib"))).glob("*.so*"):
        contents = file.read_bytes().replace(f"{_THEIRS}\0".encode(), f"{_OURS}\0".encode())
        (libraries / file.name.replace(_THEIRS, _OURS)).write_bytes(contents)
    text = package.read_text("licenses/LICENSE.txt")
    if text is None:
        raise SystemExit("error: scipy-openblas32 came without its terms")
    terms = licenses / f"openblas-{package.version}"
    terms.mkdir()
    (terms / "LICENSE.txt").write_text(text, encoding="utf-8")
