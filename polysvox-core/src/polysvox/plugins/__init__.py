"""Hooks, discovery and the assembly of a language set."""
