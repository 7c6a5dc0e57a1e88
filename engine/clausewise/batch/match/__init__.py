"""Decides which column gives which input, and which member a row belongs to."""
