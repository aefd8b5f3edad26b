import pytest

from heatmain.engine.physics import water


@pytest.mark.parametrize(
    ("temp_c", "density", "viscosity_mpas", "capacity", "boiling_kpa"),
    [  # saturated liquid, from the IAPWS steam tables
        (10, 999.65, 1.306, 4196, 1.2282),
        (40, 992.18, 0.6527, 4180, 7.3849),
        (70, 977.73, 0.4035, 4190, 31.201),
        (100, 958.35, 0.2816, 4216, 101.42),
        (140, 926.13, 0.1966, 4283, 361.54),
    ],
)
def test_properties_match_the_steam_tables(temp_c, density, viscosity_mpas, capacity, boiling_kpa):
    assert water.density(temp_c) == pytest.approx(density, rel=3e-4)
    assert water.viscosity(temp_c) * 1e3 == pytest.approx(viscosity_mpas, rel=0.01)
    assert water.heat_capacity(temp_c) == pytest.approx(capacity, rel=1e-3)
    assert water.vapour_pressure(temp_c) / 1e3 == pytest.approx(boiling_kpa, rel=1e-3)
