"""Tools for the author of a language: a scaffold, checks and scores."""
