"""Writing proofs, and checking results by them."""

import contextlib
import subprocess
from pathlib import Path
from typing import Any

import pytest
from conftest import COMMAND, HARDWARE, Links, as_json, assert_same

import wpcn
from wpcn import _batch


@pytest.fixture
def proof(tmp_path: Path) -> Path:
    return tmp_path / "proof.jsonl"


@pytest.mark.parametrize(
    "options",
    [
        {"objective": "max-min", "antenna_power": 1},
        {"method": "fast", "phase_bits": 2},
        {"utility": "harvested-power", "objective": "min-power"},
    ],
)
def test_a_proof_establishes_its_result_and_no_better_one(
    links: Links, proof: Path, options: Any
) -> None:
    G, H = links
    solver = wpcn.Solver(**HARDWARE | options)
    result = solver.solve(G, H, proof=proof)
    assert_same(result, solver.solve(G, H))
    wpcn.verify(G, H, result, proof=proof, **HARDWARE | options)
    with pytest.raises(wpcn.VerificationError, match="The result fails: step"):
        wpcn.verify(1.1 * G, H, result, proof=proof, **HARDWARE | options)
    with pytest.raises(wpcn.VerificationError, match="breaks the constraint energy of user"):
        wpcn.verify(0.5 * G, H, result, proof=proof, **HARDWARE | options)


@pytest.mark.parametrize(
    ("options", "factor"),
    [({}, 1.001), ({"utility": "harvested-power", "objective": "min-power"}, 0.999)],
)
def test_a_value_that_the_allocation_does_not_give_fails(
    draws: Links, proof: Path, options: Any, factor: float
) -> None:
    result = wpcn.solve(*draws, proof=proof, **HARDWARE | options)
    result.value[2] *= factor
    with pytest.raises(wpcn.VerificationError, match="1 of 6 .* Draw 2: it claims the value"):
        wpcn.verify(*draws, result, proof=proof, **HARDWARE | options)


def test_a_batch_has_the_commands_proofs_in_the_order_of_its_draws(
    draws: Links, proof: Path, tmp_path: Path
) -> None:
    G, H = draws
    G[1] *= 1e-3
    G[3, 0, 0, 0] = float("nan")
    with pytest.warns(wpcn.WpcnWarning, match="1 of 6 draws could not be solved"):
        result = wpcn.solve(G, H, **HARDWARE, proof=proof, threads=3)
    assert result.status[:4].tolist() == ["optimal", "infeasible", "optimal", "invalid"]
    wpcn.verify(G, H, result, proof=proof, **HARDWARE)
    problems, theirs = tmp_path / "problems.jsonl", tmp_path / "theirs.jsonl"
    lines = [as_json(g, h, HARDWARE).replace("NaN", "null") for g, h in zip(G, H, strict=True)]
    problems.write_text("\n".join(lines))
    subprocess.run(
        [COMMAND, "solve", problems, "--proof", theirs], capture_output=True, check=False
    )
    assert proof.read_text() == theirs.read_text()
    lines = proof.read_text().splitlines()
    proof.write_text("\n".join([lines[0], lines[2], lines[1], *lines[3:]]))
    with pytest.raises(wpcn.VerificationError, match="2 of 6 draws fail. Draw 1: ") as caught:
        wpcn.verify(G, H, result, proof=proof, **HARDWARE)
    assert list(caught.value.faults) == [1, 2]


def test_bad_input_is_no_failed_proof(draws: Links, links: Links, proof: Path) -> None:
    result = wpcn.solve(*links, **HARDWARE, proof=proof)
    text = proof.read_text()

    def refuses(message: str, *arguments: Any, file: Any = proof) -> None:
        with pytest.raises(ValueError, match=message) as caught:
            wpcn.verify(*arguments, proof=file, **HARDWARE)
        assert caught.type is ValueError

    refuses("proof: must be the name of a file", *links, result, file=True)
    refuses("absent.jsonl", *links, result, file=proof.with_name("absent.jsonl"))
    refuses("result: must be what solve returned", *links, [result])
    refuses("result: has 1 draws, but G has 6", *draws, result)
    refuses("result: does not fit the channels", links[0][:2], links[1][:2], result)
    for content, message in ((text[:99], "proof 1"), ("", "is missing"), (2 * text, "proof 2")):
        proof.write_text(content)
        refuses(message, *links, result)


def test_a_failed_solve_leaves_the_old_proof(
    draws: Links, links: Links, proof: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    proof.write_text("old")
    for channels in (links, draws):
        with pytest.raises(ValueError, match="method: paper"):
            wpcn.solve(*channels, **HARDWARE, proof=proof, method="paper", max_beams=1)
        with pytest.raises(ValueError, match="proof: .*folder"):
            wpcn.solve(*channels, **HARDWARE, proof=proof.parent)

    def interrupt(count: int) -> None:
        if count:
            raise KeyboardInterrupt

    monkeypatch.setattr(_batch, "_progress_bar", lambda *_: contextlib.nullcontext(interrupt))
    with pytest.raises(KeyboardInterrupt):
        wpcn.solve(*(link[[0] * 10000] for link in draws), **HARDWARE, proof=proof)
    assert list(proof.parent.iterdir()) == [proof] and proof.read_text() == "old"
