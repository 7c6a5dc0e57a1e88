"""Calculation reports in HTML, PDF, Word and Markdown, made from the trace alone."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Literal

from clausewise.errors import Fault, InputError, Phrase, Place
from clausewise.files import replacing

if TYPE_CHECKING:
    from clausewise.members.member import Member
    from clausewise.trace.outline import Depth

Kind = Literal["html", "pdf", "docx", "md"]
_KINDS: dict[str, Kind] = {".html": "html", ".htm": "html", ".pdf": "pdf", ".docx": "docx", ".md": "md"}


def render_report(
    member: Member,
    kind: Kind,
    *,
    lang: str = "en",
    depth: Depth = "short",
    date: str | None = None,
    apart: bool = False,
) -> bytes:
    """`date` is YYYY-MM-DD; by default the day of SOURCE_DATE_EPOCH, or else today.

    `apart` is for a process that lives long: a PDF is then laid out in another.
    """
    from clausewise.report.content.member import compose
    from clausewise.report.language import Language, read_date

    language, day = Language(lang), read_date(date)
    report = compose(member, language, day, depth, kind)
    if kind == "pdf":
        from clausewise.report.formats.pdf import pdf

        return pdf(report, day, apart)
    if kind == "docx":
        from clausewise.report.formats.word import word

        return word(report, day)
    if kind == "md":
        from clausewise.report.formats.markdown import markdown

        return markdown(report).encode()
    from clausewise.report.formats.html import document

    return document(report).encode()


def write_report(
    member: Member, path: Path, *, lang: str = "en", depth: Depth = "short", date: str | None = None
) -> None:
    """The file's ending chooses the format."""
    kind = _KINDS.get(path.suffix.lower())
    if kind is None:
        cause, hint = (
            Phrase("The ending names no kind of report."),
            Phrase("End the name with .pdf, .docx, .html or .md."),
        )
        raise InputError(Fault(cause, Place(str(path)), hint=hint))
    data = render_report(member, kind, lang=lang, depth=depth, date=date)
    with replacing(path) as scratch:
        scratch.write_bytes(data)
