"""The engine that joins stored diphones."""
