"""Writes the designed rows and their summary."""
