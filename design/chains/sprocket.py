"""A sprocket's teeth, midway between the least and the largest tooth gap of ISO 606. In mm."""

import cmath
import math

from ...specs.elements.chain_drive import TEETH
from ..frozen import frozen
from ..numerics import require
from ..shapes.paths import Path, Vertex
from .catalogue import RollerChain

_NARROW_PITCH = 12.7  # up to which the teeth are a smaller share of the chain's inner width
_OVERRUN = 0.01  # pitches; of the flanks past the tips, so that a gap cuts cleanly through them


@frozen
class Sprocket:
    chain: RollerChain
    teeth: int

    def __post_init__(self) -> None:
        require(self.teeth, TEETH.least, TEETH.most, "a sprocket's number of teeth")

    @property
    def pitch_diameter(self) -> float:
        return self.chain.pitch / math.sin(math.pi / self.teeth)

    @property
    def root_diameter(self) -> float:
        return self.pitch_diameter - self.chain.roller

    @property
    def tip_diameter(self) -> float:
        """Between d + p·(1 − 1.6/z) − d1 and d + 1.25·p − d1, to 0.1 mm."""
        return round(self.root_diameter + self.chain.pitch * (1.125 - 0.8 / self.teeth), 1)

    @property
    def outer_diameter(self) -> float:
        """Over the chain's plates or the tips, whichever reach further."""
        return max(self.tip_diameter, self.pitch_diameter + self.chain.plate_height)

    @property
    def shroud_diameter(self) -> float:
        """The largest hub that the plates clear, down to a whole mm."""
        polygon = self.chain.pitch / math.tan(math.pi / self.teeth)
        return float(math.floor(polygon - 1.04 * self.chain.plate_height - 0.76))

    @property
    def seating_radius(self) -> float:
        """Between 0.505·d1 and 0.505·d1 + 0.069·∛d1."""
        return 0.505 * self.chain.roller + 0.0345 * math.cbrt(self.chain.roller)

    @property
    def seating_angle(self) -> float:
        """Between 120° − 90°/z and 140° − 90°/z."""
        return math.radians(130 - 90 / self.teeth)

    @property
    def flank_radius(self) -> float:
        """Between 0.12·d1·(z + 2) and 0.008·d1·(z² + 180)."""
        return self.chain.roller * (0.06 * (self.teeth + 2) + 0.004 * (self.teeth**2 + 180))

    @property
    def tooth_width(self) -> float:
        chain = self.chain
        simplex, multiplex = (0.93, 0.91) if chain.pitch <= _NARROW_PITCH else (0.95, 0.93)
        return round(chain.inner_width * (simplex if chain.strands == 1 else multiplex), 2)

    @property
    def width(self) -> float:
        """Over all the rows of teeth."""
        return 2 * self.chain.rows[-1] + self.tooth_width

    @property
    def side_relief(self) -> float:
        """On each side of the tip, between 0.1·p and 0.15·p. Its radius is the pitch."""
        return 0.125 * self.chain.pitch

    @property
    def over_rollers(self) -> float:
        """Over two pins of the roller's size, in opposite gaps or the nearest to opposite."""
        across = math.cos(math.pi / 2 / self.teeth) if self.teeth % 2 else 1.0
        return self.pitch_diameter * across + self.chain.roller

    @property
    def gap(self) -> Path:
        """What is cut from the blank for one roller, on the y axis."""
        seat = 1j * (self.root_diameter / 2 + self.seating_radius)
        outward = cmath.rect(1, (self.seating_angle - math.pi) / 2)
        foot = seat + self.seating_radius * outward
        centre = foot + self.flank_radius * outward  # inside the tooth, so the flank is convex
        reach = self.tip_diameter / 2 + _OVERRUN * self.chain.pitch
        cosine = (reach**2 + abs(centre) ** 2 - self.flank_radius**2) / (2 * reach * abs(centre))
        top = cmath.rect(reach, cmath.phase(centre) + math.acos(cosine))
        sweep = cmath.phase((top - centre) / (foot - centre))
        clear = top / math.cos(math.pi / self.teeth)
        return (
            Vertex(foot, sweep),
            Vertex(top),
            Vertex(clear),
            Vertex(-clear.conjugate()),
            Vertex(-top.conjugate(), sweep),
            Vertex(-foot.conjugate(), self.seating_angle),
        )
