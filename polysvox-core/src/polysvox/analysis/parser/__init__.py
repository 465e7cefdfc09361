"""The chart parser that words, sentences and paragraphs share."""
