"""The worked examples of Roossien et al., section 3.1.1."""

import pytest

from heatmain.engine.demand import degree_days as dd


def test_400_w_per_k_at_30_k_is_12_kw():
    assert dd.space_peak_kw(400, 30) == pytest.approx(12)


def test_100_gj_at_2800_degree_days_is_12_4_kw():
    coefficient = dd.loss_coefficient_w_k(100e3 / 3.6, 2800)
    assert dd.space_peak_kw(coefficient, 30) == pytest.approx(12.4, abs=0.005)


def test_12_kwh_of_hot_water_a_day_is_500_w():
    assert dd.hot_water_kw(12 * 365) == pytest.approx(0.5)
