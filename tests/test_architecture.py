import ast
import re
import subprocess
import sys
from collections import Counter

import networkx as nx
import pytest

import clausewise
from clausewise.tools.versions import known_rule_sets
from support import EXAMPLES, ROOT

PACKAGE = ROOT / "engine" / "clausewise"
FLOW = [
    "version errors shipped files",
    "reading",
    "rules",
    "plan",
    "values",
    "trace",
    "case quantity",
    "members",
    "tools",
    "output report",
    "api",
    "batch",
    "page",
    "cli",
    "__init__ __main__",
]
RANK = {part: rank for rank, parts in enumerate(FLOW) for part in parts.split()}
SOURCES = sorted(PACKAGE.rglob("*.py"))


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: path.relative_to(PACKAGE).as_posix())
def test_data_flows_one_way(path):
    own = path.relative_to(PACKAGE).with_suffix("").parts[0]
    imports = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.ImportFrom)]
    used = {node.module.split(".")[1] for node in imports if node.module.startswith("clausewise.")}
    assert {part for part in used if RANK[part] > RANK[own]} == set()


def test_the_engine_knows_no_concrete():
    rule_sets = known_rule_sets()
    names = {
        clause.name
        for rules in rule_sets
        for clause in rules.clauses.values()
        if re.match(r".{1,5}_.{1,4}(_|$)", clause.name)
    }
    names |= {check for rules in rule_sets for check in rules.checks} | {rules.annex.id for rules in rule_sets}
    # The engine has tables with columns. It must not know the member of that name.
    names.remove("column")
    member = re.compile(r"""\b(check|module\.name) (==|!=|in) \(?["']column|\b[Ss]lender|\b[Bb]iaxial""")
    assert [path.name for path in SOURCES if member.search(path.read_text(encoding="utf-8"))] == []
    pattern = re.compile(rf"\b({'|'.join(map(re.escape, names))}|[Cc]oncrete|[Ss]tirrups?)\b")
    found = {(path.name, word) for path in SOURCES for word in pattern.findall(path.read_text(encoding="utf-8"))}
    # An annex covers checks, and two docstrings happen to use these names for something else.
    found = {(file, word) for file, word in found if word not in ("cover", "F_2", "f_cm")}
    # A header by which exports name their members, and the locale of a Word file
    assert found - {("vocabulary.py", "beam"), ("word_styles.py", "DE")} == set()


def test_the_public_names():
    public = {"run", "run_case", "run_many", "Result", "Results", "Quantity", "InputError", "RuleError", "__version__"}
    public |= {"MemberResult"}
    assert {name for name in clausewise.__all__ if getattr(clausewise, name)} == public


@pytest.mark.slow
def test_a_run_loads_none_of_the_heavy_libraries():
    script = (
        "import atexit, sys; heavy = {'polars', 'flask', 'typst', 'jinja2', 'xlsxwriter', 'clausewise.quantity'};"
        "atexit.register(lambda: print(heavy & set(sys.modules), file=sys.stderr)); import clausewise.__main__"
    )
    case = EXAMPLES / "benchmarks" / "rectangle-shear-de.yaml"
    assert subprocess.run([sys.executable, "-c", script, "run", case], capture_output=True).stderr.strip() == b"set()"


def test_no_modules_import_each_other_in_a_circle():
    modules = {
        ".".join(p.relative_to(PACKAGE.parent).with_suffix("").parts): p for p in SOURCES if p.stem != "__init__"
    }
    graph = nx.DiGraph()
    for name, path in modules.items():
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ImportFrom):
                imported = {node.module, *(f"{node.module}.{alias.name}" for alias in node.names)}
                graph.add_edges_from((name, other) for other in imported & modules.keys())
    assert list(nx.simple_cycles(graph)) == []


def test_a_class_name_means_one_thing():
    trees = [ast.parse(path.read_bytes()) for path in SOURCES]
    names = Counter(node.name for tree in trees for node in tree.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1 and not name.startswith("_")] == []


@pytest.mark.slow
def test_a_run_parses_only_the_files_that_its_check_reaches():
    script = (
        "import sys, clausewise; from clausewise.rules import model; read, seen = model.read_tree, [];"
        "model.read_tree = lambda data, name, faults: seen.append(name) or read(data, name, faults);"
        "clausewise.run_case(sys.argv[1]); print(*sorted(name.rpartition('/')[2] for name in seen))"
    )
    case = EXAMPLES / "benchmarks" / "rectangle-shear-de.yaml"
    parsed = subprocess.run([sys.executable, "-c", script, case], capture_output=True, text=True).stdout.split()
    assert parsed == ["DE.yaml", "EN.yaml", "bars.yaml", "materials.yaml", "section.yaml", "shear.yaml"]
