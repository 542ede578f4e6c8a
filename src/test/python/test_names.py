"""The package's public names, and the order of its modules."""

import ast
import dataclasses
import graphlib
import inspect
import typing
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import wpcn


def signature(name: str, function: Any) -> Iterator[str]:
    """A line for each parameter, with its place or kind and its default."""
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        where = place if each.kind is each.POSITIONAL_OR_KEYWORD else each.kind.description
        yield f"{name}({where}: {each.replace(annotation=each.empty)})"


def public_names() -> Iterator[str]:
    for name in wpcn.__all__:
        yield name
        found = getattr(wpcn, name)
        if inspect.isfunction(found):
            yield from signature(name, found)
        elif name == "Options" or dataclasses.is_dataclass(found):
            yield from (f"{name}.{key}" for key in typing.get_type_hints(found))
        elif issubclass(found, Exception):
            yield f"{name} is a {found.__base__.__name__}"
        else:
            for key in set(dir(found)) - set(dir(tuple)):
                if not key.startswith("_"):
                    yield f"{name}.{key}"
                    if inspect.isfunction(member := getattr(found, key)):
                        yield from signature(f"{name}.{key}", member)


def test_the_public_names_are_exactly_those_listed() -> None:
    """Lines may be added to the list. One may change only to give a parameter a default."""
    listed = Path(__file__).with_name("public-api.txt").read_text(encoding="utf-8").splitlines()
    assert sorted(public_names()) == listed


def test_no_modules_import_each_other_in_a_circle() -> None:
    files = {file.stem: file for file in Path(wpcn.__file__).parent.glob("*.py")}
    uses: dict[str, set[str]] = {name: set() for name in files}
    for name, file in files.items():
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                start = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                for path in (f"{start}{alias.name}.".split(".") for alias in node.names):
                    if path[0] == "wpcn":
                        uses[name].add(path[1] if path[1] in files else "__init__")
    assert "_java" in uses["_workspace"]
    graphlib.TopologicalSorter(uses).prepare()
