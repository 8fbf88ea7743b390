"""Uses every public name of the Python package of 1.1.0. It must keep running unchanged, and print script_1_1.txt."""

import json
import tempfile
from pathlib import Path

import fovlib
import numpy as np
from fovlib import ALGORITHMS, OPTIONS, PRESETS, SHAPES, STOP, Cell, Event, Light, tcod

ROWS = ("....#..", ".#.....", "...#.#.", "..#....", ".......")
OPAQUE = np.array([[symbol == "#" for symbol in row] for row in ROWS])
ORIGIN: Cell = (4, 3)
LIGHT: Light = ((5, 1), 2.5)
MODES = (
    "BASIC", "DIAMOND", "SHADOW", *(f"PERMISSIVE_{level}" for level in range(9)), "RESTRICTIVE", "SYMMETRIC_SHADOWCAST",
)


def show(title: str, seen: np.ndarray) -> None:
    print(f"{title}: {seen.dtype}", *("".join("*" if cell else "-" for cell in row) for row in seen))


def print_event(event: Event) -> object:
    print(event)
    return STOP if event["kind"] == "view_ended" else None


print(ALGORITHMS[:14], PRESETS[:17], OPTIONS[:14], SHAPES[:5], sep="\n")

show("defaults", fovlib.compute(OPAQUE, ORIGIN))
show("by position", fovlib.compute(OPAQUE, ORIGIN, 3, "bevelled"))
show("preset", fovlib.compute(opaque=OPAQUE, origin=ORIGIN, radius=2, preset="rotjs-precise-4"))
RULES = {
    "algorithm": "permissive", "shape": "diamond", "arc": (0, 200), "light_walls": False, "sealed": True,
    "lighting": True, "lights": [LIGHT], "options": {"permissiveness": 4},
}
show("every rule", fovlib.compute(OPAQUE, ORIGIN, 4, **RULES))
show("stopped", fovlib.compute(OPAQUE, ORIGIN, 1, "permissive", on_event=print_event))
for arguments in ((OPAQUE, (9, 9)), (OPAQUE, "here")):
    try:
        fovlib.compute(*arguments)
    except (TypeError, ValueError) as error:
        print(type(error).__name__)

show("tcod defaults", tcod.compute_fov(~OPAQUE, (3, 4)))
for mode in MODES:
    constant = getattr(tcod, f"FOV_{mode}")
    show(f"FOV_{mode} {constant}", tcod.compute_fov(~OPAQUE, (3, 4), 4, True, constant))
show(
    "tcod by name",
    tcod.compute_fov(transparency=~OPAQUE, pov=(3, 4), radius=2, light_walls=False, algorithm=tcod.FOV_PERMISSIVE(p=2)),
)

with tempfile.TemporaryDirectory() as folder:
    path = Path(folder) / "saved.fov.json"
    fovlib.save_scene(path, OPAQUE, ORIGIN, 4, **RULES)
    print(json.loads(path.read_text()))
    fovlib.save_scene(path=str(path), opaque=OPAQUE, origin=ORIGIN, radius=2, preset="libtcod-basic")
    print(json.loads(path.read_text()))
    tcod.save_scene(path=path, transparency=~OPAQUE, pov=(3, 4), radius=2, light_walls=False, algorithm=tcod.FOV_SHADOW)
    print(json.loads(path.read_text()))
