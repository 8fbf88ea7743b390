"""fovlib.compute on arrays of every kind, with good arguments and bad."""

import _thread
import math
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from importlib import resources

import numpy as np
from numpy.testing import assert_array_equal

import fovlib

WALLS = np.random.default_rng(1).random((13, 70)) < 0.15
ORIGIN = (60, 4)


class Arrays(unittest.TestCase):
    def test_arrays_are_y_x_and_cells_are_x_y(self):
        seen = fovlib.compute([[0, 0, 0, 0, 0], [0, 0, 1, 0, 0], [0, 0, 0, 0, 0]], origin=(0, 1), algorithm="symmetric")
        self.assertEqual(seen.dtype, bool)
        assert_array_equal(seen, [[1, 1, 1, 1, 1], [1, 1, 1, 0, 0], [1, 1, 1, 1, 1]])

    def test_every_type_and_layout_gives_the_same_cells(self):
        tiles = np.zeros(WALLS.shape, [("glyph", "u1"), ("cost", "i4"), ("blocks", "?")])
        tiles["cost"], tiles["blocks"] = WALLS * 256, WALLS
        read_only = np.frombuffer(WALLS.tobytes(), bool).reshape(WALLS.shape)
        forms = [WALLS.astype(dtype) for dtype in ("i1", "u1", ">i2", "u8", "f2", "f8", "c8", object)] + [
            WALLS * 2**40, WALLS * 0.25, -WALLS.astype("i1"), WALLS.tolist(), np.asfortranarray(WALLS), read_only,
            WALLS[::-1, ::-1].copy()[::-1, ::-1], WALLS.repeat(3, 0).repeat(2, 1)[::3, ::2], tiles["cost"],
            tiles["blocks"],
        ]
        wanted = fovlib.compute(WALLS, ORIGIN)
        self.assertTrue(20 < wanted.sum() < wanted.size / 2)
        for index, form in enumerate(forms):
            assert_array_equal(fovlib.compute(form, np.array(ORIGIN)), wanted, str(index))

    def test_a_broadcast_row_is_a_map(self):
        seen = fovlib.compute(np.broadcast_to(np.array([False, True, False]), (2, 3)), (0, 0))
        assert_array_equal(seen, [[1, 1, 0], [1, 1, 0]])

    def test_a_radius_may_be_any_number_from_0(self):
        ys, xs = np.indices((9, 12))
        for radius in (0, 2.5, np.float32(3), np.int64(4), 10**30, 1e308, math.inf):
            seen = fovlib.compute(np.zeros((9, 12)), (7, 3), radius)
            assert_array_equal(seen, np.hypot(xs - 7, ys - 3) <= float(radius))

    def test_threads_share_a_map(self):
        def see(job):
            try:
                return fovlib.compute(WALLS, (job, job % 13), 9, fovlib.ALGORITHMS[job % 14]).tobytes()
            except ValueError as error:
                return str(error)

        jobs = [*range(90)] * 3
        with ThreadPoolExecutor(6) as pool:
            answers = list(pool.map(see, jobs))
        self.assertEqual(answers, list(map(see, jobs)))
        self.assertEqual([isinstance(answer, str) for answer in answers], [job >= WALLS.shape[1] for job in jobs])

    def test_the_package_says_that_it_is_typed(self):
        self.assertTrue(resources.files("fovlib").joinpath("py.typed").is_file())


