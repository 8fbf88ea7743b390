"""Saved scenes, opened by the program that $FOVSCOPE names. It must see the same cells, by the same steps."""

import json
import math
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np

import fovlib

WALLS = np.asfortranarray(np.random.default_rng(4).random((9, 14)) < 0.2)


def as_traced(event):
    """A trace has lists for tuples, and prints a 32-bit float in fewer digits."""
    return json.loads(json.dumps(event), parse_float=lambda digits: np.float32(digits).item())


class Scenes(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.path = Path(folder.name, "café.fov.json")

    def expect_opens_as(self, seen, events=None):
        ran = subprocess.run([os.environ["FOVSCOPE"], "trace", self.path], capture_output=True, encoding="utf-8")
        self.assertEqual((ran.returncode, ran.stderr), (0, ""))
        traced = [as_traced(json.loads(line)) for line in ran.stdout.splitlines()[1:]]
        revealed = [event["cell"][::-1] for event in traced if event["kind"] == "reveal"]
        self.assertEqual(sorted(revealed), np.argwhere(seen).tolist())
        if events is not None:
            self.assertTrue(traced == [as_traced(event) for event in events])

    def test_the_program_runs_what_compute_does(self):
        lights = [((3, 3), 4), ((12, 1), math.inf)]
        for settings in [
            {},
            *({"algorithm": name, "radius": 5.5, "arc": (-30, 200)} for name in fovlib.ALGORITHMS),
            *({"preset": name, "radius": 0} for name in ("libtcod-restrictive", "libtcod-symmetric", "rotjs-precise")),
            *({"shape": shape, "radius": 4, "light_walls": False} for shape in fovlib.SHAPES),
            {"preset": "libtcod-basic", "radius": 4, "shape": "diamond", "options": {"no_touchup_from_wall": 0}},
            {"algorithm": "permissive", "options": {"permissiveness": True, "skip": False}},
            {"algorithm": "shadowcast", "sealed": True, "lighting": True, "lights": lights},
        ]:
            with self.subTest(**settings):
                events = []
                fovlib.compute(WALLS, (6, 4), on_event=events.append, **settings)
                fovlib.save_scene(self.path, WALLS, (6, 4), **settings)
                self.expect_opens_as(fovlib.compute(WALLS, (6, 4), **settings), events)

    def test_a_call_of_compute_fov_is_saved(self):
        arguments = (~WALLS, (2, 11), 7, False, fovlib.tcod.FOV_DIAMOND)
        fovlib.tcod.save_scene(str(self.path), *arguments)
        self.expect_opens_as(fovlib.tcod.compute_fov(*arguments))

    def test_what_the_program_would_refuse_leaves_the_file_alone(self):
        self.path.write_text("kept")
        for words, settings in {
            "origin 14,0": {"origin": (14, 0)},
            "radius nan": {"radius": math.nan},
            "4096x4096": {"opaque": np.zeros((1, 4097))},
            "light 0,9": {"lights": [((0, 9), 1)]},
            "1000 lights": {"lights": [((0, 0), 1)] * 1001},
        }.items():
            with self.subTest(words), self.assertRaisesRegex(ValueError, words):
                fovlib.save_scene(self.path, **{"opaque": WALLS, "origin": (0, 0), **settings})
        self.assertEqual(self.path.read_text(), "kept")
