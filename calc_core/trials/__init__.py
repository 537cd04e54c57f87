"""What the axis and a technology say to each other, whether that is a guide or a drive."""
