"""Recipes for the voices that come with core."""
