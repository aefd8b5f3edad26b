"""Choosing a catalogue pipe for every trench."""
