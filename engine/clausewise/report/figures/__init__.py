"""Sketches and diagrams as SVG."""
