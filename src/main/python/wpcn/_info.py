"""What wpcn runs on."""

import json
from typing import Any

from wpcn import _java
from wpcn._errors import snake_case


def info() -> dict[str, Any]:
    """The version, Java and the linear algebra in this process, as `wpcn info --json` has them."""
    with _java.translated():
        found = json.loads(str(_java.bridge("Installation").describe()))
    return {snake_case(key): value for key, value in found.items()}
