"""pandapipes is an independent program, with its own water tables and its own solver."""

import runpy

import numpy as np

from support import ROOT
from support.networks import linked, systems

SIZE = 17


def town_grid():
    """Narrower with the distance from the plant in a corner, as a design would be."""
    random = np.random.default_rng(0)
    grid = np.array([(i, j) for i in range(SIZE) for j in range(SIZE)])
    links = [(i, i + 1) for i in range(SIZE**2) if (i + 1) % SIZE]
    links += [(i, i + SIZE) for i in range(SIZE**2 - SIZE)]
    bores = [40 + 280 / (1 + 0.35 * grid[a].sum()) * random.uniform(0.85, 1.15) for a, _ in links]
    return linked(
        70 * grid + random.uniform(-15, 15, grid.shape), links, [0, *random.uniform(50, 250, SIZE**2 - 1)],
        node_columns={"t_sup_c": 80, "t_ret_c": 45}, inner_mm=bores, rough_mm=0.1, u1_w_mk=0.3,
    )  # fmt: skip


def test_a_mesh_of_544_pipes_agrees_with_pandapipes():
    system = systems(town_grid())[0]
    ours = system.solve(system.duty(system.peak_w))
    theirs = runpy.run_path(str(ROOT / "scripts/lib/ask_pandapipes.py"))["ask_pandapipes"](system)
    flow, pressure_bar, temp_c = (
        np.reshape(theirs[name], (2, -1)) for name in ("flow_kgs", "pressure_bar", "temp_c")
    )
    lost_pa = 1e5 * np.abs(pressure_bar - pressure_bar[:, :1])[:, 1:]
    # pandapipes applies Colebrook below Re 4,000 too, so the models differ in such a pipe.
    viscosity = system.circuit.fluid.viscosity(ours.pipe_c)
    turbulent = 4 * np.abs(flow) / (np.pi * system.circuit.pipes.bore_m * viscosity) > 4000
    off = {
        "flow": np.abs(ours.flow_kgs / flow - 1)[turbulent].max(),
        "slow flow": np.abs(ours.flow_kgs / flow - 1).max(),
        "pressure": np.abs(ours.friction_pa[:, 1:] / lost_pa - 1).max(),
        "kelvin": np.abs(ours.node_c - temp_c).max(),
    }
    print(off, (~turbulent).sum())
    assert flow.shape == (2, 544)
    assert (~turbulent).sum() <= 2
    assert off["flow"] < 0.01
    assert off["slow flow"] < 0.02
    assert off["pressure"] < 0.01
    assert off["kelvin"] < 0.1
