"""Small bought parts at their catalogue sizes. Lengths in mm, masses in kg."""

from ..frozen import frozen
from ..steels import cylinder_mass

_SEAL_FILL = 0.2  # a seal weighs about this share of a steel ring of its size


@frozen
class Ring:
    """A retaining ring for a shaft, DIN 471, as it sits in its groove."""

    shaft_diameter: float
    thickness: float
    groove_diameter: float
    groove_width: float
    edge_margin: float
    radial_width: float
    lug_height: float

    @property
    def designation(self) -> str:
        return f"DIN 471 {self.shaft_diameter:g}x{self.thickness:g}"

    @property
    def groove_radius(self) -> float:
        """The largest corner radius that the standard allows."""
        return self.thickness / 10

    @property
    def mass(self) -> float:
        outer = self.groove_diameter + 2 * self.radial_width
        return cylinder_mass(outer, self.thickness, self.groove_diameter)


@frozen
class Seal:
    """A radial shaft seal, DIN 3760."""

    shaft_diameter: float
    outer_diameter: float
    width: float

    @property
    def designation(self) -> str:
        return f"DIN 3760 A {self.shaft_diameter:g}x{self.outer_diameter:g}x{self.width:g}"

    @property
    def mass(self) -> float:
        return _SEAL_FILL * cylinder_mass(self.outer_diameter, self.width, self.shaft_diameter)


@frozen
class Thread:
    """A coarse metric thread, with the head of its ISO 4762 screw."""

    diameter: float
    tapping_drill: float
    clearance_hole: float
    head_diameter: float
    head_height: float
    socket: float  # across flats
    socket_depth: float
    thread_length: float


@frozen
class Screw:
    thread: Thread
    length: float
    grip: float  # the length under the head that is outside the tapped hole

    @property
    def designation(self) -> str:
        return f"ISO 4762 M{self.thread.diameter:g}x{self.length:g}"

    @property
    def mass(self) -> float:
        thread = self.thread
        head = cylinder_mass(thread.head_diameter, thread.head_height, thread.socket * 0.75)
        return head + cylinder_mass((thread.diameter + thread.tapping_drill) / 2, self.length)


@frozen
class Dowel:
    diameter: float
    length: float
    chamfer: float
    standard: str

    @property
    def designation(self) -> str:
        return f"{self.standard} {self.diameter:g}x{self.length:g}"

    @property
    def mass(self) -> float:
        return cylinder_mass(self.diameter, self.length)


@frozen
class Plug:
    """A screw plug with a collar, DIN 908, or a breather with the same thread and collar."""

    thread: str
    minor_diameter: float
    thread_length: float
    collar_diameter: float
    collar_height: float
    socket: float
    socket_depth: float
    cap_height: float = 0.0  # of a breather, above its collar

    @property
    def designation(self) -> str:
        return f"breather {self.thread}" if self.cap_height else f"DIN 908 {self.thread}"

    @property
    def height(self) -> float:
        return self.collar_height + self.cap_height

    @property
    def mass(self) -> float:
        head = cylinder_mass(self.collar_diameter, self.height)
        return head + cylinder_mass(self.minor_diameter, self.thread_length)
