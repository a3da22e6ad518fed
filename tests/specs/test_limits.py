"""Each limit of docs/limits.md on a spec, from both sides. `make bench` times them."""

import os

import pytest

from gearwright.specs import SpecError, load_spec

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs pipes and devices")


def test_file_size(load, refusal, spec_text):
    line = "#" * 1023 + "\n"
    text = (spec_text() + line * 256)[: 256 * 1024]
    assert load(text) == load(spec_text())
    assert refusal(text + "#") == "reducer.yaml: the file is over the limit of 256 KiB"
    assert "limit of 256 KiB, with tabs expanded" in refusal("\t" * 40_000 + "a: 1")


def test_nesting(refusal, spec_text):
    assert "three lengths" in refusal(spec_text(f"envelope: {'[' * 20}{']' * 20}"))
    assert "limit of 20 levels" in refusal(spec_text(f"envelope: {'[' * 21}{']' * 21}"))
    assert "limit of 20 levels" in refusal("[" * 5000)
    assert "limit of 20 levels" in refusal("duty: &loop [*loop]")


def test_values_are_counted_with_aliases_expanded(refusal):
    def text(more):  # the mapping, 2 keys and 2 lists; 98 values; 99 aliases of 99; and more
        return f"a: &a [{'x, ' * 98}]\nb: [{'*a, ' * 99}{'x, ' * more}]"

    assert "limit" not in refusal(text(10_000 - 5 - 98 - 99 * 99))
    assert "limit of 10000 values" in refusal(text(10_001 - 5 - 98 - 99 * 99))
    levels = (f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
    assert "limit of 10000 values" in refusal("a0: &a0 x\n" + "".join(levels))


def test_the_length_of_a_value(load, refusal, spec_text):
    assert load(spec_text(life="1.".ljust(1000, "0"))).duty.life == 1
    assert "limit of 1000 characters" in refusal(spec_text(life="1.".ljust(1001, "0")))


def test_the_errors_in_one_message(refusal, spec_text):
    lines = refusal(spec_text("".join(f"k{at}: 1\n" for at in range(130)))).splitlines()
    assert (len(lines), lines[-1]) == (101, "reducer.yaml: and 30 more")


def test_teeth(load, refusal, spec_text):
    assert load(spec_text("stages: [{teeth: 6/1000}]")).stages[0].teeth == (6, 1000)
    assert "teeth from 6 to 1000" in refusal(spec_text("stages: [{teeth: 6/1001}]"))


def test_shafts(load, refusal):
    def text(count):
        shafts = "".join(f"- {{name: s{at}, elements: [bearing]}}\n" for at in range(count))
        return f"kind: drivetrain\nduty: {{power: 1, speed: 100}}\nshafts:\n{shafts}"

    assert len(load(text(12)).shafts) == 12
    assert "shafts: expected a list of 1 to 12 mappings, got a list of 13" in refusal(text(13))


@posix_only
def test_a_file_without_end():
    with pytest.raises(SpecError, match="limit of 256 KiB"):
        load_spec("/dev/zero")


@posix_only
def test_a_pipe_is_read_and_one_without_a_writer_is_empty(tmp_path, monkeypatch, spec_text):
    reading, writing = os.pipe()
    os.write(writing, spec_text().encode())
    os.close(writing)
    assert load_spec(f"/dev/fd/{reading}").duty.power == 15e3
    os.close(reading)
    monkeypatch.setattr("gearwright.specs.text._WAIT_FOR_WRITER", 0)
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(SpecError, match="the file is empty"):
        load_spec(tmp_path / "pipe")


def test_a_tag_runs_nothing(refusal, spec_text, tmp_path):
    error = refusal(spec_text("name: !!python/object/apply:os.mkdir [made]"))
    assert "reducer.yaml:5: YAML tags are not allowed" in error
    assert not (tmp_path / "made").exists()


@pytest.mark.parametrize(
    "text",
    [
        "\nformat: 2\nduty: !include duty.yaml\nname: a\nname: b",
        "duty: [\nFormat: 2",
        "\nformat: 2\n---\nname: b",
        '\n{"format": 2, "duty": ' + "[" * 99,
    ],
)
def test_a_newer_format_is_refused_by_name_however_the_rest_reads(refusal, text):
    assert refusal(text) == "reducer.yaml:2: format: this version supports only format 1, got '2'"
