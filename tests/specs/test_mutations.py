"""Seeded properties of the reader, over an example of every kind."""

import json
import re
from random import Random

import pytest

from gearwright.design.names import unknown_names
from gearwright.specs import SpecError
from gearwright.specs.loading import load_checked
from gearwright.specs.writing import spec_fields, spec_from_fields
from support.typists import CONTENTS, TEXTS, a_change, edited, restyled, spliced

ROUNDS = 8
LOCATED = re.compile(r"reducer\.yaml(:\d+)?: \S.*")
THE_LIBRARIES_WORDS = re.compile(
    r"Input should|Value error|while (scanning|parsing)|<block|<stream"
)

each_example = pytest.mark.parametrize("name", TEXTS)


@pytest.fixture
def assert_spec_or_clear_error(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def check(data, changes=()):
        (tmp_path / "reducer.yaml").write_bytes(data)
        try:
            spec = load_checked("reducer.yaml", changes, unknown_names)
        except SpecError as error:
            for line in str(error).split("\n"):
                assert LOCATED.fullmatch(line) and line.isprintable(), (data, changes)
                assert not THE_LIBRARIES_WORDS.search(line), (data, changes)
        else:
            again = spec_from_fields(spec_fields(spec))
            assert (again, hash(again)) == (spec, hash(spec)), (data, changes)

    return check


@each_example
def test_spliced_bytes(assert_spec_or_clear_error, name):
    random = Random(name)
    for _ in range(ROUNDS):
        assert_spec_or_clear_error(spliced(TEXTS[name], random))


@each_example
def test_edited_fields_and_changes(assert_spec_or_clear_error, name):
    random = Random(name)
    for count in (0, 1) * (ROUNDS // 2):
        content = CONTENTS[name] if count else edited(CONTENTS[name], random)
        changes = [a_change(content, random) for _ in range(count)]
        assert_spec_or_clear_error(json.dumps(content).encode(), changes)


@each_example
def test_a_restyled_file_gives_the_same_spec(load, name):
    random, clean = Random(name), load(TEXTS[name])
    for _ in range(ROUNDS):
        data = restyled(CONTENTS[name], random)
        assert load(data) == clean, data
