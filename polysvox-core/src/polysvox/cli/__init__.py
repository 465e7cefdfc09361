"""The `polysvox` command."""
