"""fovlib.tcod against libtcod itself, called as python-tcod calls it."""

import ctypes
import ctypes.util
import unittest

import numpy as np
from numpy.testing import assert_array_equal

from fovlib import tcod

libtcod = ctypes.CDLL(ctypes.util.find_library("tcod"))
libtcod.TCOD_map_new.restype = ctypes.c_void_p
libtcod.TCOD_map_is_in_fov.restype = ctypes.c_bool


def libtcod_sees(transparency, pov, radius, light_walls, algorithm):
    height, width = transparency.shape
    cells = ctypes.c_void_p(libtcod.TCOD_map_new(width, height))
    for y, x in np.argwhere(transparency).tolist():
        libtcod.TCOD_map_set_properties(cells, x, y, True, True)
    assert libtcod.TCOD_map_compute_fov(cells, pov[1], pov[0], radius, light_walls, algorithm) == 0
    seen = [[libtcod.TCOD_map_is_in_fov(cells, x, y) for x in range(width)] for y in range(height)]
    libtcod.TCOD_map_delete(cells)
    return np.array(seen)


class ComputeFov(unittest.TestCase):
    def test_every_mode_gives_libtcods_cells(self):
        random = np.random.default_rng(2)
        for turn in range(14 * 60):
            # On smaller maps libtcod 1.18.1 overruns its buffers, or shows the origin alone.
            shape = random.integers(3, 30, 2)
            transparency = np.asarray(random.random(shape) > random.uniform(0, 0.4), order="CF"[turn % 3 % 2])
            pov = tuple(random.integers(shape).tolist())
            arguments = (transparency, pov, max(0, int(random.integers(-5, 15))), turn % 5 > 1, turn % 14)
            assert_array_equal(tcod.compute_fov(*arguments), libtcod_sees(*arguments), str(turn))

    def test_the_defaults_are_unlimited_with_walls_and_restrictive(self):
        transparency = np.random.default_rng(3).random((30, 40)) > 0.1
        assert_array_equal(tcod.compute_fov(transparency, (9, 20)), libtcod_sees(transparency, (9, 20), 0, True, 12))

    def test_the_constants_are_libtcods(self):
        names = ["BASIC", "DIAMOND", "SHADOW", *(f"PERMISSIVE_{p}" for p in range(9)), "RESTRICTIVE"]
        self.assertEqual([getattr(tcod, f"FOV_{name}") for name in [*names, "SYMMETRIC_SHADOWCAST"]], [*range(14)])
        self.assertEqual([tcod.FOV_PERMISSIVE(p) for p in range(9)], [*range(3, 12)])
        self.assertRaises(ValueError, tcod.FOV_PERMISSIVE, 9)

    def test_bad_arguments_raise(self):
        for name, value in [
            ("transparency", np.ones(3)), ("transparency", np.ones((0, 0))), ("pov", (2, 0)), ("pov", (0, -1)),
            ("pov", 1), ("pov", (0.5, 0)), ("radius", -1), ("radius", 2.5), ("radius", float("nan")),
            ("radius", 2**32), ("algorithm", 14), ("algorithm", -1), ("algorithm", "FOV_BASIC"), ("light_walls", "no"),
        ]:
            with self.subTest(name=name, value=value), self.assertRaisesRegex((TypeError, ValueError), name):
                tcod.compute_fov(**{"transparency": np.ones((2, 5)), "pov": (1, 4), name: value})
