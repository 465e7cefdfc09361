"""PDF holds placed glyphs, not text: lines, columns and paragraphs are found from their places."""
