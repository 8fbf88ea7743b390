#!/usr/bin/env python3
"""A program for `fovscope hunt --command`. Put your own field of view in `visible_cells`.

Reads a map on standard input (# wall, . floor, @ origin) and prints it back with - for each hidden cell.
This one sees what Albert Ford's symmetric shadowcasting sees, so the hunt finds nothing:

    fovscope hunt --command 'python3 docs/examples/my_fov.py' --differs-from symmetric

With --steps it prints a line of JSON for each step instead, which fovscope can step through.
"""

import json
import math
import os
import sys
from fractions import Fraction

Cell = tuple[int, int]
Beam = tuple[Fraction, Fraction]


def step(kind: str, **fields: object) -> None:
    if "--steps" in sys.argv:
        print(json.dumps({"kind": kind, **fields}, default=str))


def visible_cells(rows: list[str], origin: Cell) -> set[Cell]:
    seen = {origin}
    step("reveal", cell=origin)

    def reveal(cell: Cell, **fields: object) -> None:
        offset = cell[0] - origin[0], cell[1] - origin[1]
        on_map = 0 <= cell[1] < len(rows) and 0 <= cell[0] < len(rows[cell[1]])
        if on_map and cell not in seen and in_range(*offset) and in_arc(*offset):
            seen.add(cell)
            step("reveal", cell=cell, **fields)

    for dx, dy in (1, 0), (0, 1), (-1, 0), (0, -1):
        light: list[Beam] = [(Fraction(-1), Fraction(1))]
        depth = 0
        while light:
            depth += 1
            arriving = light
            for index, beam in enumerate(arriving):
                edges = [(float(dx + slope * dy), float(dy - slope * dx)) for slope in beam]
                step("beam", id=index, wedge=edges, text=f"Light from {beam[0]} to {beam[1]} comes to row {depth}.")
            for column in range(-depth, depth + 1):
                x, y = origin[0] + depth * dx + column * dy, origin[1] + depth * dy - column * dx
                if 0 <= y < len(rows) and 0 <= x < len(rows[y]) and rows[y][x] != "#":
                    centre = Fraction(column, depth)
                    if any(low <= centre <= high for low, high in arriving):
                        reveal((x, y), centre=centre)
                    continue
                start, end = Fraction(2 * column - 1, 2 * depth), Fraction(2 * column + 1, 2 * depth)
                lit_by = [f"{low} to {high}" for low, high in arriving if low < end and start < high]
                if lit_by:
                    reveal((x, y), wall=f"{start} to {end}", light=lit_by[0])
                    light = without(light, start, end)
            for index in range(len(arriving)):
                step("beam_done", end=index)
    return seen


def without(light: list[Beam], start: Fraction, end: Fraction) -> list[Beam]:
    parts = [part for low, high in light for part in ((low, min(high, start)), (max(low, end), high))]
    return [(low, high) for low, high in parts if low < high]


def in_range(dx: int, dy: int) -> bool:
    radius = float(os.environ.get("FOV_RADIUS", "inf"))
    distance = math.hypot(dx, dy)
    return {
        "circle": distance <= radius,
        "square": max(abs(dx), abs(dy)) <= radius,
        "diamond": abs(dx) + abs(dy) <= radius,
        "open_circle": distance < radius or distance == 0,
        "wide_circle": math.floor(distance) <= radius,
    }[os.environ.get("FOV_SHAPE", "circle")]


def in_arc(dx: int, dy: int) -> bool:
    start, end = (float(angle) for angle in os.environ.get("FOV_ARC", "0,360").split(","))
    if end >= start + 360 or dx == dy == 0:
        return True
    angle = math.degrees(math.atan2(-dy, dx))  # y grows downwards
    return round(angle - start, 6) % 360 <= round(end - start, 6) % 360


def main() -> None:
    rows = sys.stdin.read().split()
    origin_x, origin_y = next((row.index("@"), y) for y, row in enumerate(rows) if "@" in row)
    seen = visible_cells(rows, (origin_x, origin_y))
    if "--steps" in sys.argv:
        return
    for y, row in enumerate(rows):
        print("".join(symbol if (x, y) in seen else "-" for x, symbol in enumerate(row)))


if __name__ == "__main__":
    main()
