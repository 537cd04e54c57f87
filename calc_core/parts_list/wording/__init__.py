"""The words of one line: what it names, in what size, and how many."""
