"""Runs the recipe for Touchstone files in docs/array-files.md, as it is printed."""

import json
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
SAMPLE = ROOT / "src/test/resources/wpcn/internal/cli/options/link.s3p"


def beams(text: str) -> list[np.typing.NDArray[np.complex128]]:
    """The station's covariance at each frequency of a file with this text."""
    section = (ROOT / "docs/array-files.md").read_text("utf-8").partition("## Touchstone")[2]
    code, command = re.findall(r"```\w+\n(.*?)```", section, re.DOTALL)[:2]
    words = shlex.split(command.replace("\\\n", ""))[1:]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "link.s3p").write_text(text)
        subprocess.run([sys.executable, "-c", code], cwd=folder, check=True)
        output = subprocess.check_output([ROOT / "wpcn", *words, "--json"], cwd=folder)
    found = [json.loads(line)["energyCovariance"] for line in output.splitlines()]
    return [np.array(each["re"]) + 1j * np.array(each["im"]) for each in found]


def main() -> None:
    # A second frequency, at which S31 and S32 differ from S13 and S23.
    rows = "930 0 0 0 0 0.5 0\n0 0 0 0 0 0.5\n0.03 0 0 0.04 0 0\n"
    into_port_3 = np.array([[-0.00077505 - 0.00535039j, -0.01206364 + 0.00736279j], [0.03, 0.04j]])
    covariances = beams(SAMPLE.read_text() + rows)
    received = [(s @ v @ s.conj()).real for s, v in zip(into_port_3, covariances, strict=True)]
    # With 1 W, the best beam delivers |S31|² + |S32|².
    np.testing.assert_allclose(received, [228.969e-6, 2.5e-3], rtol=1e-4)
    print("The recipe for Touchstone files works.")


if __name__ == "__main__":
    main()
