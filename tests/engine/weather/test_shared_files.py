"""Publishers' own files."""

import pandas as pd
import pytest

from support import SHARED
from support.processing import qgis_process

pytestmark = pytest.mark.shared


def degree_days(pattern, **settings):
    return qgis_process("degreedays", WEATHER=next((SHARED / "weather").glob(pattern)), **settings)


@pytest.mark.parametrize(
    ("pattern", "settings", "mean_c", "expected"),
    [
        ("tmy*.epw", {}, 13.56, 1542.5), ("tmy*.csv", {}, 13.56, 1542.5), ("TRY*", {}, 9.23, 2606.4),
        ("temperature*", {}, 10.65, 2186.3), ("EGLL*", {"YEAR": 2012}, None, 1919.6),
        ("EGLL*", {"YEAR": 2013}, None, 2058.4),
    ],
)  # fmt: skip
def test_the_reference_values(pattern, settings, mean_c, expected):
    result = degree_days(pattern, **settings)
    assert result["ANNUAL_DEGREE_DAYS"] == pytest.approx(expected, abs=0.1)
    assert result["MEAN_TEMP"] == (mean_c and pytest.approx(mean_c, abs=0.006))


def by_months(daily):
    """Each calendar month's mean day, times its length."""
    lengths = [31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
    return (15.5 - daily).clip(lower=0).groupby(daily.index.month).mean() @ lengths


def test_the_stations_against_pandas():
    dwd = pd.read_csv(next((SHARED / "weather").glob("produkt*")), sep=";", na_values=[-999])
    hours = dwd["TT_TU"].set_axis(pd.to_datetime(dwd["MESS_DATUM"], format="%Y%m%d%H"))
    knmi = pd.read_csv(SHARED / "weather" / "etmgeg_249.txt", skiprows=51, skipinitialspace=True)
    days = knmi["TG"].set_axis(pd.to_datetime(knmi["YYYYMMDD"], format="%Y%m%d")) / 10
    for pattern, daily in (("produkt*", hours.resample("D").mean()), ("etm*", days)):
        found = degree_days(pattern)["ANNUAL_DEGREE_DAYS"]
        print(f"{pattern}: {found:.1f} against {by_months(daily):.1f}")
        assert found == pytest.approx(by_months(daily), rel=0.005)
