"""A lattice of words to sentences, and the choice among them."""
