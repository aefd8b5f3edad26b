"""What a network costs to build and to run."""
