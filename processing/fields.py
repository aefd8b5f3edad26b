"""Type and alias of each field that Heatmain writes."""

from __future__ import annotations

from .text import tr


def field_descriptions() -> dict[str, tuple[type, str]]:
    return {
        "peak_kw": (float, tr("Peak load (kW)")),
        "dhw_kw": (float, tr("Hot-water load (kW)")),
        "annual_mwh": (float, tr("Annual heat (MWh)")),
        "basis": (str, tr("Basis of the demand")),
        "pipe_id": (int, tr("Pipe")),
        "from_node": (int, tr("From node")),
        "to_node": (int, tr("To node")),
        "kind": (str, tr("Kind")),
        "length_m": (float, tr("Length (m)")),
        "n_cons": (int, tr("Consumers downstream")),
        "z_min_m": (float, tr("Lowest point (m)")),
        "z_max_m": (float, tr("Highest point (m)")),
        "existing": (int, tr("Existing pipe (1 = yes)")),
        "fixed_dn": (int, tr("Fixed DN")),
        "max_dn": (int, tr("Largest DN allowed")),
        "cost_fac": (float, tr("Cost factor")),
        "pipe_type": (str, tr("Pipe type")),
        "dn": (int, tr("DN")),
        "inner_mm": (float, tr("Inner diameter (mm)")),
        "rough_mm": (float, tr("Roughness (mm)")),
        "rating_bar": (float, tr("Pressure rating (bar)")),
        "u1_w_mk": (float, tr("Heat loss coefficient U1 (W/mK)")),
        "u2_w_mk": (float, tr("Heat exchange coefficient U2 (W/mK)")),
        "load_kw": (float, tr("Design load (kW)")),
        "flow_kgs": (float, tr("Design flow (kg/s)")),
        "vel_ms": (float, tr("Velocity (m/s)")),
        "dp_pa_m": (float, tr("Pressure gradient (Pa/m)")),
        "loss_w": (float, tr("Heat loss of the pair (W)")),
        "capex": (float, tr("Investment (catalogue currency)")),
        "critical": (int, tr("On the critical route (1 = yes)")),
        "node_id": (int, tr("Node")),
        "elev_m": (float, tr("Height (m)")),
        "src_layer": (str, tr("From layer")),
        "src_fid": (int, tr("From feature")),
        "p_sup_bar": (float, tr("Supply pressure (bar)")),
        "p_ret_bar": (float, tr("Return pressure (bar)")),
        "dp_bar": (float, tr("Differential pressure (bar)")),
        "t_sup_c": (float, tr("Supply temperature (°C)")),
        "t_ret_c": (float, tr("Return temperature (°C)")),
        "issue": (str, tr("Issue")),
        "message": (str, tr("Cause and remedy")),
        "layer": (str, tr("Layer")),
        "feature": (int, tr("Feature")),
    }
