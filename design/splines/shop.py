"""What a shop needs of a splined shaft or bore: its cuts, its fits and its data table."""

from collections.abc import Iterator

from ..fits.iso286 import fit
from ..fits.records import Fit
from ..frozen import frozen
from ..shafts.profile import Profile
from ..shapes.turned import Cut, Surface
from .sections import SplineSection

_CENTRING_ROUGHNESS = 0.8


@frozen
class SplineFits:
    """Of a shaft or of a bore."""

    section: SplineSection
    minor: Fit  # which centres
    major: Fit
    width: Fit
    hardened: bool

    @property
    def surface(self) -> Surface:
        """The minor diameter, which in a bore is a cylinder of the turned profile."""
        return Surface(self.minor, _CENTRING_ROUGHNESS)

    @property
    def table(self) -> tuple[tuple[str, str, str], ...]:
        """Rows for `Shop.table`."""
        section = self.section
        return (
            ("Straight-sided spline", "", section.designation),
            ("Splines", "N", str(section.count)),
            ("Minor diameter, centring", "d", _limits(self.minor)),
            ("Major diameter", "D", _limits(self.major)),
            ("Spline width", "B", _limits(self.width)),
            ("Chamfer of the tips", "c", f"{section.chamfer:g}×45°"),
            ("Root radius", "r", f"max. {section.root_radius:g}"),
            *([("Flanks, surface hardened", "", "min. 50 HRC")] if self.hardened else []),
        )


def _limits(size: Fit) -> str:
    return f"{size.nominal:g} {size.code} ({size.least:.3f} to {size.largest:.3f})"


def _fits(section: SplineSection, codes: tuple[str, str, str], hardened: bool) -> SplineFits:
    minor, major, width = map(fit, (section.minor, section.major, section.width), codes)
    return SplineFits(section, minor, major, width, hardened)


def shaft_fits(section: SplineSection, sliding: bool, hardened: bool) -> SplineFits:
    """Return the classes of ISO 14. A shaft on which any hub slides has the sliding ones."""
    return _fits(section, ("f7", "a11", "d10") if sliding else ("h7", "a11", "h10"), hardened)


def bore_fits(section: SplineSection, hardened: bool) -> SplineFits:
    """Return the classes of ISO 14, which widens slots that are heat treated after broaching."""
    return _fits(section, ("H7", "H10", "H11" if hardened else "H9"), hardened)


def bore_cut(section: SplineSection, start: float, end: float) -> Cut:
    """Return the slots of a `Turned` part whose bore is the minor diameter."""
    return Cut(f"splined {section.designation}", section.slot, start, end, section.count)


def shaft_cut(section: SplineSection, start: float, end: float) -> Cut:
    """Return the gaps of a `Turned` part that has the major diameter from start to end."""
    return Cut(f"splined {section.designation}", section.gap, start, end, section.count)


def spline_cuts(profile: Profile) -> Iterator[Cut]:
    """Yield the gaps of each splined step. They run on through the fillet of a thin neighbour."""
    steps = profile.steps
    for before, step, after in zip((None, *steps), steps, (*steps[1:], None), strict=False):
        if spline := step.spline:
            back = before.corners[1] if before and before.diameter <= spline.minor else 0.0
            ahead = after.corners[0] if after and after.diameter <= spline.minor else 0.0
            yield shaft_cut(spline, step.start - back, step.end + ahead)
