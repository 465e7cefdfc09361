"""The Kokoro network, speaking token strings as the one speaker of all languages."""
