"""JSON Schemas for editors, from the shapes that the loader checks files against."""

import json

from clausewise.rules import formats
from clausewise.rules.case_format import CASE
from clausewise.rules.compat.retired_keys import with_retired_keys

SHAPES = {"case": CASE, "clause": with_retired_keys(formats.MODULE), "annex": with_retired_keys(formats.ANNEX)}


def schema_text(kind: str) -> str:
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": f"clausewise {kind} file"}
    return json.dumps({**head, **SHAPES[kind].schema()}, indent=1) + "\n"
