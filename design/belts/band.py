"""The solid of one belt. Its own origin is on the driver's axis, and x points at the driven."""

from ..frozen import frozen
from .catalogue import BeltSection
from .loop import Loop

_PLAY = 0.02  # mm from each flank, so that the belt and its grooves share no face


@frozen
class Band:
    section: BeltSection
    loop: Loop

    @property
    def designation(self) -> str:
        """For the parts list, which shows the last word: the top width and the height."""
        section = self.section
        return f"{section.name} {section.top_width:g}x{section.height:g}"

    @property
    def corners(self) -> tuple[tuple[float, float], ...]:
        """The height over the datum line, and z. It fits both grooves, flush with the rims."""
        section = self.section
        angles = [section.groove_angle(diameter) for diameter in self.loop.diameters]
        top, bottom = (
            (height, min(section.half_width(angle, height) for angle in angles) - _PLAY)
            for height in (section.above_datum, section.above_datum - section.height)
        )
        return top, bottom, (bottom[0], -bottom[1]), (top[0], -top[1])
