"""Exact field of view on a grid. Arrays are indexed [y, x], and cells are (x, y), from (0, 0) at the top left."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from typing import Final

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arguments, _events, _query, _scene, tcod
from ._events import Event
from ._native import ALGORITHMS, OPTIONS, PRESETS
from ._query import SHAPES, Cell, Light

__all__ = [
    "ALGORITHMS", "OPTIONS", "PRESETS", "SHAPES", "STOP", "Cell", "Event", "Light", "compute", "save_scene", "tcod",
]

STOP: Final = _events.Flow.STOP
"""What `on_event` returns to end a run."""


def compute(
    opaque: ArrayLike,
    origin: Cell,
    radius: float | None = None,
    algorithm: str | None = None,
    *,
    preset: str | None = None,
    shape: str | None = None,
    arc: tuple[float, float] | None = None,
    light_walls: bool = True,
    sealed: bool = False,
    lighting: bool = False,
    lights: Iterable[Light] = (),
    options: Mapping[str, int] | None = None,
    on_event: Callable[[Event], object] | None = None,
) -> NDArray[np.bool_]:
    """Returns a new array of the map's shape, true for each cell that is seen from `origin`.

    Args:
        opaque: Booleans or numbers, in any layout. Any value but 0 blocks sight.
        origin: Where the viewer stands, as (x, y).
        radius: Any number from 0. None is unlimited.
        algorithm: One of ALGORITHMS; "spiral" by default.
        preset: In place of `algorithm`, one of PRESETS. `radius` then means what it does to that program.
        shape: The shape of the range, one of SHAPES; by default the preset's, or "circle".
        arc: (from, to) in degrees, counter-clockwise on the screen from east.
        light_walls: Whether walls are in the result.
        sealed: No sight between two walls that touch at a corner.
        lighting: Only what `lights` reach is seen.
        lights: Each is ((x, y), radius). They count with `lighting`, and always with "bucket".
        options: Values for any of OPTIONS, such as {"permissiveness": 4}.
        on_event: Is called with each step, a dict such as {"kind": "reveal", "cell": (3, 4)}. If it returns STOP,
            the result holds only the cells revealed until then. What it raises ends the run, and is raised here.

    Raises:
        TypeError, ValueError: For a bad argument, which the message names.
    """
    return _query.Query(
        _arguments.byte_map(opaque, "opaque"), origin, radius, algorithm=algorithm, preset=preset, shape=shape,
        arc=arc, light_walls=light_walls, sealed=sealed, lighting=lighting, lights=lights, options=options,
    ).compute(on_event)


def save_scene(
    path: str | os.PathLike[str],
    opaque: ArrayLike,
    origin: Cell,
    radius: float | None = None,
    algorithm: str | None = None,
    *,
    preset: str | None = None,
    shape: str | None = None,
    arc: tuple[float, float] | None = None,
    light_walls: bool = True,
    sealed: bool = False,
    lighting: bool = False,
    lights: Iterable[Light] = (),
    options: Mapping[str, int] | None = None,
) -> None:
    """Saves what `compute` would do with these arguments, for `fovscope NAME.fov.json` to step through.

    Writes nothing if an argument is bad, or the scene is larger than fovscope opens.
    """
    query = _query.Query(
        _arguments.byte_map(opaque, "opaque"), origin, radius, algorithm=algorithm, preset=preset, shape=shape,
        arc=arc, light_walls=light_walls, sealed=sealed, lighting=lighting, lights=lights, options=options,
    )
    _scene.save(path, query)
