"""The report as one self-contained HTML file, and its fragments for a page that shows them."""

from __future__ import annotations

import base64
import datetime
from functools import cache
from pathlib import Path

import jinja2
from markupsafe import Markup

from clausewise.members.member import Member
from clausewise.report.content.document import Report
from clausewise.report.content.member import compose
from clausewise.report.language import Language
from clausewise.report.maths.mathml import markup
from clausewise.report.maths.typesetting import symbol_box

_TEMPLATES = Path(__file__).with_name("templates")
FRAGMENTS = (
    "verdict",
    "overview",
    "results",
    "verifications",
    "warnings",
    "sketch",
    "inputs",
    "steps",
    "parts",
    "assumptions",
    "not_checked",
)


def fragments(member: Member, language: Language) -> dict[str, Markup]:
    """Each fragment without its heading, and empty if it has nothing to say. They belong inside `class="cw"`."""
    return _fragments(compose(member, language, datetime.date.today()))


@cache
def stylesheet() -> str:
    """Styles nothing outside an element of the class `cw`."""
    # Without a maths font, which many machines lack, a browser stretches neither brackets nor roots.
    font = base64.b64encode((_TEMPLATES / "maths.woff2").read_bytes()).decode()
    face = f'@font-face {{ font-family: "Clausewise Math"; src: url(data:font/woff2;base64,{font}); }}\n'
    return face + (_TEMPLATES / "report.css").read_text(encoding="utf-8")


def symbol_mathml(symbol: str) -> Markup:
    """For a node's `symbol`."""
    return markup((symbol_box(symbol),))


def document(report: Report) -> str:
    template = _environment().get_template("report.html")
    return template.render(report=report, fragments=_fragments(report), stylesheet=Markup(stylesheet()))


def _fragments(report: Report) -> dict[str, Markup]:
    macros = _environment().get_template("fragments.html").module
    return {name: Markup(getattr(macros, name)(report).strip()) for name in FRAGMENTS}


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["rich"] = markup
    return environment
