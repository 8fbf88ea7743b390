"""A map and a query, checked once, to compute or to save."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from ctypes import c_bool
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _arguments as take
from . import _events, _native

# In the order of FOV_SHAPE_*.
SHAPES = ("circle", "square", "diamond", "open_circle", "wide_circle")

Cell = tuple[int, int]
Light = tuple[Cell, float]


class Query:
    def __init__(
        self,
        cells: NDArray[Any],
        origin: Cell,
        radius: float | None,
        *,
        set_is_opaque: bool = True,
        algorithm: str | None = None,
        preset: str | None = None,
        shape: str | None = None,
        arc: tuple[float, float] | None = None,
        light_walls: bool = True,
        sealed: bool = False,
        lighting: bool = False,
        lights: Iterable[Light] = (),
        options: Mapping[str, int] | None = None,
    ) -> None:
        if algorithm is not None and preset is not None:
            raise ValueError("give an algorithm or a preset, not both: a preset names its own algorithm")
        if options is not None and not isinstance(options, Mapping):
            raise TypeError(f"options must be a dict of names and values, not {type(options).__name__}")
        self.cells = cells
        self.set_is_opaque = set_is_opaque
        self.origin = take.cell(origin, "origin")
        self.radius = math.inf if radius is None else take.real(radius, "radius")
        self.algorithm = None if algorithm is None else take.one_of(_native.ALGORITHMS, algorithm, "algorithm")
        self.preset = None if preset is None else take.one_of(_native.PRESETS, preset, "preset")
        self.shape = None if shape is None else take.one_of(SHAPES, shape, "shape")
        self.arc = None if arc is None else [take.real(end, "arc") for end in take.pair(arc, "arc", "(from, to)")]
        self.switches = {
            "light_walls": take.switch(light_walls, "light_walls"),
            "sealed": take.switch(sealed, "sealed"),
            "lighting": take.switch(lighting, "lighting"),
        }
        self.lights = [_light(light) for light in lights]
        self.options = {
            take.one_of(_native.OPTIONS, name, "option"): take.integer(value, name)
            for name, value in (options or {}).items()
        }

    def validate(self) -> None:
        """Raises what `compute` would, without a scan."""
        with _native.Handles() as handles:
            self._load(handles)
            _native.sees(handles.grid, handles.query, *self.origin, c_bool())

    def compute(self, on_event: _events.Handler | None = None) -> NDArray[np.bool_]:
        with _native.Handles() as handles:
            height, width = self._load(handles)
            _native.result_create(handles.result)
            if on_event is None:
                _native.compute(handles.grid, handles.query, handles.result)
            else:
                _events.compute(handles, on_event)
            seen = np.empty((height, width), np.bool_)
            _native.result_write(handles.result, seen.ctypes.data, 1, width, 0, 0, width, height)
        return seen

    def _load(self, handles: _native.Handles) -> tuple[int, int]:
        cells = self.cells.view()  # whose shape no other thread can change
        height, width = cells.shape
        _native.grid_create(width, height, handles.grid)
        _native.grid_fill(handles.grid, cells.ctypes.data, cells.strides[1], cells.strides[0], self.set_is_opaque)

        query = handles.query
        _native.query_create(query)
        _native.query_set_origin(query, *self.origin)
        if self.preset is not None:
            _native.query_set_preset(query, self.preset.encode(), self.radius)
        else:
            _native.query_set_radius(query, self.radius)
        if self.algorithm is not None:
            _native.query_set_algorithm(query, self.algorithm.encode())
        if self.shape is not None:
            _native.query_set_shape(query, SHAPES.index(self.shape))
        if self.arc is not None:
            _native.query_set_arc(query, *self.arc)
        for name, value in (*self.switches.items(), *self.options.items()):
            _native.query_set(query, name.encode(), value)
        for cell, radius in self.lights:
            _native.query_add_light(query, *cell, radius)
        return height, width


def _light(light: object) -> Light:
    cell, radius = take.pair(light, "a light", "((x, y), radius)")
    return take.cell(cell, "a light's cell"), take.real(radius, "a light's radius")
