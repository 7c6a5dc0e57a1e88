"""Designs the rows, and finds those that govern each member."""
