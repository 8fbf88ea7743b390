"""The functions of <fov/fov.h>, through ctypes. Those that return a status raise instead."""

from __future__ import annotations

import ctypes
import itertools
import os
from collections.abc import Callable
from ctypes import POINTER, c_bool, c_char_p, c_double, c_int, c_size_t, c_ssize_t, c_void_p
from pathlib import Path
from typing import Any

_OUT_OF_MEMORY = 2

_library = ctypes.CDLL(str(Path(__file__).with_name("libfov.dll" if os.name == "nt" else "libfov.so")))


class Field(ctypes.Structure):
    _fields_ = [("name", c_char_p), ("type", c_int), ("values", c_int * 4), ("real", c_double), ("text", c_char_p)]


class Event(ctypes.Structure):
    _fields_ = [("kind", c_char_p), ("fields", POINTER(Field)), ("field_count", c_size_t)]


# A fov_sink that leaves out its last argument, the context, as C's calling convention allows.
Sink = ctypes.CFUNCTYPE(c_int, c_void_p)


def _plain(name: str, result: Any, *arguments: Any) -> Callable[..., Any]:
    function = _library[name]
    function.restype = result
    function.argtypes = arguments
    return function


_last_error = _plain("fov_last_error", c_char_p)


def _checked(name: str, *arguments: Any) -> Callable[..., None]:
    function = _plain(name, c_int, *arguments)

    def call(*values: object) -> None:
        if status := function(*values):
            raise (MemoryError if status == _OUT_OF_MEMORY else ValueError)(_last_error().decode(errors="replace"))

    return call


def _names(function: str) -> tuple[str, ...]:
    names = map(_plain(function, c_char_p, c_size_t), itertools.count())
    return tuple(name.decode() for name in itertools.takewhile(bool, names))


ALGORITHMS = _names("fov_algorithm_name")
PRESETS = _names("fov_preset_name")
OPTIONS = _names("fov_setting_name")

setting_is_switch = _plain("fov_setting_is_switch", c_bool, c_char_p)
grid_create = _checked("fov_grid_create", c_int, c_int, POINTER(c_void_p))
grid_destroy = _plain("fov_grid_destroy", None, c_void_p)
grid_fill = _checked("fov_grid_fill", c_void_p, c_void_p, c_ssize_t, c_ssize_t, c_bool)
query_create = _checked("fov_query_create", POINTER(c_void_p))
query_destroy = _plain("fov_query_destroy", None, c_void_p)
query_set_origin = _checked("fov_query_set_origin", c_void_p, c_int, c_int)
query_set_algorithm = _checked("fov_query_set_algorithm", c_void_p, c_char_p)
query_set_preset = _checked("fov_query_set_preset", c_void_p, c_char_p, c_double)
query_set_radius = _checked("fov_query_set_radius", c_void_p, c_double)
query_set_shape = _checked("fov_query_set_shape", c_void_p, c_int)
query_set_arc = _checked("fov_query_set_arc", c_void_p, c_double, c_double)
query_set = _checked("fov_query_set", c_void_p, c_char_p, c_int)
query_add_light = _checked("fov_query_add_light", c_void_p, c_int, c_int, c_double)
result_create = _checked("fov_result_create", POINTER(c_void_p))
result_destroy = _plain("fov_result_destroy", None, c_void_p)
result_write = _checked("fov_result_write", c_void_p, c_void_p, c_ssize_t, c_ssize_t, c_int, c_int, c_int, c_int)
compute = _checked("fov_compute", c_void_p, c_void_p, c_void_p)
compute_traced = _checked("fov_compute_traced", c_void_p, c_void_p, c_void_p, Sink, c_void_p)
sees = _checked("fov_sees", c_void_p, c_void_p, c_int, c_int, POINTER(c_bool))


class Handles:
    """A grid, a query and a result, for the length of a `with`. Each call has its own, so threads share nothing."""

    def __init__(self) -> None:
        self.grid, self.query, self.result = c_void_p(), c_void_p(), c_void_p()

    def __enter__(self) -> Handles:
        return self

    def __exit__(self, *error: object) -> None:
        result_destroy(self.result)
        query_destroy(self.query)
        grid_destroy(self.grid)
