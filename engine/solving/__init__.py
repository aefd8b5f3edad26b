"""Solving PuLP models: with a deadline, a true bound, and a Cancel that works."""
