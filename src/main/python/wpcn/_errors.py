"""Java's errors and warnings, in the words of a Python caller."""

import re
import sys
import warnings
from types import FrameType
from typing import Any

_BAD_INPUT = {"InputException", "InvalidProblemException", "ScenarioException"}

_LINKS = {"downlink": "G", "uplink": "H"}

#: What Java says to those who bring files or use Maven, and what a Python caller needs in its place.
_PHRASES = {
    r"; give it here or under defaults": "",
    r"\bdefaults\.(?=[a-z])": "",
    r"users\[0\]\.uplink: is missing;": "H: is missing; give it or reciprocal=True, as",
    r"\bcells whose first is\b": "matrices, of which the first is",
    r"^--(\w+)-gain: \w+_gain is\b": r"\1_gain: has the shape",
    r"make a harvester file from measurements with wpcn fit .*": (
        'for measurements in a CSV file, give harvester=wpcn.fit(file, model="table")'
    ),
}

# Text in quotes is the user's own, and a file's name has a slash or a dot beside it.
_NAMES = re.compile(
    r'"(?:[^"\\]|\\.)*"'
    r"|(?<![\w-])--(?P<flag>[a-z][a-z0-9-]*)"
    r"(?:[ =](?P<value>\w+(?:,\w+)+|-?\d(?:\.?\w)*|FILE|point|comma|table)\b)?"
    r"|(?<![\w/\\-])(?P<key>[a-z]{3,}(?:[A-Z][a-z]+)+)(?![\w/\\-]|\.(?:json|csv)\b)"
)
_SWITCHES = {"receive_by_transmit", "reciprocal", "power_gains"}


class WpcnWarning(UserWarning):
    """Something about the input or the result that may not be what was meant."""


class UnknownKeywordError(TypeError, ValueError):
    """A TypeError as for any Python function, and a ValueError as for all other bad input."""


def snake_case(key: str) -> str:
    return re.sub("([A-Z])", r"_\1", key).lower()


def camel_case(keyword: str) -> str:
    return re.sub("_([a-z])", lambda match: match[1].upper(), keyword)


def reword(text: str) -> str:
    """Puts keywords where a message has JSON paths and flags."""
    for phrase, replacement in _PHRASES.items():
        text = re.sub(phrase, replacement, text)
    text = re.sub(r"\busers(\[\d+\])\.(\w+)", lambda m: _LINKS.get(m[2], m[2]) + m[1], text)
    text = _NAMES.sub(_keyword, text)
    return re.sub(r'(\w=(?:"[^"]*"|\w+)) (?=[a-z_]+=)', r"\1, ", text)


def _keyword(match: re.Match[str]) -> str:
    if match["flag"]:
        name = match["flag"].replace("-", "_")
        if value := match["value"]:
            return f"{name}={value}" if value.isdecimal() else f'{name}="{value}"'
        is_subject = match.string.startswith(":", match.end())
        return f"{name}=True" if name in _SWITCHES and not is_subject else name
    return snake_case(match["key"]) if match["key"] else match[0]


def translate(error: Any) -> Exception:
    """The Python exception for a Java one, with no Java stack trace."""
    kind, message = str(error.getClass().getSimpleName()), str(error.getMessage())
    if kind in _BAD_INPUT:
        return ValueError(reword(message))
    if kind == "OutOfMemoryError":
        return MemoryError(
            "Java is out of memory; solve fewer draws at once, "
            "or set JAVA_OPTS=-Xmx16g, say, before the first call"
        )
    return RuntimeError(f"a fault in wpcn; please report it with the input: {kind}: {message}")


def warn(text: str) -> None:
    """Warns of something that Java has put in its own words."""
    warn_verbatim(reword(text))


def warn_verbatim(text: str) -> None:
    """Warns at the line of the user's code that called wpcn."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__name__", "").split(".")[0] in ("wpcn", "contextlib"):
        frame, level = frame.f_back, level + 1
    warnings.warn(text, WpcnWarning, stacklevel=level)
