"""Everything that a program or a file can name, as lines of text. A release freezes them in its names.txt."""

import inspect

import typer

import clausewise
from clausewise.cli.app import app
from clausewise.page.app import create_app
from clausewise.plan.builder import build_plan
from clausewise.reading.shapes import ListOf, MapOf, Record
from clausewise.rules.case_format import CASE
from clausewise.tools.schemas import SHAPES
from clausewise.tools.versions import known_rule_sets


def public_names():
    return {
        *command_names(typer.main.get_command(app), "clausewise"),
        *rule_names(),
        *python_names(),
        *keys_of(CASE, "key case"),
        *keys_of(SHAPES["clause"], "key module"),
        *keys_of(SHAPES["annex"], "key annex"),
        *(f"route {route.rule}" for route in create_app().url_map.iter_rules()),
    }


def command_names(command, path):
    yield path
    yield from (f"{path} {flag}" for parameter in command.params for flag in parameter.opts if flag.startswith("-"))
    for name, member in getattr(command, "commands", {}).items():
        yield from command_names(member, f"{path} {name}")


def rule_names():
    for rules in known_rule_sets():
        yield from (f"annex {rules.annex.id} covers {check}" for check in rules.annex.covers)
        yield from rules.clauses
        yield from (f"{name}.{include.name}" for name, module in rules.modules.items() for include in module.includes)
        for check in rules.annex.covers if rules.annex.file.tree["results"].value or len(rules.chain) == 1 else ():
            plan = build_plan(rules, check)
            yield from (f"{check} gives {node.name}" for node in plan.results)
            yield from (f"{check} takes {node.name}" for node in plan.inputs)


def python_names():
    for name in clausewise.__all__:
        yield f"python {name}"
        found = getattr(clausewise, name)
        if inspect.isfunction(found):
            yield from (f"python {name}({argument})" for argument in inspect.signature(found).parameters)
        elif name.endswith(("Result", "Results")):
            yield from (f"python {name}.{member}" for member in dir(found) if not member.startswith("_"))


def keys_of(shape, path):
    if isinstance(shape, Record):
        for key, member in shape.keys.items():
            yield f"{path} {key}"
            yield from keys_of(member, f"{path} {key}")
    elif isinstance(shape, ListOf | MapOf):
        yield from keys_of(shape.member, path)
