import numpy as np

from heatmain.engine.network.forest import Forest


def test_sums_and_maxima_on_two_small_trees():
    forest, values = Forest(np.array([-1, 0, 1, 0, -1, 4])), np.array([1.0, 8, 2, 4, 32, 16])
    assert forest.downstream_sum(values).tolist() == [15, 10, 2, 4, 48, 16]
    assert forest.upstream_sum(values).tolist() == [1, 9, 11, 5, 32, 48]
    assert forest.downstream_max(values).tolist() == [8, 8, 2, 4, 32, 16]
    assert forest.upstream_max(values).tolist() == [1, 8, 8, 4, 32, 32]
    assert forest.route_to(3).tolist() == [0, 3]
