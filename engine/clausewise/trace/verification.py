"""The outcome of one verification."""

from __future__ import annotations

import math
from dataclasses import dataclass

from clausewise.plan.nodes import Node


@dataclass(frozen=True)
class Verification:
    """`utilisation` is infinite where there is a demand but no capacity.

    With `limit` it is the ratio to a mere bound, which counts as a utilisation only where it fails.
    """

    name: str
    title: str
    ref: str
    ok: bool
    utilisation: float
    advice: str
    limit: bool = False

    @property
    def counts(self) -> bool:
        return not (self.limit and self.ok)

    def to_dict(self) -> dict[str, object]:
        return {**vars(self), "utilisation": self.utilisation if math.isfinite(self.utilisation) else None}


def verification_of(node: Node, ratio: float) -> Verification:
    label = node.label
    return Verification(node.full_name, node.title, label.ref, ratio <= 1, ratio, label.advice, label.is_limit)
