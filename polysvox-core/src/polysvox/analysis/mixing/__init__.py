"""The evidence for each word's language, as costs for the parser."""
