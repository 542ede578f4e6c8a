"""Checks that every local link in Markdown pages leads to a file, and to a heading that it has.

Usage: check_links.py ROOT PAGE...

A link may not leave ROOT. Links to other hosts are not followed.
"""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from pathlib import Path
from urllib.parse import unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token

HTML_LINK = re.compile(r"""\b(?:href|src)=["']([^"']*)""")


@cache
def parse(page: Path) -> list[Token]:
    return MarkdownIt().enable("table").parse(page.read_text(encoding="utf-8"))


def links(tokens: list[Token]) -> Iterator[str]:
    for token in tokens:
        if token.type in ("html_block", "html_inline"):
            yield from HTML_LINK.findall(token.content)
        yield from (str(token.attrs[key]) for key in ("href", "src") if key in token.attrs)
        yield from links(token.children or [])


def anchors(page: Path) -> Iterator[str]:
    """The headings as GitHub names them: lower case, no punctuation, and repeats numbered."""
    seen: Counter[str] = Counter()
    tokens = parse(page)
    for opening, heading in pairwise(tokens):
        if opening.type == "heading_open":
            words = (t.content for t in heading.children or [] if t.type in ("text", "code_inline"))
            name = re.sub(r"[^\w\- ]", "", "".join(words).lower()).replace(" ", "-")
            yield f"{name}-{seen[name]}" if seen[name] else name
            seen[name] += 1


def fault(root: Path, page: Path, link: str) -> str | None:
    """Why the link is dead, or None if it is not."""
    url = urlsplit(link)
    if url.scheme or url.netloc:
        return None
    target = (page.parent / unquote(url.path) if url.path else page).resolve()
    if not target.is_relative_to(root):
        return "leaves the project"
    if not target.exists():
        return "leads to no file"
    if url.fragment and target.suffix == ".md" and unquote(url.fragment) not in anchors(target):
        return "leads to no heading"
    return None


def main(root: Path, pages: list[Path]) -> int:
    found = [(page, link) for page in pages for link in links(parse(page))]
    dead = [f"{page}: {link} {why}" for page, link in found if (why := fault(root, page, link))]
    for line in dead:
        print(f"error: {line}", file=sys.stderr)
    print(f"{len(found)} links in {len(pages)} pages, {len(dead)} dead.")
    return 1 if dead else 0


if __name__ == "__main__":
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1]).resolve(), [Path(name) for name in sys.argv[2:]]))
