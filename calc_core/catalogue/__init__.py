"""Parts and their figures, what fits what, order codes and prices. It knows a kind only as a ``Kind``."""
