"""Builds a voice from recordings or rendered prompts."""
