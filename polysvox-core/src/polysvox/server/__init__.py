"""The HTTP API, its page and the Wyoming service."""
