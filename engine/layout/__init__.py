"""From streets, buildings and plant sites to a network."""
