"""Designs every row of a force table."""

from clausewise.batch.governing import Situation
from clausewise.batch.profiles import profile_names
from clausewise.batch.run import calculate_members, calculate_row, run_batch
from clausewise.batch.summary import Governing, Summary

__all__ = ["Governing", "Situation", "Summary", "calculate_members", "calculate_row", "profile_names", "run_batch"]
