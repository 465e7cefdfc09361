"""What callers get: paragraphs, audio and timings, with the files that these save."""
