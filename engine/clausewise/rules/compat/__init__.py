"""Keeps files working that were written for an earlier release. Nothing else knows their spellings."""
