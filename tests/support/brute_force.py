"""Every combination of pipes for a small tree, with none of the sizing code."""

import itertools

import numpy as np

from heatmain.engine.appraisal.costs import Costs, PumpDuty
from heatmain.engine.physics import friction, water

FIGURES = ("lifetime", "investment", "loss_mwh", "energy_mwh", "exergy_mwh")


def best_by_enumeration(network, stock, settings, plant_kw=None, exergy_factor=0):
    """The least objective at the network's `flow_kgs`, or infinity if no combination works."""
    pipes, nodes, s = network.pipes, network.nodes, settings
    picks = np.array(list(itertools.product(range(len(stock)), repeat=len(pipes))))

    def of(column):
        return stock[column].to_numpy()[picks]

    temps = s.supply_temp_c, s.return_temp_c
    weight = [water.density(t) * 9.81 for t in temps]
    flow, length = pipes["flow_kgs"].to_numpy(), pipes["length_m"].to_numpy()
    bore, rough = stock["inner_mm"].to_numpy() / 1e3, stock["roughness_mm"].to_numpy() / 1e3
    drop = sum(
        friction.gradient(flow[:, None], bore, rough, water.density(t), water.viscosity(t))
        for t in temps
    )[np.arange(len(pipes)), picks] * (length * 1.1)
    speed = flow / (water.density(temps[0]) * np.pi * bore[picks] ** 2 / 4)
    fine = (speed <= s.max_velocity_ms).all(axis=1)

    z = nodes["elev_m"].to_numpy() - nodes["elev_m"].iloc[0]
    lost, feeder, head = {0: 0}, {}, np.full(len(picks), 0.5e5)
    for i, (tail, tip) in enumerate(network.ends):
        lost[tip], feeder[tip] = lost[tail] + drop[:, i], i
        if tail in feeder:
            fine &= bore[picks[:, i]] <= bore[picks[:, feeder[tail]]]
        if nodes["kind"].iloc[tip] == "consumer":
            head = np.maximum(head, 0.5e5 + lost[tip] + (weight[0] - weight[1]) * z[tip])
    highest = 0.5e5 + weight[1] * z.max() + head[:, None] - weight[0] * z[network.ends].min(axis=1)
    fine &= (highest <= np.minimum(of("rating_bar"), s.max_pressure_bar) * 1e5 + 1).all(axis=1)
    if not fine.any():
        return np.inf

    plant_kw = plant_kw or pipes["load_kw"].iloc[0]
    volume = plant_kw * 1e3 / water.heat_per_kg(*temps) / water.density(temps[1])
    pump = PumpDuty(volume, pipes["loss_w"].sum() / 1e3 / plant_kw, 0.5e5, 0.8)
    pumping = pump.annual_mwh(0) + (pump.annual_mwh(1e5) - pump.annual_mwh(0)) * head / 1e5
    loss_kw = (of("u1_w_mk") - of("u2_w_mk")) @ length * (sum(temps) - 20) / 1e3
    costs = Costs(
        of("cost_per_m") @ length, loss_kw, pump.power_kw(head), pumping, s.costs, exergy_factor
    )
    return getattr(costs, FIGURES[s.objective])[fine].min()
