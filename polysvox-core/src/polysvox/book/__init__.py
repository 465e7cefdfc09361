"""Audiobooks: a document is spoken in parts by the batch runner, and then bound."""

from polysvox.book.making import Made, make_book

__all__ = ["Made", "make_book"]
