import compileall
import gc
import os
import shutil
import textwrap
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from support import FILES, QUICK_CASES, RECTANGLE, ROOT

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    # Chrome would load two pages of its own for each window. This takes the place of Playwright's list.
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess,AimEnabled,"
    "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay,MediaRouter,"
    "NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch",
]

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=150, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_sessionstart(session):
    # The plans of all checks and annexes stay in memory. Going through them takes seconds, so only what is new is.
    gc.set_threshold(200_000, 1_000_000)
    # Where Python is told to write no bytecode, each process that a test starts would compile the engine anew.
    if not hasattr(session.config, "workerinput"):
        compileall.compile_dir(ROOT / "engine", quiet=1)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Besides what is marked, the quick run leaves out the browser, most examples, and repeats under other annexes."""
    annexes = {path.stem for path in (ROOT / "clauses" / "annexes").iterdir()} - {"EN"}
    examples = set(FILES) - set(QUICK_CASES)
    for item in items:
        given = item.callspec.params if hasattr(item, "callspec") else {}
        if "browser" in item.fixturenames or str(given.get("annex")) in annexes or given.get("path") in examples:
            item.add_marker(pytest.mark.slow)


def pytest_sessionfinish():
    # pytest collects garbage five times as it ends.
    gc.freeze()


@pytest.fixture(autouse=True)
def _only_the_shipped_annexes(monkeypatch):
    monkeypatch.delenv("CLAUSEWISE_PATH", raising=False)


@pytest.fixture
def write(tmp_path):
    """Write a file, without the indentation of the test's own text."""

    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write


@pytest.fixture
def case(write):
    """The benchmark rectangle as a case file. Its inputs start in line 4; None leaves one out."""

    def case(annex="DE", tail="", name="case.yaml", **changes):
        inputs = "".join(f"  {key}: {text}\n" for key, text in {**RECTANGLE, **changes}.items() if text is not None)
        return write(name, f"check: shear\nannex: {annex}\ninputs:\n{inputs}{tail}")

    return case


@pytest.fixture
def annex(write):
    """An annex file whose own text starts in line 3."""

    def annex(text, extends="EN", id_="XX"):
        return write(f"{id_}.yaml", f"annex: {id_}\nextends: {extends}\n" + textwrap.dedent(text).lstrip("\n"))

    return annex


@pytest.fixture
def rules(write):
    """A rule set of one check, `t`, with the pure inputs a and b. Its results are all its clauses unless named."""

    def rules(clauses, verifications=None, inputs=None, results=None):
        def section(entries):
            bodies = {name: body if ": " in body else f'formula: "{body}"' for name, body in (entries or {}).items()}
            return "".join(f"  {name}: {{title: T, {body}}}\n" for name, body in bodies.items())

        inputs = {"a": "group: G", "b": "default: 1", **(inputs or {})}
        inputs = {name: body for name, body in inputs.items() if name not in clauses}
        write(
            "t.yaml",
            f"module: t\ntitle: T\ncheck: {{results: [{', '.join(results or clauses)}]}}\n"
            f"clauses:\n{section(clauses)}inputs:\n{section(inputs)}verifications:\n{section(verifications)}",
        )
        return write("root.yaml", "annex: T\nclauses: t.yaml\n")

    return rules


def _find_browser():
    # The headless shell takes about half the time of a whole browser.
    names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome"]
    names += ["microsoft-edge", "msedge"]
    folders = filter(None, map(os.environ.get, ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")))
    programs = ("Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe")
    places = [Path(folder, program) for folder in folders for program in programs]
    places += [Path(f"/Applications/{name}.app/Contents/MacOS/{name}") for name in ("Google Chrome", "Microsoft Edge")]
    return next(filter(None, map(shutil.which, [*names, *map(str, places)])), None)


@pytest.fixture(scope="session")
def browser():
    if not (path := _find_browser()):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("No Chromium, Chrome or Edge is installed.")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        yield browser
        browser.close()
