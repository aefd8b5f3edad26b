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


def street_grid(seed, size=4, houses=12, block_m=100, keep=0.85):
    """Streets of a warped grid with some missing, and house points. The plant's corner is (0, 0)."""
    random = np.random.default_rng(seed)
    corners = np.stack(np.meshgrid(*[np.arange(size)] * 2), axis=-1) * float(block_m)
    corners += random.uniform(-0.25, 0.25, corners.shape) * block_m
    corners -= corners[0, 0]
    sides = [
        [tuple(corners[i, j]), tuple(corners[i + di, j + dj])]
        for i in range(size)
        for j in range(size)
        for di, dj in ((0, 1), (1, 0))
        if i + di < size and j + dj < size and (i + j == 0 or random.random() < keep)
    ]
    return sides, [tuple(xy) for xy in random.uniform(0, (size - 1) * block_m, (houses, 2))]
