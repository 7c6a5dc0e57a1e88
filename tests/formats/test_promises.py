"""What was saved or written against a release keeps working. The files in the numbered folders are never edited."""

import json
import tarfile
from pathlib import Path

import pytest
import yaml

import clausewise
from clausewise.rules.overlay import load_rules
from clausewise.tools.audit import audit
from clausewise.tools.corrections import corrections
from support import ROOT, cli
from surface import public_names, rule_names

FOLDERS = sorted(Path(__file__).parent.glob("[0-9]*"))
each_format = pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)


def saved(pattern):
    return [path for folder in FOLDERS for path in sorted(folder.glob(pattern))]


def folder_and_name(path):
    return f"{path.parent.name}/{path.name}"


def test_there_are_saved_files():
    assert FOLDERS


@each_format
def test_commands_flags_annexes_results_and_clause_ids_stay(folder):
    assert set((folder / "names.txt").read_text(encoding="utf-8").splitlines()) <= public_names()


@each_format
def test_a_saved_case_holds(folder):
    outcome = cli("verify", folder / "case.yaml")
    assert (outcome.status, outcome.err) == (0, "")


@pytest.mark.slow
@pytest.mark.parametrize("path", saved("annex*.yaml"), ids=folder_and_name)
def test_a_saved_annex_and_its_clause_file_give_their_examples(path):
    outcome = cli("lint", path)
    assert (outcome.status, outcome.err) == (0, "")


@pytest.mark.slow
@pytest.mark.parametrize("path", [*saved("*-beam.yaml"), *saved("*-column.yaml")], ids=folder_and_name)
def test_a_saved_member_opens_whole(path):
    parts = yaml.safe_load(path.read_bytes())["parts"]
    written = [(name, load) for name, part in parts.items() for load in part.get("loads", [None])]
    assert list(clausewise.run_case(path).parts) == written


@pytest.mark.slow
@pytest.mark.parametrize("path", saved("table.yaml"), ids=folder_and_name)
def test_a_table_keeps_the_columns_of_its_results(path, tmp_path):
    def header(table):
        return set(table.read_text(encoding="utf-8-sig").splitlines()[0].split(","))

    outcome = cli("batch", path, path.with_suffix(".csv"), "-o", tmp_path / "results.csv")
    assert outcome.status == 0, outcome.out + outcome.err
    assert header(path.with_name("table-results.csv")) <= header(tmp_path / "results.csv")


@pytest.mark.slow
@each_format
def test_a_saved_record_with_its_own_rules_is_confirmed(folder):
    outcome = cli("audit", folder / "record-own-rules.json")
    assert outcome.status == 0, outcome.out + outcome.err


@each_format
def test_a_saved_record_of_shipped_rules_opens_and_keeps_its_keys(folder):
    outcome = cli("audit", folder / "record.json")
    assert outcome.status == 0, outcome.out + outcome.err
    then = json.loads((folder / "record.json").read_bytes())
    now = clausewise.run_case(folder / "case.yaml").to_dict()
    assert then.keys() <= now.keys()
    assert then["values"].keys() <= now["values"].keys()
    for key in ("trace", "verifications"):
        assert then[key][0].keys() <= now[key][0].keys()


def archived_records():
    for archive in saved("records.tar.xz"):
        with tarfile.open(archive) as tar:
            yield from (pytest.param(archive.parent, tar.extractfile(m).read(), id=m.name) for m in tar)


@pytest.mark.slow
@pytest.mark.parametrize(("folder", "record"), list(archived_records()))
def test_a_saved_record_is_confirmed_or_names_a_correction_of_the_manual(folder, record, tmp_path, monkeypatch):
    monkeypatch.chdir(folder)
    (path := tmp_path / "record.json").write_bytes(record)
    manual = (ROOT / "docs" / "corrections.md").read_text(encoding="utf-8")
    for found in audit(path).values():
        assert bool(found.difference) == bool(found.corrections), found.difference
        assert all(correction.title in manual for correction in found.corrections)


def test_each_correction_names_clauses_that_exist():
    included = {use.module for use in load_rules("EN").included}
    assert {id_ for correction in corrections() for id_ in correction.ids} <= {*rule_names(), *included}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "titles"),
    [
        ("beam-end-tie", ["The bottom bars at an end support carry the tie force"]),
        ("beam-compression-steel-counts", ["Compression bars count where stirrups hold them, and only there"]),
        ("beam-lever-arm-tension", ["Under an axial force, the stirrups work with the real lever arm"]),
        ("torsion-less-shear", ["The strut of a beam is as steep as its longitudinal bars need"]),
    ],
)
def test_the_audit_names_the_correction_that_concerns_a_record_and_both_statuses(name, titles, tmp_path):
    with tarfile.open(FOLDERS[1] / "records.tar.xz") as tar:
        (path := tmp_path / "record.json").write_bytes(tar.extractfile(f"verdict/{name}.json").read())
    assert [correction.title for correction in audit(path)[""].corrections] == titles
    outcome = cli("audit", path)
    assert (outcome.status, "The recorded status is" in outcome.out, "Corrected since" in outcome.out) == (
        1,
        True,
        True,
    )


@pytest.mark.slow
def test_a_twin_of_an_earlier_release_has_the_same_formula_as_its_rule_today(tmp_path):
    with tarfile.open(FOLDERS[1] / "records.tar.xz") as tar:
        (path := tmp_path / "record.json").write_bytes(tar.extractfile("columns/column-tcc53-biaxial.json").read())
    recorded = {step["id"]: step["formula"] for step in json.loads(path.read_bytes())["trace"]}
    found = audit(path)[""]
    today = {step.id: step.formula for step in found.calculation.steps.values()}
    assert (recorded["column.M_iz"], today["column.M_iz"]) == ("N_c * e_iy", "N_c * e_iz")
    assert "column.M_iz" not in " ".join(found.remarks)
    assert "Round-off is no end moment" not in [correction.title for correction in found.corrections]
