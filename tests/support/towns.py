"""Random trees and street grids, from a seed."""

import numpy as np

from .drawing import tree_layers


def random_tree(seed, pipes, relief_m=0, peak_kw=(20, 400), length_m=(20, 400), reach=3):
    """Layers of a tree whose leaves, and some other nodes, are consumers."""
    random = np.random.default_rng(seed)
    parents = [int(random.integers(max(i - reach, 0), i + 1)) for i in range(pipes)]
    lengths = random.uniform(*length_m, pipes).round(1)
    served = [i + 1 not in parents or random.random() < 0.3 for i in range(pipes)]
    peaks = (random.uniform(*peak_kw, pipes).round() * served).tolist()
    heights = random.uniform(0, relief_m, pipes + 1).round(1).tolist()
    return tree_layers(parents, lengths, peaks, heights)
