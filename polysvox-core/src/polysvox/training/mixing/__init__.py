"""Fits the mixing model: the weights of the evidence for each word's language."""
