"""The network type that every subject shares, and its exchange with layers."""
