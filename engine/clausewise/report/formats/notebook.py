"""A calculation as the output of a notebook's cell."""

from __future__ import annotations

import hashlib
import re

from clausewise.members.member import Member
from clausewise.report import render_report
from clausewise.report.formats.html import stylesheet

_BODY = re.compile(r"<body[^>]*>(.*)</body>", re.DOTALL)
_ANCHOR = re.compile(r'(<[^<>]* (?:id="|href="#))')
_STYLE = """
.cw.cw-notebook { margin: 0; padding: 0.5em 1em; font-size: 14px; }
.cw.cw-notebook .cw-checker { display: none; }
.cw.cw-notebook .cw-table { width: 100%; margin: 0; table-layout: auto; color: inherit; font-size: inherit; }
.cw.cw-notebook .cw-table tr { background: none; }
.cw.cw-notebook :is(th, td):not(.cw-ref) { text-align: left; }
"""


def notebook_html(member: Member) -> str:
    """The HTML report within a page that may hold others."""
    found = _BODY.search(render_report(member, "html").decode())
    assert found
    # A link must not lead to the step of that number in another cell.
    own = hashlib.sha256(found[1].encode()).hexdigest()[:8]
    body = _ANCHOR.sub(rf"\1cw-{own}-", found[1])
    # These two classes keep Jupyter from reading a user's dollar signs as the ends of a formula.
    classes = "cw cw-document cw-notebook tex2jax_ignore mathjax_ignore"
    return f'<style>{stylesheet()}{_STYLE}</style><div class="{classes}">{body}</div>'
