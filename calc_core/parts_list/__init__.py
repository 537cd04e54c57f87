"""A list of order codes and quantities: read from a customer's file, checked line by line, and exported."""
