"""The release of polysvox-core."""

__version__ = "0.1.0"
