"""The routes. All of them take the case as the fields of the form."""

from __future__ import annotations

import base64
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import wraps

from flask import Flask, Response, current_app, redirect, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from clausewise.batch import profile_names
from clausewise.batch.design.summary import ENVELOPE, GOVERNING, SCHEDULE, result_title
from clausewise.errors import ClausewiseError, Fault, InputError, Phrase
from clausewise.members.calculating import calculate_file
from clausewise.members.member import Member
from clausewise.page import guards, levels, uploads
from clausewise.page.draft import (
    PART_REST_KEYS,
    REST_KEYS,
    Draft,
    draft_from_address,
    draft_from_fields,
    draft_from_file,
)
from clausewise.page.editing import with_another, without_level
from clausewise.page.levels import LOAD, PART
from clausewise.page.offer import OnOffer, examples
from clausewise.page.opened import LOST, Shelf, admit, is_annex, uploaded_file
from clausewise.page.plot import UTILISATION
from clausewise.page.switching import changes, switched, with_offered
from clausewise.page.view import Screen
from clausewise.page.wording import Wording
from clausewise.reading.text import MAX_FILE_BYTES
from clausewise.report import Kind, render_report
from clausewise.report.formats.html import fragments, stylesheet
from clausewise.report.language import languages
from clausewise.rules.library import annex_id, with_opened
from clausewise.rules.model import RuleFile

_MEMBERS_SHOWN = 100
_MAX_FAULTS_SHOWN = 20
_ANNEX_LOST = 409
_REPORT_TYPES = {
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}


def create_app() -> Flask:
    app = Flask(__name__)
    app.config["MAX_CONTENT_LENGTH"] = uploads.MAX_REQUEST_BYTES
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(
        UTILISATION=UTILISATION,
        REST_KEYS=REST_KEYS,
        PART_REST_KEYS=PART_REST_KEYS,
        levels=levels,
        result_title=result_title,
        MAX_FILE_BYTES=MAX_FILE_BYTES,
        uploads=uploads,
        profiles=profile_names,
    )
    app.extensions["shelf"] = Shelf()
    # One report at a time, since each takes much memory while it is made.
    app.extensions["reporter"] = ThreadPoolExecutor(max_workers=1)
    app.before_request(guards.refuse_foreign)
    app.after_request(guards.add_headers)
    app.register_error_handler(ClausewiseError, _refusal)
    app.register_error_handler(HTTPException, _failure)
    app.get("/")(_with_annexes(_page))
    app.get("/report.css")(_report_style)
    app.get("/case.yaml")(_with_annexes(_case_file))
    app.get("/report.<any(pdf, docx):kind>")(_with_annexes(_report))
    app.post("/open")(_with_annexes(_open))
    app.post("/annex")(_annex_again)
    app.post("/table")(_with_annexes(_table))
    app.post("/table.<any(pdf, docx):kind>")(_with_annexes(_table_report))
    return app


def _with_annexes(route: Callable[..., ResponseReturnValue]) -> Callable[..., ResponseReturnValue]:
    """Nothing is calculated while an opened annex is missing: another might answer to its id."""

    @wraps(route)
    def answer(**arguments: str) -> ResponseReturnValue:
        opened = _opened()
        is_lost = len(opened) < len(_draft().opened)
        if is_lost and route is not _page and route is not _open:
            return Response(_wording().fault(LOST), _ANNEX_LOST, mimetype="text/plain")
        with with_opened(list(opened.values())):
            return route(**arguments)

    return answer


def _page() -> ResponseReturnValue:
    offer, draft, say = OnOffer(), _draft(), _wording()
    if not draft.check or "start" in request.args:
        start = replace(offer.start(draft.check, draft.annex), opened=draft.opened)
        # At the bare address, the browser goes on to what it has kept.
        return redirect(start.address(lang=say.language.code, resume="" if draft.check or draft.annex else "1"))
    draft = offer.spelt_as_offered(draft)
    if check := request.args.get("switch"):
        kept = draft_from_address(address) if (address := request.args.get("kept")) else None
        old, draft = draft, switched(offer, draft, check, kept)
        offered = with_offered(offer, old, draft)
        is_changed = kept and (changes(kept, draft) or kept.annex != draft.annex)
        before = replace(kept, opened=draft.opened).address() if kept and is_changed else ""
        return redirect(
            draft.address(lang=say.language.code, before=before, offered=offered.address() if offered else "")
        )
    if (edit := request.args.get("edit")) in (PART, LOAD, "remove"):
        plan = offer.nearest_plan(draft.check_at(draft.at), draft.annex)
        draft = without_level(draft) if edit == "remove" else with_another(draft, edit, plan, say.language)
        return redirect(draft.address(lang=say.language.code))
    screen = Screen(offer, draft, request.args, request.args.getlist("with"), _opened())
    shown = fragments(member, say.language) if (member := screen.subject) else {}
    starts = [replace(example, opened=draft.opened) for example in examples() if example.check == draft.check]
    html = render_template("page.html", screen=screen, fragments=shown, say=say, examples=starts, languages=languages())
    return html, _ANNEX_LOST if screen.lost else 200


