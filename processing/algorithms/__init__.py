"""One module for each algorithm. They import the engine only when they run."""
