"""Training of natural voices: corpus, frames, alignment, networks."""
