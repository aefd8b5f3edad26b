"""Cold two-way networks, after Roossien, Barkmeijer and Elswijk (2020)."""
