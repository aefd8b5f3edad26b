"""Designs of one network, compared."""
