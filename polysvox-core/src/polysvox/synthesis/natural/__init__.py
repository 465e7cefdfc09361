"""The natural engine: one small network for all languages, and a source-filter vocoder."""
