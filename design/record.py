"""The one record of a design. Solids, files and the summary are all views of it."""

from dataclasses import replace

from ..specs import Spec
from ..specs.elements.element import ElementSpec
from ..specs.kinds import AnySpec
from .checks import Check, failures
from .cost import cost
from .element import NoChoiceError, size_element
from .fits.machine import machine_tolerances
from .frozen import frozen
from .gear_pair import pair_parts, pair_size, ranked_pairs
from .housing.extent import Box, envelope_checks, housing_size
from .mechanism import Mechanism
from .names import unknown_names
from .notes import cautions, not_checked, notes
from .numerics import RangeError
from .parts import Part
from .printout import Printout, Unprintable
from .reducer.advice import remedy, why_not
from .reducer.job import Job
from .reducer.mounted import mount_cautions, mount_obstacles
from .reducer.parts_list import list_parts
from .reducer.rating import Rating, rate_reducer
from .reducer.reducer import Reducer
from .reducer.search import Search


class NoDesignError(ValueError):
    """Solids or files were asked of a design that has no dimensions, or none that can be made."""


@frozen(kw_only=True)
class Machine(Mechanism):
    """A reducer or a pair of gears, with its rating."""

    reducer: Reducer | None  # None for a pair of gears alone
    rating: Rating

    @property
    def size(self) -> Box:
        if self.reducer is None:
            return pair_size(self.rating.stages[0].stage.mesh.pair)
        return housing_size(self.reducer.housing)

    @property
    def cost(self) -> float:
        return cost(self.parts, (at for each in self.rating.stages for at in each.stage.materials))


@frozen
class Design:
    """The answer to a spec. Its public face is `ok`, `checks`, `reasons`, `spec` and `ranking`."""

    spec: AnySpec
    machine: Mechanism | None  # None where no design meets the spec
    checks: tuple[Check, ...] = ()
    obstacles: tuple[str, ...] = ()  # or what would let failed checks hold
    measured: Box | None = None  # the size of the solids, once they are built
    ranking: tuple["Design", ...] = ()  # where several were asked for: this one, then the others
    printout: Printout | Unprintable | None = None  # once a build has tried the `print` format

    @property
    def ok(self) -> bool:
        return not self.reasons

    @property
    def reasons(self) -> tuple[str, ...]:
        """Plain sentences on what fails and by how much, the worst first."""
        return tuple(check.sentence() for check in failures(self.checks)) + self.obstacles

    @property
    def can_be_made(self) -> bool:
        """Teeth that lie below the rest of their shaft cannot be cut, nor modelled."""
        sunken = (check for check in self.checks if check.kind == "cutter_runout")
        return self.machine is not None and all(check.margin > 0 for check in sunken)

    def dimensioned(self) -> Mechanism:
        if self.machine is None or not self.can_be_made:
            raise NoDesignError(" ".join(("No design meets the spec.", *self.reasons)))
        return self.machine

    def geared(self) -> Machine:
        """Return what was dimensioned, for a view that only reducers and pairs of gears have."""
        if not isinstance(machine := self.dimensioned(), Machine):
            raise TypeError(f"a {type(machine).__name__} is no reducer or pair of gears")
        return machine

    @property
    def gear_spec(self) -> Spec:
        """The spec, for a view that only reducers and pairs of gears have."""
        if not isinstance(self.spec, Spec):
            raise TypeError(f"a {self.spec.kind} is no reducer or pair of gears")
        return self.spec

    def __repr__(self) -> str:
        return f"<Design {self.spec.name!r}: ok={self.ok}, {len(self.checks)} checks>"


def size(spec: AnySpec, *, top: int | None = None) -> Design:
    """Choose all that the spec leaves open, and rate everything.

    A duty that cannot be met gives a design that is not `ok`; bad input raises `SpecError`.
    With `top`, the design's `ranking` holds up to so many that pass and really differ;
    only reducers and pairs of gears are ranked.
    """
    if top is not None and top < 1:
        raise ValueError(f"top: expected a count from 1 up, got {top}")
    if problems := list(unknown_names(spec.written())):
        raise spec.source.error(problems)
    try:
        if not isinstance(spec, Spec):
            return _element(spec)
        designs = (_pairs if spec.kind == "gear_pair" else _reducers)(spec, top or 1)
    except RangeError as error:
        return Design(spec, None, obstacles=(f"What is stated cannot be rated: {error}.",))
    except NoChoiceError as error:
        return Design(spec, None, obstacles=error.args)
    passing = tuple(design for design in designs if design.ok)
    return replace(designs[0], ranking=passing) if top and designs[0].ok else designs[0]


def _element(spec: ElementSpec) -> Design:
    element = size_element(spec)
    checks = (*element.checks, *envelope_checks(element.size, spec.envelope, "the spec"))
    return Design(spec, element, checks, element.obstacles)


def _reducers(spec: Spec, count: int) -> list[Design]:
    search = Search(Job.of(spec))
    if ranked := search.ranked(count):
        return [rated(spec, found.reducer) for found in ranked if found.reducer]
    audit = search.audited() if search.job.has_pins else None
    if audit is None or audit.reducer is None:
        return [Design(spec, None, obstacles=why_not(search))]
    design = rated(spec, audit.reducer)
    return [replace(design, obstacles=(*design.obstacles, *remedy(spec, audit)))]


def _pairs(spec: Spec, count: int) -> list[Design]:
    job = Job.of(spec)
    designs = [
        _design(job, None, rating, pair_parts(rating.stages[0].stage))
        for rating in ranked_pairs(spec, count)
    ]
    low, high = job.service.ratio_range
    reason = (
        f"No gears that keep what the spec states mesh at a ratio from {low:.6g} to {high:.6g}."
    )
    return designs or [Design(spec, None, obstacles=(reason,))]


def rated(spec: Spec, reducer: Reducer) -> Design:
    """Return the design of a given reducer, rated afresh against a spec."""
    job = Job.of(spec)
    rating = rate_reducer(reducer, job)
    # The search leaves these out: other gears would not cure a belt or a chain that is too weak.
    mounted = (check for mount in reducer.mounts for check in mount.checks)
    rating = replace(rating, checks=(*rating.checks, *mounted))
    design = _design(job, reducer, rating, list_parts(reducer))
    return replace(design, obstacles=tuple(mount_obstacles(reducer)))


def _design(job: Job, reducer: Reducer | None, rating: Rating, parts: tuple[Part, ...]) -> Design:
    machine = Machine(
        reducer=reducer,
        rating=rating,
        parts=parts,
        notes=tuple(notes(reducer, rating, job)),
        cautions=(*cautions(rating), *(mount_cautions(reducer) if reducer else ())),
        not_checked=not_checked(reducer, rating, job),
        tolerances=machine_tolerances(reducer, rating, job.service.reversing),
    )
    return Design(job.spec, machine, rating.checks)
