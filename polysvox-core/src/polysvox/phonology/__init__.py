"""Syntax tree to phonological representation."""
