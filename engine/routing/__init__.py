"""Choosing the streets that carry mains, and the buildings worth connecting."""
