"""`@frozen` must behave as the standard frozen dataclass does."""

import copy
import pickle
from dataclasses import FrozenInstanceError, asdict, field, replace
from functools import cached_property
from typing import ClassVar

import pytest

from gearwright.design.frozen import frozen


@frozen
class Tube:
    kind: ClassVar[str] = "tube"
    bore: float
    wall: float = 1.0

    def __post_init__(self):
        if self.wall <= 0:
            raise ValueError("no wall")

    @cached_property
    def diameter(self):
        return self.bore + 2 * self.wall


@frozen(kw_only=True)
class Sleeve(Tube):
    length: float
    marks: dict = field(default_factory=dict)


@frozen
class Bush(Tube):
    pass


@frozen(eq=False)
class Token:
    name: str

    def __repr__(self):
        return self.name


def test_fields_are_given_by_place_by_name_or_by_default():
    assert asdict(Sleeve(20, length=5)) == {"bore": 20, "wall": 1.0, "length": 5, "marks": {}}
    assert Sleeve(20, length=5).marks is not Sleeve(20, length=5).marks
    for bad_call in (Tube, lambda: Sleeve(20, 1, 5), lambda: Tube(20, kind="pipe")):
        with pytest.raises(TypeError, match="__init__"):
            bad_call()
    with pytest.raises(ValueError, match="no wall"):
        Tube(20, 0)


def test_a_record_cannot_be_changed():
    for name in ("bore", "other"):
        with pytest.raises(FrozenInstanceError):
            setattr(Tube(20), name, 1)
    with pytest.raises(FrozenInstanceError):
        del Tube(20).bore


def test_records_of_one_class_compare_by_every_field_and_by_nothing_cached():
    measured = Tube(20)
    assert measured.diameter == 22
    assert len({measured, Tube(20), Tube(21), Tube(20, 2), Bush(20)}) == 4
    assert Sleeve(20, length=5) != Sleeve(20, length=6)
    assert Token("a") != Token("a")


def test_a_changed_copy_keeps_no_cached_value():
    tube = Tube(20)
    assert (tube.diameter, replace(tube, wall=2).diameter) == (22, 24)


def test_a_record_survives_pickling_and_copying():
    sleeve = Sleeve(20, length=5, marks={"a": 1})
    assert pickle.loads(pickle.dumps(sleeve)) == copy.deepcopy(sleeve) == sleeve


def test_a_record_shows_its_fields_unless_it_has_its_own_way():
    assert (repr(Tube(20)), repr(Token("a"))) == ("Tube(bore=20, wall=1.0)", "a")
