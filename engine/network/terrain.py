"""Heights of nodes, and the highs and lows along pipes, from an elevation model."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
import shapely
from scipy import ndimage
from scipy.interpolate import griddata
from scipy.spatial import QhullError

from ..arrays import Array
from ..errors import InputError
from ..layers import shapes
from ..projection import transform_xy
from ..run import Run
from ..text import tr
from .model import Network

SAMPLE_SPACING_M = 2.0
HEIGHTS_ON_EARTH_M = (-500, 9000)  # anything else is an undeclared no-data value
_MOST_MISSING = 0.5


@dataclass(frozen=True)
class Grid:
    """Heights in metres with NaN for voids. Row 0 is the top; a value is its cell's centre's."""

    heights: Array
    left: float
    top: float
    cell_width: float
    cell_height: float


@dataclass(frozen=True)
class Dem:
    """`read` returns the part of the raster around (xmin, ymin, xmax, ymax), or None if none."""

    name: str
    crs: str
    read: Callable[[Array], Grid | None]


def height_ranges(lines: Array, crs: str, dem: Dem, spacing_m: float) -> tuple[Array, Array, Array]:
    """Each line's lowest and highest point, and the share of it that the DEM does not cover."""
    along, line = shapely.get_coordinates(shapely.segmentize(lines, spacing_m), return_index=True)
    heights, missing = _sample(dem, along, crs)
    starts = np.flatnonzero(np.diff(line, prepend=-1))
    low, high = (extreme.reduceat(heights, starts) for extreme in (np.minimum, np.maximum))
    return low, high, np.bincount(line, missing) / np.bincount(line)


def with_terrain(network: Network, dem: Dem | None, run: Run) -> Network:
    """Without an elevation model, the network keeps the heights that it has."""
    if dem is None:
        return network
    lines = shapes(network.pipes)
    low, high, missing = height_ranges(lines, network.crs, dem, SAMPLE_SPACING_M)
    share = np.average(missing, weights=shapely.length(lines))
    if share > _MOST_MISSING:
        raise InputError(
            tr(
                "The elevation model '{dem}' has no heights for {share:.0%} of the network, "
                "such as {pipe}. Use one that covers the town, check its coordinate reference "
                "system, or leave it out."
            ).format(dem=dem.name, share=share, pipe=network.describe_pipe(int(missing.argmax())))
        )
    bridged = np.flatnonzero(missing)
    if len(bridged):
        run.warn(
            tr(
                "The elevation model '{dem}' has a void or ends under {count} pipes. Their "
                "heights were interpolated from the nearest known ones."
            ).format(dem=dem.name, count=len(bridged))
        )
        message = tr(
            "The elevation model has no height here, so it was interpolated. Check elev_m, "
            "z_min_m and z_max_m, or fill the void."
        )
        run.report(*network.pipe_issues(bridged, "dem_void", message))
    heights = _sample(dem, shapely.get_coordinates(shapes(network.nodes)), network.crs)[0]
    at_ends = heights[network.ends]
    return network.with_columns(
        nodes={"elev_m": heights},
        pipes={
            "z_min_m": np.minimum(low, at_ends.min(axis=1)),
            "z_max_m": np.maximum(high, at_ends.max(axis=1)),
        },
    )


def _sample(dem: Dem, xy: Array, crs: str) -> tuple[Array, Array]:
    """Bilinear heights, and whether each lies in a void or off the raster."""
    if not dem.crs:
        raise InputError(
            tr(
                "The elevation model '{dem}' has no coordinate reference system. Set the one "
                "that it was made in (Layer > Set CRS of Layer(s))."
            ).format(dem=dem.name)
        )
    xy = transform_xy(xy, crs, dem.crs)
    nothing = np.zeros(len(xy)), np.ones(len(xy), dtype=bool)
    grid = dem.read(np.append(xy.min(axis=0), xy.max(axis=0))) if np.isfinite(xy).all() else None
    if grid is None:
        return nothing
    low, high = HEIGHTS_ON_EARTH_M
    void = ~((grid.heights > low) & (grid.heights < high))
    if void.all():
        return nothing
    at = np.array([
        (grid.top - xy[:, 1]) / grid.cell_height - 0.5,
        (xy[:, 0] - grid.left) / grid.cell_width - 0.5,
    ])  # fmt: skip
    last = np.array(void.shape)[:, None] - 1
    outside = ((at < -0.5) | (at > last + 0.5)).any(axis=0)
    at = np.clip(at, 0, last)
    corners = np.array([[rows(at[0]), columns(at[1])] for rows in (np.floor, np.ceil)
                        for columns in (np.floor, np.ceil)], dtype=int)  # fmt: skip
    in_void = void[corners[:, 0], corners[:, 1]]
    heights = np.where(void, 0, grid.heights)
    if in_void.any():
        wanted = np.unique(corners.transpose(0, 2, 1)[in_void], axis=0)
        heights[wanted[:, 0], wanted[:, 1]] = _bridge(heights, void, wanted)
    sampled = ndimage.map_coordinates(heights, at, order=1, mode="nearest", output=float)
    # A point beside a void still rests mostly on known cells; one on it does not.
    return sampled.round(2), outside | void[tuple(np.rint(at).astype(int))]


def _bridge(heights: Array, void: Array, wanted: Array) -> Array:
    """Heights for cells in voids, interpolated across each void from its rim."""
    rim = ndimage.binary_dilation(void, np.ones((3, 3), dtype=bool)) & ~void
    cells, known = np.argwhere(rim), heights[rim]
    nearest = griddata(cells, known, wanted, method="nearest")
    try:
        across = griddata(cells, known, wanted, method="linear")
    except QhullError:  # the rim is one straight line
        return nearest
    return np.where(np.isnan(across), nearest, across)
