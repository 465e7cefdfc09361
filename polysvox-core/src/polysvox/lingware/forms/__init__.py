"""Written forms and their readings: named patterns, word lists, and templates that reorder."""
