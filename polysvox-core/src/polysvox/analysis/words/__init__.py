"""A chunk of characters to the words that it may be."""
