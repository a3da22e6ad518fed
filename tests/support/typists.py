"""Seeded ways to retype a spec: some keep its meaning, and some do anything at all to it."""

import json
import re
from copy import deepcopy

import yaml

from gearwright.specs.examples import example_names, example_text

PINS = """
ambient_temperature: 77 F
oil_grade: VG 220
output_end: {radial_load: 2.5 kN, pulley: {section: SPZ}}
stages:
  - module: 3
    teeth: 17/77
    helix: 15.5
    shift: [0.2, -0.1]
    materials: [42CrMo4 through hardened, {treatment: nitrided, grade: 2}]
    factors: {Kv: 1.1, J: [0.3, 0.4]}
  - auto
shafts:
  counter:
    gear_seats: [40, integral]
    bearings: 6208
housing: {flange_screw: M8}
print: {scale: "1:2", bed: 22 x 22 x 25 cm}
"""
TEXTS = {name: example_text(name) for name in example_names()}
TEXTS["pinned"] = TEXTS["generator-reducer"] + PINS
CONTENTS = {name: yaml.load(text, yaml.BaseLoader) for name, text in TEXTS.items()}

# The values of these keys are held as typed.
_NAMES = {"name", "of", "shafts", "engaged", "size", "spline", "bearing", "bearings", "designation"}
_NAMES |= {"material", "materials", "shaft_material", "bolt_class", "scale"}
_CASES = (str, str.upper, str.lower, str.title)
_SPACES = (" ", " ", "\u00a0", "\u202f", "\t")
_ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")


def restyled(content, random):
    """Return the bytes of a file that says the same."""
    if random.random() < 0.2:
        text = json.dumps(
            _as_json(content),
            indent=random.choice([None, 2, "\t"]),
            separators=random.choice([None, (",", ":")]),
        )
    else:
        unit = random.choice(["  ", "    ", "\t", "\u00a0\u00a0"])
        text = "\n".join(_block(content, random, unit, ""))
        text = random.choice(["{}", "```yaml\n{}\n```\n", "---\n{}\n", "# 20 °C, 5 µm\n{}"]).format(
            text
        )
    text = text.replace("\n", random.choice(["\n", "\r\n", "\r"]))
    if (encoding := random.choice(_ENCODINGS)) == "cp1252":
        text = text.replace("\u202f", "\u00a0")
    return text.encode(encoding)


def _as_json(value, key=""):
    if isinstance(value, dict):
        return {name: _as_json(each, name) for name, each in value.items()}
    if isinstance(value, list):
        return [_as_json(each, key) for each in value]
    is_plain = key not in _NAMES and re.fullmatch(r"-?(0|[1-9]\d*)(\.\d+)?|true|false", value)
    return json.loads(value) if is_plain else value


def _block(mapping, random, unit, margin):
    entries = list(mapping.items())
    if "Kv" not in mapping:  # factors are held in their order
        random.shuffle(entries)
    for key, value in entries:
        start = f"{margin}{_word(key, random)}:"
        if isinstance(value, dict) and value and random.random() < 0.7:
            yield start
            yield from _block(value, random, unit, margin + unit)
        elif isinstance(value, list) and value and random.random() < 0.5:
            yield start
            for item in value:
                if isinstance(item, dict) and item:
                    first, *others = _block(item, random, unit, f"{margin}{unit}  ")
                    yield from (f"{margin}{unit}- {first.lstrip()}", *others)
                else:
                    yield f"{margin}{unit}- {_flow(item, key, random)}"
        else:
            gap, remark = random.choice(("", *_SPACES)), random.choice(["", "", "\t# 5,5 × 2"])
            yield start + gap + _flow(value, key, random) + remark


def _flow(value, key, random, in_list=False):
    if isinstance(value, dict):
        entries = (f"{_word(at, random)}: {_flow(each, at, random)}" for at, each in value.items())
        return "{" + ", ".join(entries) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(_flow(each, key, random, True) for each in value) + "]"
    quotes = random.choice(["{}", "{}", "{}", '"{}"', "'{}'", "“{}”"])
    if key not in _NAMES:
        value = _word(value, random) if value[0].isalpha() else random.choice(_CASES)(value)
        value = value.replace(" ", random.choice(_SPACES))
        if not in_list and quotes != "“{}”" and random.random() < 0.5:
            value = re.sub(r"^(-?\d+)\.(\d\d?)\b", r"\1,\2", value)
    return quotes.format(value)


def _word(word, random):
    return random.choice(_CASES)(word).replace("_", random.choice("_- "))


_TOKENS = [*"[]{}:,.-?*&!|>'\"%\\\t\n\r 0#“\u00a0\u0085²٣", "nan", "1e999", "&a ", "*a", "~", "---"]
_VALUES = [
    *("auto", "null", "", "0", "-1", "1", "2", "3", "0.5", "1e-9", "1e9", "12.345", "1,5", "true"),
    *("6208", "30208", "C45", "integral", "20 rpm", "1 m", "1-2", "17/17", "²", "٣", "9" * 400),
    *([], {}, ["1"], ["10", "2000"], ["auto", "40"], [[]], [{}], {"x": "1"}),
]


def spliced(text, random):
    """Return the bytes of a text with a few runs of them replaced."""
    data = re.sub(r" *#.*", "", text).encode()
    for _ in range(random.randint(1, 3)):
        start = random.randrange(len(data))
        tokens = "".join(random.choices(_TOKENS, k=random.randint(0, 3))).encode()
        insert = tokens if random.random() < 0.8 else random.randbytes(2)
        data = data[:start] + insert + data[start + random.choice([0, 1, 5, 20]) :]
    return data


def places(value, path=()):
    """Yield the path, the holder and the key of everything inside a value."""
    if isinstance(value, dict | list):
        for key in list(value) if isinstance(value, dict) else range(len(value)):
            here = (*path, key if isinstance(key, str) else str(key + 1))
            yield here, value, key
            yield from places(value[key], here)


def edited(content, random):
    """Return content with a few fields deleted, scaled, replaced, or copied from another kind."""
    content = deepcopy(content)
    for _ in range(random.randint(1, 2)):
        _, holder, key = random.choice(list(places(content)))
        _, donor, other = random.choice(list(places(random.choice(list(CONTENTS.values())))))
        match random.randrange(6):
            case 0:
                del holder[key]
            case 1:
                holder[key] = deepcopy(random.choice(_VALUES))
            case 2 if isinstance(holder, dict) and isinstance(other, str):
                holder[other] = deepcopy(donor[other])
            case _ if isinstance(holder[key], str):
                holder[key] = _scaled(holder[key], random.choice([0.01, 0.2, 0.7, 1.5, 5, 100]))
    return content


def _scaled(text, factor):
    return re.sub(r"^-?\d+(\.\d+)?", lambda found: f"{factor * float(found[0]):.2g}", text)


def a_change(content, random):
    """Return some FIELD=VALUE, whose field is at or near one that the content has."""
    path, _, _ = random.choice(list(places(content)))
    path += tuple(
        random.choices(["1", "2", "9", "module", "kind", ""], k=random.choice([0, 0, 1, 2]))
    )
    value = random.choice(_VALUES)
    return f"{'.'.join(path)}={value if isinstance(value, str) else json.dumps(value)}"
