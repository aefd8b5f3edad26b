"""The pipes that each trench may take, before any flow is known."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from ..arrays import Array
from ..bundled import PIPE_FAMILIES
from ..errors import InputError
from ..network.catalogue import family_file, load_catalogue
from ..network.model import Network
from ..physics.heat_loss import Burial
from ..run import Run
from .settings import SizingSettings


@dataclass(frozen=True)
class Stock:
    """The first `on_sale` rows can be bought; later ones only describe pipes in the ground."""

    table: pd.DataFrame
    on_sale: int

    @classmethod
    def load(cls, settings: SizingSettings, run: Run) -> Stock:
        burial = Burial(settings.soil_w_mk, settings.cover_m)
        files = [family_file(family) for family in settings.families]
        if settings.catalogue_file:
            files.append(Path(settings.catalogue_file))
        pipes = load_catalogue(files, burial)
        too_hot = pipes["max_temp_c"] < settings.supply_temp_c
        if too_hot.any():
            problem = (
                f"The pipes of {', '.join(pipes['file'][too_hot].unique())} withstand at most "
                f"{pipes['max_temp_c'][too_hot].max():g} °C, and the supply has "
                f"{settings.supply_temp_c:g} °C."
            )
            if too_hot.all():
                raise InputError(f"{problem} Choose another catalogue or a lower temperature.")
            run.warn(f"{problem} They were not used.")
        standard = load_catalogue([family_file(next(iter(PIPE_FAMILIES)))], burial)
        return cls(pd.concat([pipes[~too_hot], standard], ignore_index=True), int((~too_hot).sum()))

    @property
    def for_sale(self) -> pd.DataFrame:
        return self.table.iloc[: self.on_sale]

    @property
    def currency(self) -> str:
        """Empty where the catalogue does not say."""
        return max(self.for_sale["currency"])

    def candidates(self, tree: Network, replace_existing: bool) -> tuple[Array, Array]:
        """For each pipe and candidate, the table's row and whether the user's fields permit it."""
        pipes, sizes = tree.pipes, self.for_sale["dn"].to_numpy()
        fixed, most = (
            pipes[name].to_numpy(dtype=float)[:, None] for name in ("fixed_dn", "max_dn")
        )
        existing = pipes["existing"].to_numpy() == 1
        buy = (np.isnan(fixed) | (sizes == fixed)) & ~(sizes > most)
        buy[existing & ~(replace_existing & np.isnan(fixed[:, 0]))] = False
        for pipe in np.flatnonzero(~existing & ~buy.any(axis=1))[:1]:
            asked = [f"{n} {v:g}" for n, v in (("fixed_dn", fixed[pipe, 0]), ("max_dn", most[pipe, 0]))
                     if v > 0]  # fmt: skip
            raise InputError(
                f"No catalogue pipe fits {' and '.join(asked)} of {tree.describe_pipe(pipe)}. "
                f"The catalogue has DN {', '.join(map(str, np.unique(sizes)))}."
            )
        rows = np.tile(np.append(np.arange(self.on_sale), 0), (len(pipes), 1))
        rows[existing, -1] = self._rows_in_ground(tree, np.flatnonzero(existing))
        return rows, np.column_stack([buy, existing])

    def _rows_in_ground(self, tree: Network, pipes: Array) -> list[int]:
        if not len(pipes):
            return []
        known: dict[object, int] = {}
        for row, (name, size) in enumerate(zip(self.table["name"], self.table["dn"])):
            known.setdefault((name, size), row)
            known.setdefault(size, row)
        laid = tree.pipes.iloc[pipes]
        rows = []
        for pipe, name, size in zip(pipes, laid["pipe_type"], laid["fixed_dn"].fillna(laid["dn"])):
            if size not in known:
                problem = "has no size" if np.isnan(size) else f"has the unknown size DN {size:g}"
                raise InputError(
                    f"An existing pipe {problem}: {tree.describe_pipe(pipe)}. Give one of the "
                    "catalogue's sizes in its field 'dn'."
                )
            rows.append(known.get((name, size), known[size]))
        return rows
