"""Numbers with their units: as they are typed, as they are shown, and in equations."""
