"""Designs every row of a force table."""

from clausewise.batch.design.governing import Situation
from clausewise.batch.design.summary import Governing, Summary
from clausewise.batch.read.profiles import profile_names
from clausewise.batch.run import calculate_members, calculate_row, run_batch

__all__ = ["Governing", "Situation", "Summary", "calculate_members", "calculate_row", "profile_names", "run_batch"]
