"""Published networks and tables that are too long to repeat here."""

import numpy as np
import pandas as pd
import pytest

from heatmain.engine.demand.settings import Simultaneity
from heatmain.engine.network.catalogue import family_file, load_catalogue
from heatmain.engine.physics import friction, water
from heatmain.engine.physics.heat_loss import Burial
from heatmain.engine.sizing.settings import Objective
from support import SHARED
from support.drawing import size, tree_layers

pytestmark = pytest.mark.shared
#: Pirouti, Table B2-3: £ per metre of one pipe.
PIPE_PRICES = {25: 126, 32: 134, 40: 140, 50: 146, 65: 151, 80: 161, 100: 182, 125: 209, 150: 259}


def test_every_steel_pipes_u_values_match_the_energy_data_repository():
    published = pd.read_csv(SHARED / "figures" / "steel_single.csv")
    for series, rows in published.groupby("series"):
        pipes = load_catalogue([family_file(f"steel_single_{series[1]}")], Burial(2.3, 1))
        for name in ("u1_w_mk", "u2_w_mk"):
            assert pipes[name].tolist() == pytest.approx(rows[name].tolist(), rel=1e-3, abs=1e-5)


@pytest.mark.parametrize(
    ("case", "temps", "head_kpa"), [("high", (120, 70), 1638), ("low", (60, 25), 1511)]
)
@pytest.mark.parametrize("civil_works", [0, 1])
def test_barry_island_costs_no_more_than_piroutis_design(
    case, temps, head_kpa, civil_works, tmp_path
):
    table = pd.read_csv(SHARED / "networks" / "barry_island.csv")
    flow, bore = table[f"{case}_flow_kgs"], table[f"{case}_inner_mm"]
    drops = friction.gradient(flow, bore / 1e3, 0.4e-3, 1000, 0.294e-3) * table["length_m"]
    assert drops.tolist() == pytest.approx(table[f"{case}_dp_pa"].tolist(), rel=0.05)

    # His civil works rise from 700 to 1,000 £/m over the sizes.
    prices = {
        dn: 2 * p + civil_works * np.interp(dn, [25, 600], [700, 1000])
        for dn, p in PIPE_PRICES.items()
    }
    pd.DataFrame([
        {"name": "Pirouti", "dn": dn, "inner_mm": dn, "outer_mm": dn + 8, "casing_mm": 1.3 * dn + 65,
         "insulation_w_mk": 0.027, "roughness_mm": 0.4, "rating_bar": 25, "cost_per_m": price}
        for dn, price in prices.items()
    ]).to_csv(tmp_path / "pirouti.csv", index=False)  # fmt: skip
    onward = table["to_node"].map(flow.groupby(table["from_node"]).sum()).fillna(0)
    drawn = np.where(flow - onward > 0.1, flow - onward, 0)  # less is his rounding
    peaks = (drawn * water.heat_per_kg(*temps) / 1e3).tolist()
    design = size(
        tree_layers((table["from_node"] - 1).tolist(), table["length_m"], peaks),
        supply_temp_c=temps[0], return_temp_c=temps[1], simultaneity=Simultaneity.NONE,
        catalogue_file=str(tmp_path / "pirouti.csv"), objective=Objective.INVESTMENT,
        max_pressure_bar=25, pump_head_bar=head_kpa / 100, max_gap_pct=0,
    )  # fmt: skip
    his = (bore.map(prices) * table["length_m"]).sum()
    print(f"{case}: {design.costs.pipe_capex:,.0f} against {his:,.0f}")
    assert design.network.pipes["flow_kgs"].iloc[0] >= flow.iloc[0]
    assert design.costs.pipe_capex <= his
    assert design.gap_pct == 0
