import codecs
import subprocess
import sys

import pytest

from clausewise.reading.tree import read_tree
from support import EXAMPLES, cli

TEXT = (EXAMPLES / "benchmarks" / "rectangle-shear-de.yaml").read_text(encoding="utf-8")
GERMAN = TEXT.replace("cm^2", "cm²").replace("Rectangle in shear", "Träger über Stütze")


def tree_of(text):
    faults = []
    return read_tree(text.encode(), "f.yaml", faults), [str(fault) for fault in faults]


def test_scalars_stay_as_typed():
    tree, faults = tree_of("eq: 6.20\nannex: NO\nid: 010\nat: 1:30\nnothing: ~")
    assert ([entry.text for entry in tree.entries.values()], faults) == (["6.20", "NO", "010", "1:30", "~"], [])


def test_a_key_given_twice_names_both_lines():
    assert tree_of("a: 1\nb: 2\na: 3")[1] == ["f.yaml:3: a: Given twice, first in line 1. Remove one of the two."]


@pytest.mark.parametrize(
    "data",
    [
        *(GERMAN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        codecs.BOM_UTF16_BE + GERMAN.encode("utf-16-be"),
        GERMAN.replace("\n", "\r\n").encode("utf-16"),
        GERMAN.replace("\n", "\r").encode(),
        GERMAN.replace("\n  ", "\n\t").replace(": ", ":\t").encode(),
        GERMAN.replace(" ", "\u00a0").encode(),
        GERMAN.replace("\n", "  \n\n").encode(),
        f"---\n{GERMAN}---\n".encode(),
        GERMAN.rstrip().encode() + b"\x1a",
    ],
    ids=range(14),
)
def test_a_case_reads_the_same_however_it_is_saved(tmp_path, data):
    (tmp_path / "case.yaml").write_bytes(data)
    record = cli("run", tmp_path / "case.yaml", "--json").json
    assert record["title"].startswith("Träger über Stütze")
    assert record["values"]["a_sw_req"]["value"] == pytest.approx(12.84, abs=0.005)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"# only a remark\n", "empty"),
        (b"- 1\n- 2\n", "Expected names with values"),
        (b"check: [shear\n", "not valid YAML"),
        (b"check: shear\n---\ncheck: shear\n", "second YAML document"),
        (b"check: !!python/name:os.system x\n", "tags"),
        (b"check: *nowhere\n", "no anchor"),
        (b"a: &a [*a]\n", "no anchor"),
        (b"PK\x03\x04\x81\x8d\x00\xff", "not text"),
        (TEXT.replace("h: 50", "h:50").encode(), "case.yaml:10: This is not valid YAML"),
        (b"format: 2\n" + TEXT.encode(), "Update clausewise"),
    ],
    ids=range(11),
)
def test_what_is_no_case_is_refused(tmp_path, data, cause):
    (tmp_path / "case.yaml").write_bytes(data)
    outcome = cli("run", tmp_path / "case.yaml")
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err


def test_a_missing_file_and_a_folder_are_refused(tmp_path):
    assert "No such file" in cli("run", tmp_path / "none.yaml").err
    assert "folder" in cli("run", tmp_path).err


LAUGHS = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 12)
)
PAST_THE_LIMITS = {
    "limit of 512 kB": "#" * 5_000_000,
    "limit of 30 levels": "a: " + "[" * 200_000,
    "limit of 30000, aliases counted in full": LAUGHS,
    "aliases than the limit of 200": "a: &a x\nb: [" + "*a, " * 1000 + "]",
    "entries than the limit of 30000": "a: [" + "1," * 200_000 + "]",
}


@pytest.mark.slow
@pytest.mark.parametrize("cause", PAST_THE_LIMITS)
def test_a_file_past_a_limit_is_refused(write, cause):
    outcome = cli("lint", write("big.yaml", PAST_THE_LIMITS[cause]))
    assert outcome.status == 2
    assert cause in outcome.err


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="The cap on memory is set through Linux's limits.")
def test_those_refusals_fit_into_a_gigabyte(write, annex):
    files = [write(f"{index}.yaml", text) for index, text in enumerate(PAST_THE_LIMITS.values())]
    files.append(annex("override: {shear.k_1: {formula: 9**9**9**9, source: S}}"))
    capped = "import resource; resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30)); import clausewise.__main__"
    done = subprocess.run([sys.executable, "-c", capped, "lint", *files], capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("error: ")) == (2, len(files))
    assert [cause for cause in [*PAST_THE_LIMITS, "no finite real number"] if cause not in done.stderr] == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("inputs:\n  h: 1 m\n  # a remark\n   d: 1 m\n", "Line 2 is indented by 2 and line 4 by 3."),
        ("inputs:\n  h: 1 m\nd: 1 m\n  b: 1 m\n", "Line 3 is indented by 0 and line 4 by 2."),
        ('annex: "C:\\Users\\me\\XX.yaml"', "Write a path without them"),
        ("check: shear\ntitle: Träger #3", "f.yaml:2: '#3' would be dropped as a comment."),
    ],
)
def test_a_slip_in_editing_is_named(text, words):
    (fault,) = tree_of(text)[1]
    assert words in fault


def test_a_number_sign_in_quotes_or_in_a_comment_is_no_slip():
    tree, faults = tree_of("a: 'Beam #3'\nb: Beam # 3\nc: Beam#3\n#4")
    assert ([entry.text for entry in tree.entries.values()], faults) == (["Beam #3", "Beam", "Beam#3"], [])
