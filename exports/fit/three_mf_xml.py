"""One model file of a 3MF package, read as a stream.

lib3mf refuses files that slicers open, CadQuery's among them, even when it is not strict.
"""

from array import array
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO, NamedTuple
from xml.parsers import expat

import numpy as np

from ...specs.errors import quote
from .limits import MOST_LEVELS, MOST_PARTS, refuse_above
from .model import FitError, Points

Address = tuple[str, str]  # a model file, and an object's id in it

_BLOCK = 1 << 17  # bytes
_LONGEST_TEXT = 20_000_000  # bytes from one tag to the next; may hold a picture
_NOT_MESHES = {"beamlattice", "booleanshape", "displacementmesh", "levelset"}
_IN_PLACE = np.eye(4)


class Use(NamedTuple):
    """A component or a build item."""

    address: Address
    matrix: Points  # 4 × 4; it multiplies a row (x, y, z, 1) from the right


@dataclass
class Object:
    name: str
    triangles: int = 0
    components: list[Use] = field(default_factory=list)
    coordinates: "array[float]" = field(default_factory=lambda: array("d"))
    corners: "array[int]" = field(default_factory=lambda: array("I"))

    def points(self) -> Points:
        """Return the vertices that triangles use."""
        vertices = np.reshape(self.coordinates, (-1, 3))
        corners = np.asarray(self.corners)
        if not np.isfinite(vertices).all():
            raise FitError("is damaged: a coordinate is NaN or infinite")
        if corners.max() >= len(vertices):
            raise FitError(f"is damaged: a triangle uses vertex {corners.max()}, which is missing")
        used = np.zeros(len(vertices), bool)
        used[corners] = True
        return vertices[used]


def parse(stream: IO[bytes], parser: expat.XMLParserType) -> None:
    for block in _blocks(stream):
        parser.Parse(block)
    parser.Parse(b"", True)


def new_parser() -> expat.XMLParserType:
    def refuse(*_: object) -> None:
        raise FitError("is damaged: its XML has a DOCTYPE, which 3MF forbids")

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse
    return parser


def member_name(path: str) -> str:
    """Names in a package ignore letter case."""
    return path.replace("\\", "/").removeprefix("./").lstrip("/").lower()


def _blocks(stream: IO[bytes]) -> Iterator[bytes]:
    """Yield the stream in blocks that end before a tag."""
    rest = bytearray()
    while block := stream.read(_BLOCK):
        if (cut := block.rfind(b"<")) < 0:
            rest += block
            refuse_above(_LONGEST_TEXT, len(rest), "or more bytes between two XML tags")
        else:
            yield bytes(rest) + block[:cut]
            rest = bytearray(block[cut:])
    yield bytes(rest)


class ModelFile:
    """Its objects and build items. With `skim` they are counted, and mostly not read."""

    def __init__(self, name: str, stream: IO[bytes], skim: bool) -> None:
        self.name = name
        self.unit = ""
        self.objects: dict[Address, Object] = {}
        self.items: list[Use] = []
        self._object = Object("")
        self._open: list[str] = []
        self._uses = 0
        self._skim = skim
        parser = new_parser()
        parser.StartElementHandler = self._start
        parser.EndElementHandler = lambda tag: self._open.pop()
        try:
            for block in _blocks(stream):
                if not (skim and self._counted(block)):
                    parser.Parse(block)
            parser.Parse(b"", True)
        except FitError:
            raise
        except (KeyError, ValueError, OverflowError) as error:
            fault = f"lacks {error}" if isinstance(error, KeyError) else f"has a bad value: {error}"
            raise FitError(f"is damaged: a <{''.join(self._open[-1:])}> {fault}") from error

    def _counted(self, block: bytes) -> bool:
        """Count a block that holds only vertices or only triangles, and tell whether it did."""
        for parent, tag in ("vertices", b"<vertex "), ("triangles", b"<triangle "):
            if self._open[-1:] == [parent] and block.startswith(tag):
                signs = np.frombuffer(block, np.uint8)  # several times as quick as `count`
                count = int(np.count_nonzero(signs == ord("<")))
                ends = np.count_nonzero((signs[:-1] == ord("/")) & (signs[1:] == ord(">")))
                if count == ends == block.count(tag):
                    self._object.triangles += count if parent == "triangles" else 0
                    return True
        return False

    def _start(self, tag: str, values: dict[str, str]) -> None:
        parent = self._open[-1] if self._open else None
        tag = tag.rpartition(":")[2]
        self._open.append(tag)
        if tag == "triangle" and parent == "triangles":
            self._object.triangles += 1
            self._object.corners.extend((int(values["v1"]), int(values["v2"]), int(values["v3"])))
        elif tag == "vertex" and parent == "vertices":
            point = float(values["x"]), float(values["y"]), float(values["z"])
            self._object.coordinates.extend(point)
        else:
            self._start_structure(tag, parent, values)

    def _start_structure(self, tag: str, parent: str | None, values: dict[str, str]) -> None:
        refuse_above(MOST_LEVELS, len(self._open), "or more levels of XML")
        refuse_above(MOST_PARTS, max(self._uses, len(self.objects)), "or more parts")
        if parent is None:
            if tag != "model":
                raise FitError(f"is no 3MF file: its model begins with {quote(tag)}")
            self.unit = values.get("unit", "")
        elif (parent, tag) == ("resources", "object"):
            if (address := (self.name, values["id"].strip())) in self.objects:
                raise FitError(f"is damaged: two objects have the id {quote(values['id'])}")
            self._object = self.objects[address] = Object(values.get("name", ""))
        elif (parent, tag) == ("components", "component"):
            self._object.components.append(self._use(values))
        elif (parent, tag) == ("build", "item"):
            self.items.append(self._use(values))
        elif tag in _NOT_MESHES:
            raise FitError(f"holds a <{tag}>, and only triangles can be measured")

    def _use(self, values: dict[str, str]) -> Use:
        self._uses += 1
        file = next((path for key, path in values.items() if key.endswith(":path")), self.name)
        text = None if self._skim else values.get("transform")
        matrix = _matrix(text) if text else _IN_PLACE
        return Use((member_name(file), values["objectid"].strip()), matrix)


def _matrix(text: str) -> Points:
    numbers = np.array([float(word) for word in text.split(maxsplit=12)])
    if len(numbers) != 12 or not np.isfinite(numbers).all():
        raise FitError(f"is damaged: expected a transform of 12 numbers, got {quote(text)}")
    matrix = np.eye(4)
    matrix[:, :3] = numbers.reshape(4, 3)
    return matrix
