"""What the axis asks of any drive, and a folder for each technology that answers."""
