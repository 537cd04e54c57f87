"""Read-only dataclasses that are quick to declare.

A frozen dataclass compiles six methods as it is declared, which for the core's classes delays a page's first result.
These compile only ``__init__``. The type checker, not the interpreter, refuses a change to a field.
"""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


def _repr(self: Any) -> str:
    shown = ", ".join(f"{each.name}={getattr(self, each.name)!r}" for each in fields(self))
    return f"{type(self).__qualname__}({shown})"


@dataclass_transform(frozen_default=True, eq_default=False, field_specifiers=(field,))
def entity(cls: type[T]) -> type[T]:
    """Each instance is equal only to itself."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # Or ``dataclass`` would work one out from the signature.
    setattr(cls, "__repr__", _repr)  # noqa: B010
    return dataclass(cls, eq=False, repr=False)


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: type[T]) -> type[T]:
    """Instances are equal, and hash alike, when their fields are."""
    declared: Any = entity(cls)
    values = attrgetter(*(each.name for each in fields(declared)))
    declared.__eq__ = lambda self, other: values(self) == values(other) if type(other) is type(self) else NotImplemented
    declared.__hash__ = lambda self: hash(values(self))
    return cls
