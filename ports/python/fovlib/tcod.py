"""Stands in for python-tcod's `tcod.map.compute_fov`, with its arguments, its constants and libtcod's cells."""

from __future__ import annotations

import os
from typing import Final

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arguments as take
from . import _scene
from ._query import Query

FOV_BASIC: Final = 0
FOV_DIAMOND: Final = 1
FOV_SHADOW: Final = 2
FOV_PERMISSIVE_0: Final = 3
FOV_PERMISSIVE_1: Final = 4
FOV_PERMISSIVE_2: Final = 5
FOV_PERMISSIVE_3: Final = 6
FOV_PERMISSIVE_4: Final = 7
FOV_PERMISSIVE_5: Final = 8
FOV_PERMISSIVE_6: Final = 9
FOV_PERMISSIVE_7: Final = 10
FOV_PERMISSIVE_8: Final = 11
FOV_RESTRICTIVE: Final = 12
FOV_SYMMETRIC_SHADOWCAST: Final = 13

_PRESETS = ("basic", "diamond", "shadow", *(f"permissive-{level}" for level in range(9)), "restrictive", "symmetric")


def FOV_PERMISSIVE(p: int) -> int:
    """The constant for a permissiveness from 0 to 8."""
    if not 0 <= take.integer(p, "permissiveness") <= 8:
        raise ValueError(f"permissiveness {p} is not valid: it must be 0 to 8")
    return FOV_PERMISSIVE_0 + p


def _query(transparency: ArrayLike, pov: tuple[int, int], radius: int, light_walls: bool, algorithm: int) -> Query:
    cells = take.byte_map(transparency, "transparency")
    row, column = (take.integer(index, "pov") for index in take.pair(pov, "pov", "an index of the array"))
    if not (0 <= row < cells.shape[0] and 0 <= column < cells.shape[1]):
        raise ValueError(f"pov {(row, column)} is outside the array, whose shape is {cells.shape}")
    mode = take.integer(algorithm, "algorithm")
    if not 0 <= mode < len(_PRESETS):
        raise ValueError(f"algorithm {mode} is not valid: it must be a FOV_ constant, 0 to {len(_PRESETS) - 1}")
    # python-tcod gives libtcod the last axis as x, whatever the game calls it. Some modes differ when transposed.
    return Query(
        cells, (column, row), take.integer(radius, "radius"), set_is_opaque=False, preset=f"libtcod-{_PRESETS[mode]}",
        light_walls=light_walls,
    )


def compute_fov(
    transparency: ArrayLike,
    pov: tuple[int, int],
    radius: int = 0,
    light_walls: bool = True,
    algorithm: int = FOV_RESTRICTIVE,
) -> NDArray[np.bool_]:
    """Returns a new array of the same shape, true for each cell that is seen.

    Args:
        transparency: Any value but 0 lets sight through.
        pov: Where the viewer stands, as an index of the array: `transparency[pov]` is that cell.
        radius: A whole number; 0 is unlimited.
        light_walls: Whether walls are in the result.
        algorithm: One of the FOV_ constants, from here or from python-tcod.

    Raises:
        TypeError, ValueError: For a bad argument, including a `pov` off the array and a negative radius.
    """
    query = _query(transparency, pov, radius, light_walls, algorithm)
    seen = query.compute()
    # The presets always show the origin. This mode of libtcod's does not, if it is an unlit wall.
    x, y = query.origin
    if algorithm == FOV_SYMMETRIC_SHADOWCAST and not light_walls and not query.cells[y, x]:
        seen[y, x] = False
    return seen


def save_scene(
    path: str | os.PathLike[str],
    transparency: ArrayLike,
    pov: tuple[int, int],
    radius: int = 0,
    light_walls: bool = True,
    algorithm: int = FOV_RESTRICTIVE,
) -> None:
    """Saves what `compute_fov` would do, for fovscope to step through. The array's first axis runs down the screen."""
    _scene.save(path, _query(transparency, pov, radius, light_walls, algorithm))
