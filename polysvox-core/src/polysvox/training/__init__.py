"""Builders of lexica, penalties, prosody models and voices (extra `train`)."""
