"""Finds the texts that a reader can meet by scanning the source and the rules, and holds the catalogues to them."""

import ast
import re
from string import Formatter

import jinja2
import pytest
import yaml

from clausewise.rules.formats import EVIDENCE
from clausewise.tools.versions import known_rule_sets
from support import CASES, ROOT

PACKAGE = ROOT / "engine" / "clausewise"
CATALOGUES = ROOT / "clauses" / "translations"
LANGUAGES = [folder.name for folder in CATALOGUES.iterdir()]
PROSE = {
    "title",
    "group",
    "note",
    "advice",
    "else",
    "say",
    "refuse",
    "assumptions",
    "not_checked",
    "provide",
    "where",
    "otherwise",
}
PROSE |= {"changed", "means", "not_verified"}
MAY_HOLD_WORDS = {"ref", "source", "edition", "document", "choices"}
NAMED_ENTRIES = {"inputs", "clauses", "verifications", "override", "add"}


def read(path):
    return yaml.load(path.read_bytes(), yaml.BaseLoader)


def one_line(text):
    return " ".join(text.split())


def engine_catalogue(code):
    return CATALOGUES / code / "engine.yaml"


def rule_catalogues(code):
    """One for each clause or annex file. A text that several of those share stands in one."""
    return sorted((CATALOGUES / code).glob("*/**/*.yaml"))


def translations(paths):
    return {one_line(english): text for path in paths for english, text in read(path).items() if english[0] != "_"}


def engine_texts():
    found = set(EVIDENCE.values())
    for path in PACKAGE.rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(call, ast.Call) and getattr(call.func, "id", "") in ("Phrase", "say") and call.args:
                first = call.args[0]
                outcomes = [first.body, first.orelse] if isinstance(first, ast.IfExp) else [first]
                found |= {outcome.value for outcome in outcomes if isinstance(outcome, ast.Constant)}
    for path in PACKAGE.glob("page/templates/*.html"):
        for call in jinja2.Environment().parse(path.read_text(encoding="utf-8")).find_all(jinja2.nodes.Call):
            if getattr(call.node, "name", "") == "say":
                found.add(call.args[0].value)
    # The page offers the examples by their titles. One without a translation shows as it is.
    titles = {read(path).get("title") for path in CASES} & read(engine_catalogue("de")).keys()
    return set(map(one_line, found | titles))


def texts_in(tree, key=""):
    if isinstance(tree, list):
        for member in tree[:1] if key in ("positive", "negative") else tree:
            yield from texts_in(member, key)
    elif isinstance(tree, dict):
        for name, member in tree.items():
            if key in NAMED_ENTRIES:
                yield from texts_in(member)
            elif name == "label":
                yield from [member] * ("module" in tree or "check" in tree)
            elif name == "refs":
                yield from texts_in(list(member.values()), "ref")
            elif name in ("says", "refuses"):
                yield from map(one_line, member.values())
            elif name not in ("examples", "example", "options", "sketch", "rows", "with", "signs", "takes", "names"):
                yield from texts_in(member, name)
    elif key in (*PROSE, "warn", "positive", "negative") or (key in MAY_HOLD_WORDS and re.search("[a-z]{2}", tree)):
        yield one_line(tree)


def rule_texts():
    files = [path for path in (ROOT / "clauses").rglob("*.yaml") if CATALOGUES not in path.parents]
    texts = {text for tree in map(read, files) if "module" in tree or "annex" in tree for text in texts_in(tree)}
    # A value that is a word is shown by its name, not by a symbol.
    clauses = [clause for rules in known_rule_sets() for clause in rules.clauses.values()]
    return texts | {clause.name for clause in clauses if clause.choices or clause.is_text}


@pytest.mark.slow
def test_the_scans_find_texts_of_every_kind():
    assert {"Checked by", "Did you mean {name}?", "one secondary source", "Examples"} <= engine_texts()
    assert {"Size factor", "Table 3.1", "not_required", "compression", "stirrups", "Germany"} <= rule_texts()


@pytest.mark.slow
@pytest.mark.parametrize("code", LANGUAGES)
def test_no_translation_is_missing_or_left_over(code):
    for paths, texts in (([engine_catalogue(code)], engine_texts()), (rule_catalogues(code), rule_texts())):
        assert sorted(texts - translations(paths).keys()) == [], f"Translate these in {CATALOGUES / code}"
        assert sorted(translations(paths).keys() - texts) == [], f"Nothing uses these in {CATALOGUES / code}"


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_translation_keeps_the_parameters(code):
    def parameters(text):
        return sorted(part[1:] for part in Formatter().parse(text) if part[1] is not None)

    texts = translations([engine_catalogue(code)])
    assert [english for english, text in texts.items() if parameters(english) != parameters(text)] == []


@pytest.mark.slow
@pytest.mark.parametrize("code", LANGUAGES)
def test_a_translation_keeps_the_names_and_figures(code):
    def facts(text):
        return set(re.findall(r"\{\w+\}|[A-Za-z]\w*_\w+|\d+", text))

    texts = translations(rule_catalogues(code)).items()
    assert [english for english, text in texts if " " in english and not facts(english) <= facts(text)] == []


@pytest.mark.slow
@pytest.mark.parametrize("code", LANGUAGES)
def test_no_text_is_translated_in_two_ways(code):
    pairs = [
        (key.value, value.value)
        for path in (engine_catalogue(code), *rule_catalogues(code))
        for key, value in yaml.compose(path.read_bytes(), yaml.BaseLoader).value
    ]
    assert [english for english, text in pairs if dict(pairs)[english] != text] == []
