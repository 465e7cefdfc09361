"""The built-in readers. Each takes a file's bytes and gives a Document."""
