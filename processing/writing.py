"""From the engine's layers to Processing sinks."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Any, Callable

import numpy as np
import pandas as pd
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate

from ..engine.errors import InputError
from ..engine.layers import Layer, attributes, frame
from ..engine.run import Run
from . import compat
from .fields import field_descriptions
from .spreadsheets import as_plain_text
from .styles import set_aliases, style_when_loaded
from .text import tr


@dataclass(frozen=True)
class Output:
    layer: Layer
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    style: Callable[[QgsVectorLayer], None]
    #: Written instead of the layer's flat shapes, to keep curves and Z values.
    geometries: Sequence[QgsGeometry] | None = None

    @classmethod
    def of_table(cls, table: pd.DataFrame) -> Output:
        layer = Layer("table", frame(table, [None] * len(table), table.index), "")
        return cls(layer, compat.WKB_NONE, QgsCoordinateReferenceSystem(), set_aliases)

    def emptied(self) -> Output:
        return replace(self, layer=self.layer.take(np.arange(0)))


def write_layer(
    algorithm: Any,
    name: str,
    output: Output,
    parameters: dict[str, Any],
    context: Any,
    run: Run,
    path: Path | None,
) -> str | None:
    """The written layer's id, or None where the user skipped this output."""
    fields, columns = _fields_and_values(output.layer, run)
    columns = as_plain_text(fields, columns, path, run)
    sink, destination = algorithm.parameterAsSink(
        parameters, name, context, fields, output.wkb_type, output.crs
    )
    if sink is None:
        return None
    try:
        geometries = output.geometries or map(_geometry, shapely.to_wkb(output.layer.shapes))
        for geometry, *values in run.checking(zip(geometries, *columns)):
            feature = QgsFeature(fields)
            feature.setGeometry(geometry)
            feature.setAttributes(values)
            if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                break
        else:
            if sink.flushBuffer():
                if output.wkb_type == compat.WKB_NONE:
                    destination = _where_table_lies(destination, context)
                style_when_loaded(destination, output.style, context)
                return destination
        raise InputError(
            tr(
                "Writing {destination} failed: {lasterror}. Check the disk's space and that no "
                "other program has the file open, or use a GeoPackage."
            ).format(
                destination=destination, lasterror=sink.lastError() or tr("no reason was given")
            )
        )
    finally:
        del sink  # closes the file, so that the next output can go into the same GeoPackage


def _where_table_lies(destination: str, context: Any) -> str:
    """A Shapefile without shapes is its .dbf alone, although QGIS names the .shp."""
    if not destination.lower().endswith(".shp"):
        return destination
    table = str(Path(destination).with_suffix(".dbf"))
    to_load = context.layersToLoadOnCompletion()
    if destination in to_load:
        to_load[table] = to_load.pop(destination)
        context.setLayersToLoadOnCompletion(to_load)
    return table


def _geometry(wkb: bytes | None) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb is not None:
        geometry.fromWkb(wkb)
    return geometry


def _fields_and_values(layer: Layer, run: Run) -> tuple[QgsFields, list[list[Any]]]:
    described, fields, columns = field_descriptions(), QgsFields(), []
    for name, column in attributes(layer.table).items():
        run.check()
        values = column.astype(object).where(column.notna(), None).tolist()
        if name in layer.field_types:
            field = QgsField(layer.field_types[name])
            if compat.is_nested(field):  # few formats have lists and maps
                field = compat.new_field(name, str)
                field.setLength(0)
                values = [
                    None if v is None else json.dumps(v, ensure_ascii=False, default=str)
                    for v in values
                ]
            field.setName(name if _is_free(name, column) else f"{name}_in")
        else:
            kind = described[name][0]
            field = compat.new_field(name, kind)
            values = [
                None if value is None else (QDate if kind is date else kind)(value)
                for value in values
            ]
            if kind is str and max(map(len, filter(None, values)), default=0) > field.length():
                field.setLength(0)  # unlimited, where the format allows
        fields.append(field)
        columns.append(values)
    return fields, columns


def _is_free(name: str, column: pd.Series) -> bool:
    """Database formats have columns of their own for the geometry and for a unique row id."""
    if name.lower() in ("fid", "ogc_fid"):
        return column.is_unique and all(isinstance(value, int) for value in column)
    return name.lower() not in ("geom", "geometry")
