"""Saved results are read back whole, and can be verified."""

import csv
import json
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from conftest import HARDWARE, ROOT, Links
from test_many import contents

import wpcn

STORED = ROOT / "src/test/resources/wpcn/internal/cli/stored"
FORMATS = ["json", "jsonl", "npz", "mat", "csv"]
NUMBERS = ("value", "upper_bound", "tau0", "beam_count", "tau", "throughput", "unpowered_users")
TEXTS = ("name", "status", "stop_reason", "objective", "method", "error", "binding_limits")
MATRICES = ("energy_covariance", "beam_direction", "covariance", "precoder", "tau0_grid")


def assert_alike(loaded: Any, result: Any, names: tuple[str, ...]) -> None:
    assert type(loaded) is type(result) and repr(loaded)
    for name in names:
        np.testing.assert_equal(getattr(loaded, name), getattr(result, name), name)


@pytest.mark.filterwarnings("ignore::wpcn.WpcnWarning")
@pytest.mark.parametrize("ending", FORMATS)
@pytest.mark.parametrize(
    "options",
    [
        {"method": "paper", "name": "=µ, 'x'", "csi_error": None, "harvester": None},
        {"gradients": True, "phase_bits": 2, "antenna_power": 1},
    ],
)
def test_what_is_loaded_is_what_was_saved(
    draws: Links, tmp_path: Path, ending: str, options: dict[str, Any]
) -> None:
    G, H = (links[:4].copy() for links in draws)
    G[1] *= 1e-4
    G[2, 0, 0, 0] = np.nan
    batch = wpcn.solve(G, H, **HARDWARE | options)
    assert batch.has_allocation.tolist() == [True, False, False, True]
    uneven = wpcn.solve([G[0, 0], G[0, 1, :, :1]], [H[0, 0], H[0, 1, :1]], **HARDWARE | options)
    first, again = tmp_path / f"first.{ending}", tmp_path / f"again.{ending}"
    for result in (batch, batch[0], uneven):
        result.save(first)
        loaded = wpcn.load(first)
        assert_alike(loaded, result, NUMBERS + TEXTS + (MATRICES if ending != "csv" else ()))
        assert loaded.assumed.keys() == result.assumed.keys()
        if "gradients" in options and ending != "csv" and result is not uneven:
            names = ("downlink_gradient", "antenna_power_gradient", "phase_settings")
            assert_alike(loaded, result, names)
        loaded.save(again)
        assert again.read_bytes()[128:] == first.read_bytes()[128:] or ending == "npz"
        if ending == "npz":
            np.testing.assert_equal(contents(again), contents(first))
    for result in (batch[1], batch[2]):
        result.save(first)
        assert_alike(wpcn.load(first), result, (*TEXTS[:3], "error", "unpowered_users"))
        wpcn.load(first).save(again)


@pytest.mark.parametrize(
    "file",
    [
        *(f"{folder}results.{e}" for folder in ("", "hardware/") for e in FORMATS),
        *(f"proofs/dfdbfb0/results.{e}" for e in ("jsonl", "mat", "npz")),
    ],
)
def test_the_files_of_every_release_are_read(file: str) -> None:
    lines = (STORED / file).with_name("results.jsonl").read_text("utf-8").splitlines()
    for result, stored in zip(wpcn.load(STORED / file), map(json.loads, lines), strict=True):
        assert (result.name, result.status) == (stored["name"], stored["status"])
        if result.has_allocation:
            assert result.value == stored["value"]
            assert result.tau.tolist() == [user["tau"] for user in stored["users"]]
            if not file.endswith("csv"):
                assert result.energy_covariance.imag.tolist() == stored["energyCovariance"]["im"]


def test_a_file_of_the_last_release_is_written_again_byte_for_byte(tmp_path: Path) -> None:
    file = STORED / "proofs/dfdbfb0/results.jsonl"
    for result, line in zip(wpcn.load(file), file.read_text("utf-8").splitlines(), strict=True):
        result.save(tmp_path / "one.json")
        assert (tmp_path / "one.json").read_text("utf-8") == line + "\n"


@pytest.mark.parametrize("ending", FORMATS)
def test_a_foreign_or_damaged_file_is_refused_by_name(
    links: Links, tmp_path: Path, ending: str
) -> None:
    file = tmp_path / f"result.{ending}"
    with pytest.raises(ValueError, match=file.name):
        wpcn.load(file)
    wpcn.solve(*links, **HARDWARE).save(file)
    whole = file.read_bytes()
    for damaged in (b"", b'{"users": []}', whole[: len(whole) // 2]):
        file.write_bytes(damaged)
        with pytest.raises(ValueError, match=file.name):
            wpcn.load(file)


@pytest.mark.parametrize("ending", FORMATS[:-1])
def test_a_saved_file_is_verified_with_or_without_its_proof(
    draws: Links, tmp_path: Path, ending: str
) -> None:
    G, H = draws[0][:3], draws[1][:3]
    G[1] *= 1e-4
    file, proof = tmp_path / f"results.{ending}", tmp_path / "proof.jsonl"
    wpcn.solve(G, H, **HARDWARE, objective="max-min", proof=proof).save(file)
    for given in (None, proof):
        wpcn.verify(G, H, file, **HARDWARE, proof=given)
        with pytest.raises(wpcn.VerificationError, match="breaks the constraint") as broken:
            wpcn.verify(G, H, str(file), **HARDWARE | {"max_power": 1}, proof=given)
        assert {0, 2} <= broken.value.faults.keys()
    with pytest.raises(wpcn.VerificationError, match="claims the value"):
        wpcn.verify(G, H / 2, file, **HARDWARE)
    with pytest.raises(wpcn.VerificationError, match="Draw 1: it says that the problem is infeas"):
        wpcn.verify(G * np.array([1, 1e4, 1])[:, None, None, None], H, file, **HARDWARE)


def test_without_a_proof_users_may_be_left_out_only_under_admission_control(links: Links) -> None:
    options = HARDWARE | {"circuit_power": [5e-6, "20 mW", 5e-6]}
    result = wpcn.solve(*links, **options, admission_control=True)
    wpcn.verify(*links, result, **options, admission_control=True)
    with pytest.raises(wpcn.VerificationError, match="user 1"):
        wpcn.verify(*links, result, **options)


def test_a_table_that_a_spreadsheet_saved_again_is_read(tmp_path: Path) -> None:
    file, expected = tmp_path / "again.csv", wpcn.load(STORED / "results.csv")
    with open(STORED / "results.csv", encoding="utf-8", newline="") as text:
        header, *rows = csv.reader(text)
    with open(file, "w", encoding="utf-8-sig", newline="") as text:
        csv.writer(text, delimiter=";").writerows([map(str.upper, header), *rows, [" "]])
    for loaded, result in zip(wpcn.load(file), expected, strict=True):
        assert_alike(loaded, result, NUMBERS + TEXTS)
    with pytest.raises(AttributeError, match="CSV"):
        _ = expected[0].energy_covariance
