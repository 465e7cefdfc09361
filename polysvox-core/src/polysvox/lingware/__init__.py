"""The file formats of a language, and their compilers."""
