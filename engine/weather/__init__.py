"""Outdoor temperatures from the files that people have, and degree days from them."""
