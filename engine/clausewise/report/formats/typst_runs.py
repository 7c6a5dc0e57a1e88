"""Runs Typst. Only the fonts inside it are used, so that the bytes are the same on every machine."""

from __future__ import annotations

import json
import subprocess
import sys
from typing import Literal

import typst

_RUNS_REMEMBERED = 10
"""Typst keeps all that it has laid out, some 90 MB for a report, until this many runs have not used it."""
_PICTURE = b"""#set page(width: auto, height: auto, margin: 0pt)
#image(bytes(sys.inputs.svg), format: "svg")"""
PIXELS_PER_INCH = 300


def pdf_of(source: bytes, inputs: dict[str, str]) -> bytes:
    compiled = _compiled(source, "pdf", inputs)
    for _ in range(_RUNS_REMEMBERED + 2):
        _compiled(b"", "pdf", {})
    return compiled


def pdf_made_apart(source: bytes, inputs: dict[str, str]) -> bytes:
    """In a process of its own. Laying out a member takes some 600 MB, which a process does not give back."""
    job = json.dumps([source.decode(), inputs]).encode()
    # As a script, this file imports nothing of the package, and so starts at once.
    return subprocess.run([sys.executable, "-P", __file__], input=job, stdout=subprocess.PIPE, check=True).stdout


def png_of(svg: str) -> bytes:
    return _compiled(_PICTURE, "png", {"svg": svg})


def _compiled(source: bytes, kind: Literal["pdf", "png"], inputs: dict[str, str]) -> bytes:
    compiled = typst.compile(
        source, format=kind, ppi=PIXELS_PER_INCH, ignore_system_fonts=True, pdf_tags=False, sys_inputs=inputs
    )
    assert isinstance(compiled, bytes)
    return compiled


if __name__ == "__main__":
    template, data = json.load(sys.stdin.buffer)
    sys.stdout.buffer.write(_compiled(template.encode(), "pdf", data))
