import pandas as pd
import pytest
from qgis.core import QgsProcessingException

from heatmain.processing import job
from support.processing import column, run, street_town
from support.weather import degree_days_of, temperatures, write

pytestmark = pytest.mark.usefixtures("plugin")
DAYS = temperatures()


@pytest.fixture
def weather(tmp_path):
    return str(write(tmp_path / "weather.csv", DAYS))


def test_degree_days_and_the_load_duration_table(weather, tmp_path):
    result = run("degreedays", WEATHER=weather, BASE_TEMP=17, OUTPUT=str(tmp_path / "days.csv"))
    assert result["ANNUAL_DEGREE_DAYS"] == pytest.approx(degree_days_of(DAYS, 17))
    assert result["ANNUAL_COOLING_DEGREE_DAYS"] == pytest.approx((DAYS - 18).clip(lower=0).sum())
    assert result["MEAN_TEMP"] == pytest.approx(DAYS.mean())
    assert result["DESIGN_TEMP"] == pytest.approx(DAYS.rolling(2).mean().min())
    table = pd.read_csv(result["OUTPUT"], parse_dates=["date"]).sort_values("duration_d")
    assert table.iloc[0][["date", "load_share"]].tolist() == [DAYS.idxmin(), 1]
    assert table["load_share"].is_monotonic_decreasing
    assert table["duration_d"].tolist() == list(range(1, 366))


def test_a_weather_file_acts_as_its_degree_days_and_is_named_in_the_report(weather, tmp_path):
    town, report = street_town(), tmp_path / "report.html"
    by_file = run("designnetwork", **town, WEATHER=weather, REPORT=str(report))
    by_number = run("designnetwork", **town, DEGREE_DAYS=degree_days_of(DAYS))
    assert column(by_file["NODES"], "annual_mwh") == pytest.approx(
        column(by_number["NODES"], "annual_mwh")
    )
    assert "weather.csv" in report.read_text(encoding="utf-8")
    assert f">{degree_days_of(DAYS):g}<" in report.read_text(encoding="utf-8")


def test_profiles_add_up_to_the_estimate(weather):
    demand = run("estimatedemand", **street_town(), PEAK_FIELD="kw", WEATHER=weather)["OUTPUT"]
    result = run("demandprofiles", BUILDINGS=demand, WEATHER=weather, BUILDING_PROFILES="memory:")
    assert result["ANNUAL_HEAT"] == pytest.approx(sum(column(demand, "annual_mwh")))
    assert result["PEAK_LOAD"] == pytest.approx(67.5 * (15.5 - DAYS.min()) / 30, abs=1e-3)
    assert (result["OUTPUT"].featureCount(), result["BUILDING_PROFILES"].featureCount()) == (
        365,
        3 * 365,
    )


def test_too_many_buildings_are_refused_before_they_are_read(monkeypatch):
    monkeypatch.setattr(job, "MOST_BUILDINGS", 2)
    monkeypatch.setattr(job, "read_source", None)
    with pytest.raises(
        QgsProcessingException, match="has 3 features, and Heatmain takes at most 2"
    ):
        run("estimatedemand", **street_town())
