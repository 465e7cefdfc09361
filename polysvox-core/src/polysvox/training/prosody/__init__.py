"""Trains the duration and F0 models on natural speech (2005, Section 4)."""
