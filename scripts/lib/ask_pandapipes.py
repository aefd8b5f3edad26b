"""Hands one of Heatmain's networks to pandapipes, for tests and the benchmark."""

from __future__ import annotations

import json
import os
import subprocess
from pathlib import Path
from typing import Any

from heatmain.engine.simulation.system import System


def ask_pandapipes(system: System, runs: int = 1) -> dict:
    """At peak, on flat ground, and without the exchange between the lines, which it lacks."""
    pipes, regime = system.circuit.pipes, system.regime
    case = {
        "runs": runs,
        "nodes": system.circuit.node_count,
        "ends": pipes.ends.tolist(),
        "length_m": pipes.friction_length_m.tolist(),
        "bore_m": pipes.bore_m.tolist(),
        "roughness_m": pipes.roughness_m.tolist(),
        "u_w_k": pipes.u1_w_k.tolist(),
        "consumers": system.consumers.tolist(),
        "load_w": system.peak_w.tolist(),
        "supply_c": regime.supply_temp_c,
        "return_c": regime.return_temp_c,
        "ground_c": regime.ground_temp_c,
    }
    return ask_peer("pandapipes", case)


def ask_peer(peer: str, case: dict) -> Any:
    """Runs PEER_peer.py in the environment that `need_peer` made for it."""
    done = subprocess.run(
        [os.environ[f"{peer.upper()}_PYTHON"], Path(__file__).with_name(f"{peer}_peer.py")],
        input=json.dumps(case),
        env={name: value for name, value in os.environ.items() if name != "PYTHONPATH"},
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode:
        raise RuntimeError(f"{peer} failed:\n{done.stderr[-2000:]}")
    return json.loads(done.stdout.splitlines()[-1])
