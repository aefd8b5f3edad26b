import numpy as np
import pytest

from heatmain.engine.demand.periods import usual_steps


@pytest.mark.parametrize("rows", [1, 2, 3, 9, 13, 40])
def test_the_usual_step_is_found_however_few_the_rows(rows):
    times = np.datetime64("2021-01-01T00:00") + 15 * np.arange(rows)
    assert usual_steps(times).tolist() == [15] * (rows - 1)
