"""Phonological representation to timed phones."""
