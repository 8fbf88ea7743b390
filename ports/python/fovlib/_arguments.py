"""Turns what the caller gave into what C can take. ctypes alone would cut large numbers short without a word."""

from __future__ import annotations

import numbers
import operator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

MAX_SIDE = 32767


def integer(value: Any, what: str) -> int:
    try:
        whole = int(value) if isinstance(value, np.bool_) else operator.index(value)
    except TypeError:
        raise TypeError(f"{what} must be an integer, not {type(value).__name__}") from None
    if not -(2**31) <= whole < 2**31:
        raise ValueError(f"{what} is too far from 0: it must fit in 32 bits")
    return whole


def real(value: Any, what: str) -> float:
    if not isinstance(value, (int, float, numbers.Real)):
        raise TypeError(f"{what} must be a number, not {type(value).__name__}")
    try:
        return float(value)
    except OverflowError:
        raise ValueError(f"{what} is too far from 0: it must fit in a float") from None


def switch(value: Any, what: str) -> bool:
    if not isinstance(value, (int, np.bool_, np.integer)) or value not in (0, 1):
        raise TypeError(f"{what} must be True or False")
    return bool(value)


def pair(value: Any, what: str, form: str) -> tuple[Any, Any]:
    try:
        first, second = value
    except (TypeError, ValueError):
        raise TypeError(f"{what} must be a pair, {form}") from None
    return first, second


def cell(value: Any, what: str) -> tuple[int, int]:
    x, y = pair(value, what, "(x, y)")
    return integer(x, f"{what}'s x"), integer(y, f"{what}'s y")


def one_of(names: tuple[str, ...], value: Any, what: str) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{what} must be a name, such as {names[0]!r}, not {type(value).__name__}")
    if value not in names:
        raise ValueError(f"there is no {what} named {value[:60]!r}: it must be one of {', '.join(names)}")
    return value


def byte_map(values: ArrayLike, what: str) -> NDArray[Any]:
    """An array of one byte a cell, 0 where `values` is. It is `values` itself if that will do."""
    array = np.asarray(values)
    if array.ndim != 2:
        raise TypeError(f"{what} must be an array of 2 dimensions, but its shape is {array.shape}")
    if not (1 <= array.shape[0] <= MAX_SIDE and 1 <= array.shape[1] <= MAX_SIDE):
        raise ValueError(f"{what} cannot have the shape {array.shape}: each side must be 1 to {MAX_SIDE}")
    kind = array.dtype.kind
    if kind in "biu":
        return array if array.itemsize == 1 else array.astype(np.bool_)
    if kind not in "fcO" or (kind == "O" and not all(isinstance(x, (numbers.Number, np.bool_)) for x in array.flat)):
        raise TypeError(
            f"{what} must hold booleans or numbers, not {array.dtype}: pass a field, or a test such as tiles == '#'"
        )
    if np.any(array != array):
        raise ValueError(f"{what} holds NaN, which is neither a wall nor a floor")
    nonzero: NDArray[np.bool_] = array != 0
    return nonzero
