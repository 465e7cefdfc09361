"""Polyglot text-to-speech."""

from polysvox.plugins.hooks import hookimpl

__all__ = ["hookimpl"]
