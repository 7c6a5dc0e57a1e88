"""Chooses the inputs that are given as `auto`."""
