"""Builds the Java program with Maven, and adds its jars and their terms to the Python wheel."""

import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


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
        build_data["force_include"][str(build / "licenses")] = "wpcn/licenses"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()
