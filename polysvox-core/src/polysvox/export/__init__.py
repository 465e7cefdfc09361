"""Analyses and timings in the formats of other tools."""
