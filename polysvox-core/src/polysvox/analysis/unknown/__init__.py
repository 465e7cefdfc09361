"""Stems that no lexicon lists."""
