"""Tries every guide and drive on one duty, ranks them and lists the parts. It names no technology."""
