"""Fitting, drawing channels, the command, the wheel's contents and the examples in the docs."""

import json
import re
import subprocess
import warnings
from importlib import resources
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from conftest import COMMAND, HARDWARE, ROOT, Links, assert_same

import wpcn
from wpcn import _runtime

INPUTS = np.linspace(1e-3, 0.05, 30)


def logistic(x: Any, M: float = 0.024, a: float = 150, b: float = 0.014) -> Any:
    at_zero = 1 / (1 + np.exp(a * b))
    return M * (1 / (1 + np.exp(-a * (x - b))) - at_zero) / (1 - at_zero)


def command(*arguments: str) -> str:
    run = subprocess.run([COMMAND, *arguments], capture_output=True, text=True, check=True)
    assert run.stderr == ""
    return run.stdout


def test_a_fit_recovers_the_curve_from_arrays_and_from_a_file(tmp_path: Path) -> None:
    outputs = logistic(INPUTS)
    file = tmp_path / "curve.csv"
    rows = [
        f"{f},{1e3 * x},{1e3 * y * f / 915}"
        for f in (915, 100)
        for x, y in zip(INPUTS, outputs, strict=True)
    ]
    file.write_text("\n".join(["frequency,input (mW),output (mW)", *rows]))
    in_dbm = 10 * np.log10(INPUTS) + 30
    for found in (
        wpcn.fit(INPUTS, outputs),
        wpcn.fit(in_dbm, 100 * outputs / INPUTS, input_unit="dBm", output_unit="%"),
        wpcn.fit(file, where={"frequency": 915}),
    ):
        curve = [found.harvester[key] for key in "Mab"]
        assert curve == pytest.approx([0.024, 150, 0.014], rel=1e-4)
        assert found.rms_error < 1e-7 and found.readings == 30
    table = wpcn.fit(INPUTS, outputs, model="table", max_input="40 mW").harvester
    assert max(table["input"]) <= 0.04
    kept = INPUTS <= 0.04
    assert np.interp(INPUTS[kept], table["input"], table["output"]) == pytest.approx(outputs[kept])


def test_a_fit_is_a_harvester_and_a_csv_file_is_not(links: Links, tmp_path: Path) -> None:
    fitted = wpcn.fit(INPUTS, logistic(INPUTS) / 2)
    expected = wpcn.solve(*links, **HARDWARE | {"harvester": fitted.harvester})
    for harvester in (fitted, [fitted, fitted.harvester, fitted]):
        assert_same(wpcn.solve(*links, **HARDWARE | {"harvester": harvester}), expected)
    assert wpcn.scenario(harvester=fitted)["harvester"] == fitted.harvester
    file = tmp_path / "curve.csv"
    file.write_text("input (mW),output (mW)\n1,0.5\n2,0.9\n")
    with pytest.raises(
        ValueError, match=re.escape('harvester=wpcn.fit(file, model="table")') + "$"
    ):
        wpcn.solve(*links, **HARDWARE | {"harvester": file})


def test_bad_input_to_fit_and_generate_is_named() -> None:
    for call, name in [
        (lambda: wpcn.fit(INPUTS, INPUTS, model="spline"), "model"),
        (lambda: wpcn.fit(INPUTS, INPUTS[1:]), "output"),
        (lambda: wpcn.fit(INPUTS), "output"),
        (lambda: wpcn.fit(INPUTS, INPUTS, input_unit="volt"), "input_unit"),
        (lambda: wpcn.generate(draws=0), "draws"),
        (lambda: wpcn.generate(seed=0.5), "seed"),
        (lambda: wpcn.generate(station_antennas=0), "station_antennas"),
        (lambda: wpcn.generate(max_distanse=3), '"max_distance"'),
    ]:
        with pytest.raises(ValueError, match=name):
            call()


def test_draws_are_the_commands(monkeypatch: pytest.MonkeyPatch) -> None:
    lines = command("generate", "--seed=5", "--draws=3", "--station-antennas=3", "--max-power=1W")
    monkeypatch.setattr(wpcn._scenario, "_BLOCK_ENTRIES", 120)
    G, H = wpcn.generate(5, 3, station_antennas=3)
    for draw, problem in enumerate(map(json.loads, lines.splitlines())):
        for link, array in (("downlink", G), ("uplink", H)):
            parts = [[user[link][part] for user in problem["users"]] for part in ("re", "im")]
            np.testing.assert_array_equal([array[draw].real, array[draw].imag], parts)
    values = wpcn.scenario(max_power="1 W")
    assert values["max_power"] == problem["maxPower"] and values["csi_error"] == 0.05
    assert values["harvester"] == problem["users"][0]["harvester"]


def test_one_version_serves_both_languages() -> None:
    assert command("--version").split() == ["wpcn", wpcn.__version__]
    assert wpcn.info()["version"] == wpcn.__version__


def test_the_wheel_has_its_types_and_each_librarys_terms() -> None:
    assert resources.files("wpcn").joinpath("py.typed").is_file()
    libraries = [jar for jar in _runtime.jars() if not jar.name.startswith("wpcn-")]
    assert libraries
    for jar in libraries:
        assert list((jar.parents[1] / "licenses" / jar.stem).glob("*LICENSE*")), jar.name


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_examples_in_the_docs_run(page: str, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(ROOT)
    blocks = re.findall(r"```python\n(.*?)```", Path(page).read_text(encoding="utf-8"), re.DOTALL)
    names: dict[str, Any] = {}
    exec("\n".join(blocks), names)  # noqa: S102
    assert np.all(names["result"].has_allocation)


def test_the_manuals_scheduler_outlives_infeasible_slots_and_a_starved_user(
    monkeypatch: pytest.MonkeyPatch,
) -> None:
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    (sample,) = re.findall(r"```python\n(solver = .*?)```", page, re.DOTALL)
    G, H = wpcn.generate(seed=2, draws=800, max_distance="8 m")
    G[3] *= 1e-4
    H[:, 0] *= 1e-30
    monkeypatch.setattr(wpcn, "generate", lambda **_: (G, H))
    names: dict[str, Any] = {"np": np, "wpcn": wpcn, "hardware": HARDWARE}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", wpcn.WpcnWarning)
        exec(sample, names)  # noqa: S102
    assert names["average"][0] < 1e-30 and names["average"].max() > 0.01
