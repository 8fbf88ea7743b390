"""Writes a query as a scene file of fovscope's."""

from __future__ import annotations

import json
import math
import os
from pathlib import Path

import numpy as np

from . import _native
from ._query import Query

# What fovscope opens.
_MAX_SIDE = 4096
_MAX_LIGHTS = 1000


def _require_openable(query: Query) -> None:
    height, width = query.cells.shape
    if max(width, height) > _MAX_SIDE:
        raise ValueError(f"a scene is at most {_MAX_SIDE}x{_MAX_SIDE} cells, and this map is {width}x{height}")
    if len(query.lights) > _MAX_LIGHTS:
        raise ValueError(f"a scene has at most {_MAX_LIGHTS} lights, and this one has {len(query.lights)}")
    for (x, y), _ in query.lights:
        if not (0 <= x < width and 0 <= y < height):
            raise ValueError(f"light {x},{y} is off the {width}x{height} map")
    query.validate()


def _radius(radius: float) -> float | str:
    return "unlimited" if math.isinf(radius) else radius


def save(path: str | os.PathLike[str], query: Query) -> None:
    file = Path(path)
    _require_openable(query)
    members = {
        "format": "fovscope-scene",
        "version": 1,
        "algorithm": query.algorithm,
        "like": query.preset,
        "origin": query.origin,
        "radius": _radius(query.radius),
        "shape": query.shape,
        "arc": query.arc,
        **query.switches,
        "options": {
            name: bool(value) if _native.setting_is_switch(name.encode()) else value
            for name, value in query.options.items()
        },
        "lights": [{"cell": cell, "radius": _radius(radius)} for cell, radius in query.lights],
    }
    lines = [f'  "{key}": {json.dumps(value)},\n' for key, value in members.items() if value not in (None, {}, [])]
    symbols = np.where((query.cells != 0) == query.set_is_opaque, b"#", b".")
    rows = ",\n".join(f'    "{row.tobytes().decode()}"' for row in symbols)
    file.write_bytes(f'{{\n{"".join(lines)}  "map": [\n{rows}\n  ]\n}}\n'.encode())
