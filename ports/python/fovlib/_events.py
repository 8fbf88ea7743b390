"""Hands the steps of a run to a Python function."""

from __future__ import annotations

import enum
from collections.abc import Callable, Generator
from typing import Any

from . import _native

Event = dict[str, Any]
Handler = Callable[[Event], object]


class Flow(enum.IntEnum):
    GO_ON = 0
    STOP = 1


# By FOV_FIELD_*.
_READERS: tuple[Callable[[_native.Field], object], ...] = (
    lambda field: bool(field.values[0]),
    lambda field: field.values[0],
    lambda field: field.real,
    lambda field: tuple(field.values[:2]),
    lambda field: (tuple(field.values[:2]), tuple(field.values[2:])),
    lambda field: field.text.decode(),
)


def _read(address: int) -> Event:
    raw = _native.Event.from_address(address)
    event: Event = {"kind": raw.kind.decode()}
    for field in raw.fields[: raw.field_count]:
        event[field.name.decode()] = _READERS[field.type](field)
    return event


def _deliver(on_event: Handler, raised: list[BaseException]) -> Generator[Flow, int | None, None]:
    # ctypes drops an exception that leaves a callback. Unlike a function, a generator is already within its `try`
    # when it is entered, so not even a Ctrl-C is lost.
    try:
        while (address := (yield Flow.GO_ON)) and on_event(_read(address)) is not Flow.STOP:
            pass
    except BaseException as error:
        raised.append(error)
    yield Flow.STOP


def compute(handles: _native.Handles, on_event: Handler) -> None:
    if not callable(on_event):
        raise TypeError(f"on_event must be callable, not {type(on_event).__name__}")
    raised: list[BaseException] = []
    sink = _deliver(on_event, raised)
    next(sink)
    try:
        _native.compute_traced(handles.grid, handles.query, handles.result, _native.Sink(sink.send), None)
    finally:
        next(sink, None)
    if raised:
        raise raised.pop()
