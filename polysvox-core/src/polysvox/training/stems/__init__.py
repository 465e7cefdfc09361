"""Fits the files of a language's `stems/` folder on a pronouncing dictionary."""
