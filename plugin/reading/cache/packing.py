"""The plugin's own objects as plain arrays and a JSON description, and back.

Unpacking calls no code that the description names: it only fills in the attributes of classes
from the plugin's loaded modules.
"""

from __future__ import annotations

import sys
from enum import Enum
from functools import cached_property
from typing import Any

import numpy as np

from ...log import Message

_PLUGIN = __name__.rsplit(".", 4)[0] + "."
_SEQUENCES: dict[str, type] = {kind.__name__: kind for kind in (list, tuple, set, frozenset)}


def pack(value: object, given: dict[str, object]) -> tuple[Any, list[np.ndarray]]:
    """A value as a JSON description and a list of arrays. The `given` objects are only named, and
    `unpack` must be given their like. Raises TypeError for anything else that is neither plain nor
    ours."""
    packer = _Packer(given)
    return [packer.describe(value), packer.objects], packer.arrays


def unpack(description: Any, arrays: list[np.ndarray], given: dict[str, object]) -> Any:
    """The value that `pack` described."""
    root, objects = description
    made: list[Any] = []

    def make(item: Any) -> Any:
        if not isinstance(item, list):
            return item
        kind, *parts = item
        if kind in _SEQUENCES:
            return _SEQUENCES[kind](map(make, parts))
        if kind == "dict":
            return dict(zip(map(make, parts[::2]), map(make, parts[1::2])))
        if kind == "message":
            return Message(*parts)
        if kind == "bytes":
            return bytes.fromhex(parts[0])
        if kind == "texts":
            return np.array(parts[0], object)[make(parts[1])]
        if kind in ("array", "object", "given"):
            return {"array": arrays, "object": made, "given": given}[kind][parts[0]]  # type: ignore[index]
        own = _own_class(kind)
        if issubclass(own, Enum):
            return own[parts[0]]
        return tuple.__new__(own, map(make, parts))  # type: ignore[type-var]

    for name, attributes in objects:
        instance: Any = object.__new__(_own_class(name))
        vars(instance).update((key, make(item)) for key, item in attributes.items())
        made.append(instance)
    return make(root)


class _Packer:
    def __init__(self, given: dict[str, object]) -> None:
        self.objects: list[Any] = []
        """The objects' descriptions, each after those of the objects that it holds."""
        self.arrays: list[np.ndarray] = []
        self._known = {id(value): (value, ["given", name]) for name, value in given.items()}

    def describe(self, value: Any) -> Any:
        kind = type(value)
        if value is None or kind in (bool, int, float, str):
            return value
        if kind is Message:
            return ["message", str(value), value.short]
        if kind is bytes:
            return ["bytes", value.hex()]
        if isinstance(value, np.generic):
            return value.item()
        if kind in _SEQUENCES.values():
            return [kind.__name__, *map(self.describe, value)]
        if kind is dict:
            return ["dict", *(self.describe(part) for pair in value.items() for part in pair)]
        if isinstance(value, Enum):
            return [_name(kind), value.name]
        if isinstance(value, tuple):
            return [_name(kind), *map(self.describe, value)]
        if id(value) not in self._known:
            item = self._array(value) if kind is np.ndarray else self._object(value)
            self._known[id(value)] = value, item
        return self._known[id(value)][1]

    def _array(self, array: np.ndarray) -> list[Any]:
        if array.dtype == object:
            texts = array.tolist()
            number = {text: index for index, text in enumerate(dict.fromkeys(texts))}
            codes = np.fromiter(map(number.get, texts), np.int32, len(texts))
            return ["texts", list(number), self.describe(codes)]
        self.arrays.append(array)
        return ["array", len(self.arrays) - 1]

    def _object(self, value: object) -> list[Any]:
        name = _name(type(value))
        attributes = {
            key: self.describe(item)
            for key, item in dict(vars(value)).items()
            if not _is_scratch(type(value), key)
        }
        self.objects.append([name, attributes])
        return ["object", len(self.objects) - 1]


def _is_scratch(kind: type, attribute: str) -> bool:
    """Whether an attribute is one that its object works out for its own use, and so need not be
    kept."""
    is_cached = isinstance(getattr(kind, attribute, None), cached_property)
    return is_cached and (attribute.startswith("_") or attribute == "views")


def _name(kind: type) -> str:
    if not kind.__module__.startswith(_PLUGIN):
        raise TypeError(kind)
    return f"{kind.__module__[len(_PLUGIN) :]}:{kind.__name__}"


def _own_class(name: str) -> type:
    module, _, own = name.partition(":")
    kind = vars(sys.modules[_PLUGIN + module])[own]
    if not isinstance(kind, type) or _name(kind) != name:
        raise TypeError(name)
    return kind