def _report_style() -> Response:
    return Response(stylesheet(), mimetype="text/css")


def _case_file() -> Response:
    """Faulty inputs are saved too: work that is not finished must not be lost."""
    return _download(_draft().saved().encode(), "application/yaml", "case.yaml")


def _report(kind: Kind) -> Response:
    if request.args.get("view") == "table" and not _draft().levels:
        raise InputError(Fault(Phrase("Choose a file first.")))
    return _rendered(calculate_file(_draft().case()), kind)


def _table_report(kind: Kind) -> Response:
    return _rendered(_table_job().for_a_report(_wording().language), kind)


def _rendered(member: Member, kind: Kind) -> Response:
    lang = _wording().language.code
    report = current_app.extensions["reporter"].submit(render_report, member, kind, lang=lang, apart=True).result()
    return _download(report, _REPORT_TYPES[kind], f"report.{kind}")


def _open() -> Response:
    """Answers with the address of the uploaded case, or with that of the present case under the uploaded annex."""
    upload, opened, lang = _upload(), _opened(), _wording().language.code
    file = uploaded_file(upload.name, upload.data)
    if is_annex(file) or "as_annex" in request.form:
        digests = (*admit(file, opened), current_app.extensions["shelf"].put(file))
        address = replace(_draft(), annex=annex_id(file), opened=digests).address(lang=lang, view="opened")
        return Response(address, mimetype="text/plain", headers={"Annex-Digest": digests[-1]})
    draft = replace(draft_from_file(upload.data, upload.name), opened=tuple(opened))
    return Response(draft.address(lang=lang), mimetype="text/plain")


def _annex_again() -> str:
    """For the browser to hand back an annex that the server has forgotten."""
    upload = _upload()
    file = uploaded_file(upload.name, upload.data)
    admit(file, {})
    return str(current_app.extensions["shelf"].put(file))


def _opened() -> dict[str, RuleFile]:
    shelf: Shelf = current_app.extensions["shelf"]
    return shelf.find(_draft().opened)


def _table_job() -> uploads.TableJob:
    sections = _upload("sections") if "sections" in request.files else None
    sheet, mark = (request.form.get(name, "").strip() or None for name in ("sheet", "decimal_mark"))
    return uploads.TableJob(_draft(), _upload(), sections, sheet, mark)


def _table() -> dict[str, str]:
    summary, workbook = _table_job().run()
    governing = summary.governing(_MEMBERS_SHOWN)
    rule = SCHEDULE if summary.scheduled else ENVELOPE if summary.enveloped else GOVERNING
    html = render_template("governing.html", summary=summary, governing=governing, rule=rule, say=_wording())
    return {"html": html, "workbook": base64.b64encode(workbook).decode()}


def _draft() -> Draft:
    return draft_from_fields(request.args)


def _wording() -> Wording:
    known = languages()
    wished = request.args.get("lang") or request.accept_languages.best_match(known)
    return Wording(wished if wished in known else known[0])


def _upload(field: str = "file") -> uploads.Upload:
    if not (file := request.files.get(field)):
        raise InputError(Fault(Phrase("Choose a file first.")))
    return uploads.Upload(file.filename or "", file.read())


def _download(data: bytes, kind: str, name: str) -> Response:
    return Response(data, mimetype=kind, headers={"Content-Disposition": f"attachment; filename={name}"})


def _refusal(error: ClausewiseError) -> Response:
    lines = map(_wording().placed_fault, error.faults[:_MAX_FAULTS_SHOWN])
    return Response("\n".join(lines), 422, mimetype="text/plain")


def _failure(error: HTTPException) -> Response:
    say, text = _wording(), error.name
    if isinstance(error, RequestEntityTooLarge):
        text = say.language(uploads.too_large())
    elif error.code == 500:
        text = say("clausewise has met an error of its own. The window in which it runs shows the details.")
    return Response(text, error.code, mimetype="text/plain")
