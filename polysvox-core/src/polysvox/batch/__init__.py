"""Many texts at once, on any `concurrent.futures` executor."""

from polysvox.batch.items import Item, read_items
from polysvox.batch.runner import run_batch
from polysvox.batch.worker import Settings

__all__ = ["Item", "Settings", "read_items", "run_batch"]
