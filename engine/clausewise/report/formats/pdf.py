"""The report as a PDF. Typst gets the content as data, so no text of a user is ever read as markup."""

from __future__ import annotations

import datetime
import json
from pathlib import Path

from clausewise.report.content.document import Report
from clausewise.report.formats.typst_runs import pdf_made_apart, pdf_of
from clausewise.report.maths.boxes import Box

_TEMPLATE = Path(__file__).with_name("templates") / "report.typ"


def pdf(report: Report, day: datetime.date, apart: bool = False) -> bytes:
    inputs = {"report": json.dumps(report, default=_fields), "day": json.dumps([day.year, day.month, day.day])}
    return (pdf_made_apart if apart else pdf_of)(_TEMPLATE.read_bytes(), inputs)


def _fields(content: object) -> dict[str, object]:
    return {**vars(content), "width": content.width} if isinstance(content, Box) else vars(content)
