"""The engine `neural`, which runs the Kokoro network."""
