"""Selection: every fitting system is sized by its own calculator's model, then ranked."""
