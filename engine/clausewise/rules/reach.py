"""Which clause files one check can reach, found without parsing the others."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from clausewise.reading.quantities import fold
from clausewise.reading.tree import Tree
from clausewise.rules.model import RuleFile
from clausewise.shipped import is_shipped

Layers = tuple[tuple[RuleFile, tuple[RuleFile, ...]], ...]
"""Each annex with the clause files that it brings, the root first."""

_PREFIX = re.compile(r"\b([A-Za-z]\w*)\.[A-Za-z]")


@lru_cache(maxsize=512)
def modules_out_of_reach(layers: Layers, check: str) -> frozenset[str]:
    """All that a user's files speak of counts as reached, so that a fault in them shows whichever check is run."""
    files = {file.module: file for _, brought in layers for file in brought}
    reached = [module for module in files if fold(module) == fold(check)]
    if not reached:
        return frozenset()
    changes: dict[str, list[Tree]] = {}
    for annex, brought in layers:
        tree = annex.tree
        entries = [*tree["override"].entries.items(), *tree["add"].entries.items(), *tree["results"].entries.items()]
        for id_, entry in entries:
            changes.setdefault(id_.partition(".")[0], []).append(entry)
        if not is_shipped(annex.path):
            ids = [*(id_ for id_, _ in entries), *(id_ for kept in tree["keep"].members for id_ in kept["ids"].texts)]
            changed = [id_.partition(".")[0] for id_ in ids]
            if any(name not in files or files[name].is_for_including for name in changed):
                return frozenset()  # Only the files that include such a module can tell what its ids mean.
            own = [*changed, *_prefixes(tree), *(file.module for file in brought)]
            reached += [name for name in own if name in files]
    for module in reached:
        tree = files[module].tree
        named = [*tree["uses"].texts, *tree["extends"].texts, *tree["follows"].texts]
        named += tree["check"]["covered_with"].texts
        named += [
            entry["check"].text or entry["module"].text or name for name, entry in tree["includes"].entries.items()
        ]
        for part in (tree, *changes.get(module, [])):
            named += _prefixes(part)
        reached += [name for name in dict.fromkeys(named) if name in files and name not in reached]
    return frozenset(files) - set(reached)


def _prefixes(tree: Tree) -> Iterator[str]:
    if isinstance(tree.value, str):
        yield from _PREFIX.findall(tree.value)
    else:
        for member in tree.value.values() if isinstance(tree.value, dict) else tree.value:
            yield from _prefixes(member)
