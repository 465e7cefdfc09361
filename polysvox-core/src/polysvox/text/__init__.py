"""Users' text as it is saved and marked up."""