class Events(unittest.TestCase):
    def test_a_stop_leaves_the_cells_revealed(self):
        for algorithm in fovlib.ALGORITHMS:
            cells = []

            def seven_cells(event):
                if event["kind"] == "reveal":
                    cells.append(event["cell"])
                return fovlib.STOP if len(cells) == 7 else True

            seen = fovlib.compute(WALLS, ORIGIN, 6, algorithm, on_event=seven_cells)
            self.assertEqual(len(cells), 7)
            self.assertEqual({(x, y) for y, x in np.argwhere(seen)}, set(cells))

    def test_what_the_handler_raises_ends_the_run(self):
        for error in (KeyError, KeyboardInterrupt, StopIteration):
            events = []

            def fail(event):
                events.append(event)
                raise error

            self.assertRaises(error, fovlib.compute, WALLS, ORIGIN, on_event=fail)
            self.assertEqual(len(events), 1)

    def test_ctrl_c_ends_a_run_wherever_it_falls(self):
        for _ in range(20):
            interrupt = threading.Thread(target=_thread.interrupt_main)
            with self.assertRaises(KeyboardInterrupt):
                fovlib.compute(
                    np.zeros((300, 300), bool), (0, 0), algorithm="strict",
                    on_event=lambda event: interrupt.ident or interrupt.start(),
                )
            interrupt.join()

    def test_a_handler_may_compute(self):
        seen = fovlib.compute(WALLS, ORIGIN, 2, on_event=lambda event: fovlib.compute(WALLS, (0, 0), 3))
        assert_array_equal(seen, fovlib.compute(WALLS, ORIGIN, 2))


BAD_ARGUMENTS = {
    "opaque": [
        (None, "2 dimensions"), ([0, 1], "2 dimensions"), (np.zeros((2, 2, 2)), "2 dimensions"), ([[]], "1 to 32767"),
        (np.zeros((0, 3)), "1 to 32767"), (np.broadcast_to(0.0, (10**6, 10**6)), "1 to 32767"),
        ([["#", "."]], "booleans or numbers"), ([[None]], "booleans or numbers"), ([[math.nan]], "NaN"),
        (np.zeros((2, 2), [("blocks", "?")]), "pass a field"),
    ],
    "origin": [
        ((70, 0), "70,0 is off"), ((0, -1), "0,-1 is off"), ((2**32, 0), "32 bits"), ((0, -(10**5000)), "32 bits"),
        ((1.0, 2), "integer"), ((math.nan, 0), "integer"), (3, "pair"), ((1, 2, 3), "pair"), (None, "pair"),
    ],
    "radius": [(-1, "radius -1"), (math.nan, "radius nan"), (10**400, "too far"), ("8", "number"), (1j, "number")],
    "algorithm": [("spiral\0", "one of spiral"), ("\ud800", "one of"), (3, "a name"), (b"spiral", "a name")],
    "preset": [("tcod", "libtcod-basic")],
    "shape": [("round", "one of circle")],
    "arc": [((0, math.inf), "finite"), ((math.nan, 0), "finite"), (90, "pair"), ("ab", "number")],
    "sealed": [("no", "True or False"), (2, "True or False"), (np.ones(2), "True or False")],
    "lights": [([(1, 2, 3)], "pair"), ([(1, 2)], "pair"), ([((0, 0), -1)], "radius -1"), (5, "iterable")],
    "options": [
        ({"permissiveness": 9}, "permissiveness 9"), ({"permissiveness": 2**32}, "32 bits"), ({"skip": 0.5}, "integer"),
        ({"speed": 1}, "'speed'"), ({1: 1}, "a name"), (["skip"], "dict"),
    ],
    "on_event": [([], "callable")],
}


class BadArguments(unittest.TestCase):
    def test_each_raises_and_names_the_cause(self):
        for name, cases in BAD_ARGUMENTS.items():
            for value, words in cases:
                with self.subTest(name=name, words=words), self.assertRaisesRegex((TypeError, ValueError), words):
                    fovlib.compute(**{"opaque": WALLS, "origin": ORIGIN, name: value})

    def test_arguments_that_are_bad_only_together(self):
        with self.assertRaisesRegex(ValueError, "not both"):
            fovlib.compute(WALLS, ORIGIN, algorithm="spiral", preset="libtcod-basic")
        with self.assertRaisesRegex(ValueError, "light 70,0 is off"):
            fovlib.compute(WALLS, ORIGIN, lighting=True, lights=[((70, 0), 3)])
        with self.assertRaisesRegex(ValueError, "reaches at most"):
            fovlib.compute(np.zeros((1, 32767)), (0, 0), algorithm="bucket")
