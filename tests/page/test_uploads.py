import io
import struct
import tempfile
import zipfile

import openpyxl
import pytest

from clausewise.page import uploads


@pytest.fixture
def post(client, query):
    def post(data, name="forces.xlsx", lang="en", **form):
        return client.post("/table" + query(lang=lang), data={"file": (io.BytesIO(data), name), **form})

    return post


def workbook(**cells):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for place, value in {"A1": "V_Ed [kN]", "A2": 343.25, **cells}.items():
        book.active[place] = value
    book.save(file)
    return file.getvalue()


def padded(size):
    file = io.BytesIO(workbook())
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * size)
    return file.getvalue()


def test_a_workbook_is_designed_and_nothing_stays_on_disk(post, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    assert "12.84" in post(workbook(), "../../forces.xlsx").json["html"]
    assert list(tmp_path.iterdir()) == []


def test_the_answer_is_in_the_pages_language(post):
    html = post(b"V_Ed [kN]\n343.25\n", lang="de").json["html"]
    assert "12,84" in html
    assert "Maßgebende Zeilen" in html


def test_the_verdict_names_what_is_to_be_placed_and_its_row(post):
    html = post(b"member,V_Ed [kN],b_w [cm]\nA,200,12\nA,343.25,30\n").json["html"]
    assert "OK, provided that you place" in html
    assert '<th scope="row">A</th><td>1</td>' in html
    assert "<td>12.84</td><td>2</td>" in html


def test_a_refused_row_is_not_an_ok_table(post):
    html = post(b"member,V_Ed [kN]\n<b>1</b>,343.25\n2,<i>\n").json["html"]
    assert "Incomplete" in html
    assert "&lt;b&gt;1" in html
    assert "<b>" not in html
    assert "<i>" not in html


def test_the_decimal_mark_and_the_sheet_can_be_chosen(post):
    assert "12.84" in post(b"member;V_Ed [kN]\n1;343,250\n", decimal_mark=",").json["html"]
    assert "no sheet 'Other'" in post(workbook(), sheet="Other").text


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "forces.xlsx: "),
        (b"a,b\n1,2\n", "forces.xlsx: "),
        (b"PK\x03\x04 and no more", "damaged"),
        (b"PAR1", "does not read this kind"),
        (workbook(XFD1048576=1), "row 1048576 and column 16384"),
    ],
    ids=["empty", "no inputs", "damaged", "parquet", "stray cell"],
)
def test_a_refusal_names_the_users_file_and_no_folder(post, data, words):
    reply = post(data)
    assert (reply.status_code, reply.mimetype) == (422, "text/plain")
    assert words in reply.text
    assert tempfile.gettempdir() not in reply.text


@pytest.mark.slow
@pytest.mark.parametrize(("size", "status"), [(uploads.MAX_TABLE_BYTES + 1, 422), (uploads.MAX_REQUEST_BYTES, 413)])
def test_a_large_file_is_refused(post, size, status):
    reply = post(b"1" * size)
    assert reply.status_code == status
    assert "limit of 10 MB" in reply.text


def test_a_workbook_is_measured_unpacked_whatever_it_states(post, monkeypatch):
    monkeypatch.setattr(uploads, "MAX_UNPACKED_BYTES", 2 * uploads.MB)
    assert post(padded(uploads.MB)).status_code == 200
    honest = padded(3 * uploads.MB)
    understated = honest.replace(struct.pack("<I", 3 * uploads.MB), struct.pack("<I", 10))
    for data in (honest, understated):
        assert "Unpacked, the workbook is larger than the limit of 2 MB" in post(data).text
    sections = (io.BytesIO(honest), "sections.xlsx")
    assert "sections.xlsx: Unpacked" in post(workbook(), sections=sections).text


def test_a_request_without_a_file_is_refused(client, query):
    for route in ("/open", "/table"):
        reply = client.post(route + query())
        assert (reply.status_code, reply.text) == (422, "Choose a file first.")
