"""Parameters of the demand estimate."""

from __future__ import annotations

from ...engine.demand.settings import DemandSettings
from ..text import tr
from .options import Choice, Group, LayerField, Number, TableFile


def hot_water() -> Choice:
    return Choice(
        "HOT_WATER", "hot_water", tr("Hot water is made with"),
        tr("A storage tank spreads hot water over the day. An instantaneous heater draws at "
           "least 32 kW, but few run at once."),
        options=[tr("Storage tanks"), tr("Instantaneous heaters")],
    )  # fmt: skip


def demand_options() -> Group[DemandSettings]:
    return Group(tr("Demand"), DemandSettings, [
        LayerField("PEAK_FIELD", "peak_field", tr("Field with the peak load (kW)"),
                   tr("Taken as the building's whole load, before any other figure."), True),
        LayerField("ANNUAL_FIELD", "annual_field", tr("Field with the annual heat consumption"),
                   tr("Degree days turn it into a peak where none is given."), True),
        Choice("ANNUAL_UNIT", "annual_unit", tr("Unit of the annual consumption"),
               tr("A unit that is typed behind a value overrides this."), True,
               options=["kWh", "MWh", "GJ"]),
        LayerField("HEAT_LOSS_FIELD", "heat_loss_field",
                   tr("Field with the heat loss coefficient (W/K)"),
                   tr("Used where neither a peak nor a consumption is given.")),
        LayerField("AREA_FIELD", "area_field", tr("Field with the heated floor area (m²)"),
                   tr("Of all levels together. Without it, footprint times levels is used."), True),
        LayerField("LEVELS_FIELD", "levels_field", tr("Field with the number of levels"),
                   tr("If empty, a field named building:levels or levels is used.")),
        LayerField("TYPE_FIELD", "type_field", tr("Field with the building type"),
                   tr("Such as office or apartments. If empty, a field named building is used.")),
        LayerField("YEAR_FIELD", "year_field", tr("Field with the year built"),
                   tr("Picks a dwelling's benchmark. If empty, a field named start_date is used.")),
        LayerField("HOT_WATER_FIELD", "hot_water_field", tr("Field with the hot-water load (kW)"),
                   tr("Replaces the estimate for hot water, and adds to a given peak.")),
        Number("DEGREE_DAYS", "degree_days", tr("Heating degree days per year"),
               tr("At the base temperature. About 2,600 in eastern Germany, 2,000 in London, "
                  "1,500 in northern Italy."), True),
        Number("DESIGN_TEMP", "design_temp_c", tr("Design outdoor temperature (°C)"),
               tr("The cold at which the peak load occurs."), True),
        Number("DEFAULT_PEAK", "default_peak_kw", tr("Peak load of a point without data (kW)"),
               tr("For buildings that have neither a demand nor an area."), True),
        Number("BASE_TEMP", "base_temp_c", tr("Base temperature of the degree days (°C)"),
               tr("The daily mean below which buildings are heated.")),
        Number("INDOOR_TEMP", "indoor_temp_c", tr("Indoor temperature (°C)"),
               tr("The peak follows its difference to the design outdoor temperature.")),
        Number("DEFAULT_LEVELS", "default_levels", tr("Levels of a building without data"),
               tr("Unless its type has a usual number: 4 for blocks of flats, 1 for halls.")),
        Number("MIN_FOOTPRINT", "min_footprint_m2", tr("Smallest heated footprint (m²)"),
               tr("A smaller building without a type or a demand counts as an unheated shed.")),
        hot_water(),
        Number("HOT_WATER_SHARE", "hot_water_share_pct",
               tr("Hot water in the annual consumption (%)"),
               tr("This part of a given consumption does not follow the weather. 0 is on the safe "
                  "side for the peak; 10 to 15 is usual for homes.")),
        TableFile("BENCHMARK_FILE", "benchmark_file", tr("Own building benchmarks (CSV)"),
                  tr("Columns type and kwh_per_m2_year. Adds types, or replaces bundled ones.")),
    ])  # fmt: skip
