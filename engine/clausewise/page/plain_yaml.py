"""Writes YAML that our reader reads back as the same texts."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import yaml

from clausewise.reading.tree import Tree


class InOneLine(dict[str, str]):
    """A mapping that is written between braces."""


class _Dumper(yaml.BaseDumper, yaml.representer.SafeRepresenter):
    """Knows no numbers, as our reader knows none, and so puts no quotes round them."""

    yaml_representers = {  # noqa: RUF012 (PyYAML's own class attribute)
        **yaml.representer.SafeRepresenter.yaml_representers,
        InOneLine: lambda dumper, keys: dumper.represent_mapping("tag:yaml.org,2002:map", keys, flow_style=True),
    }


def plain(entries: Mapping[str, Tree]) -> dict[str, Any]:
    def of(tree: Tree) -> object:
        if isinstance(tree.value, dict):
            return plain(tree.value)
        return tree.value if isinstance(tree.value, str) else list(map(of, tree.value))

    return {key: of(entry) for key, entry in entries.items()}


def as_yaml(content: dict[str, Any]) -> str:
    return yaml.dump(content, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=200) if content else ""
