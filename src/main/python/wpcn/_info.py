"""What wpcn runs on."""

import json
from typing import Any

from wpcn import _guest, _java
from wpcn._errors import snake_case


@_guest.uses_java
def info() -> dict[str, Any]:
    """The version, Java and the linear algebra in this process, as `wpcn info --json` has them."""
    with _java.translated():
        installation = _java.bridge("Installation")
        _java.require_room()
        found = json.loads(str(installation.describe()))
    return {snake_case(key): value for key, value in found.items()}
