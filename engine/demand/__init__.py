"""Heat demand of buildings, and how it adds up."""
