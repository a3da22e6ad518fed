"""`@frozen`: a frozen dataclass that is quick to define.

Every command defines over a hundred records, and the standard decorator compiles six methods for
each, which would be a sixth of `size`. This one compiles only `__init__`, and shares the rest.
`dataclasses.fields`, `field` and `replace` work on its classes as on any other.
"""

from collections.abc import Callable
from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, field, fields
from functools import partial
from operator import attrgetter
from typing import Any, NoReturn, TypeVar, dataclass_transform, overload

Class = TypeVar("Class", bound=type)


@overload
def frozen(cls: Class, /) -> Class: ...
@overload
def frozen(*, kw_only: bool = False, eq: bool = True) -> Callable[[Class], Class]: ...


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Any = None, /, *, kw_only: bool = False, eq: bool = True) -> Any:
    """Make a class a frozen record. A method that the class defines itself is kept.

    >>> @frozen
    ... class Ring:
    ...     bore: float
    ...     width: float = 1.0
    >>> Ring(20.0), Ring(20.0) == Ring(bore=20.0, width=1.0)
    (Ring(bore=20.0, width=1.0), True)
    """
    if cls is None:
        return partial(frozen, kw_only=kw_only, eq=eq)
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` takes long to write one
    dataclass(cls, init=False, repr=False, eq=False, kw_only=kw_only)
    methods = {"__init__": _initialiser(cls), "__repr__": _describe}
    methods |= {"__setattr__": _refuse, "__delattr__": _refuse} | (_comparisons(cls) if eq else {})
    for name, method in methods.items():
        if not vars(cls).get(name):
            setattr(cls, name, method)
    return cls


def _initialiser(cls: type) -> Any:
    every = fields(cls)
    by_place, by_name = ([_parameter(at) for at in every if at.kw_only == kw] for kw in (0, 1))
    parameters = ["self", *by_place, *(["*", *by_name] if by_name else ())]
    # A whole new dictionary: fields are slower to read from one that was filled in place.
    values = ", ".join(f"{at.name!r}: {_value(at)}" for at in every)
    body = [f"_set(self, '__dict__', {{{values}}})"]
    if hasattr(cls, "__post_init__"):
        body.append("self.__post_init__()")
    scope: dict[str, Any] = {"_fields": {at.name: at for at in every}, "_MISSING": MISSING}
    scope["_set"] = object.__setattr__
    exec(f"def __init__({', '.join(parameters)}): {'; '.join(body)}", scope)
    scope["__init__"].__qualname__ = f"{cls.__qualname__}.__init__"  # for the message of a bad call
    return scope["__init__"]


def _parameter(at: Field[Any]) -> str:
    if at.default is MISSING and at.default_factory is MISSING:
        return at.name
    return f"{at.name}=_fields[{at.name!r}].default"


def _value(at: Field[Any]) -> str:
    if at.default_factory is MISSING:
        return at.name
    return f"_fields[{at.name!r}].default_factory() if {at.name} is _MISSING else {at.name}"


def _comparisons(cls: type) -> dict[str, Any]:
    values = attrgetter("__class__", *(at.name for at in fields(cls)))

    def equals(self: object, other: object) -> Any:
        return values(self) == values(other) if type(other) is type(self) else NotImplemented

    return {"__eq__": equals, "__hash__": lambda self: hash(values(self)[1:])}


def _describe(self: Any) -> str:
    values = (f"{at.name}={getattr(self, at.name)!r}" for at in fields(self))
    return f"{type(self).__qualname__}({', '.join(values)})"


def _refuse(self: object, name: str, value: object = None) -> NoReturn:
    raise FrozenInstanceError(f"cannot change field {name!r}")
