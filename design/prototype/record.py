"""A prototype, dimensioned."""

from ..drivetrain import Drivetrain
from ..frozen import frozen
from ..housing.extent import Box
from ..mechanism import Mechanism
from ..parts import Part, Vector
from ..printed import Layered
from .settings import Settings


@frozen(kw_only=True)
class Prototype(Mechanism):
    """Of its parts, the made ones are printed. Masses are of solid plastic."""

    scale: float
    settings: Settings
    train: Drivetrain  # its axes, and its teeth as they are printed
    box: Box
    steps: tuple[str, ...]  # the order of assembly
    coupon: tuple[Part, ...]  # printed first, and in no assembly
    coupon_reading: str

    @property
    def size(self) -> Box:
        """Of the housing, without screw heads, shaft ends and the crank."""
        return self.box


def upward(part: Part) -> Vector:
    """Return the direction, in a printed part's own coordinates, that points up on the bed."""
    if not isinstance(part.form, Layered):
        raise TypeError(f"{part.name} is no printed part")
    return part.form.up
