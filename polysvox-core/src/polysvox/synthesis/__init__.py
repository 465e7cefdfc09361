"""Timed phones to samples."""
