"""Cam followers and track rollers, by THK's method: ratings for a million turns, a stud limit and a track load."""
