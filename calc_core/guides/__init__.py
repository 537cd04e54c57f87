"""What the axis asks of any guide, and a folder for each technology that answers."""
