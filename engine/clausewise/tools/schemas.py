"""JSON Schemas for editors, from the shapes that the loader checks files against."""

import json

from clausewise.rules import formats
from clausewise.rules.case_format import CASE

SHAPES = {"case": CASE, "clause": formats.MODULE, "annex": formats.ANNEX}


def schema_text(kind: str) -> str:
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": f"clausewise {kind} file"}
    return json.dumps({**head, **SHAPES[kind].schema()}, indent=1) + "\n"
