"""The kind `journal_bearing`: a bush and its journal."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ...specs.elements.journal_bearing import JournalSpec
from ..checks import failures, figure
from ..element import Element, Fact, NoChoiceError, Rows
from ..frozen import frozen
from ..oil.viscosity import temperature_cautions
from .bearing import ENDS, PEAK_RULE, Journal, State, aimed_clearance, limits_of
from .choice import choose_journal
from .film import ECCENTRICITIES
from .parts import Layout, journal_parts

LITRES_A_MINUTE = 60e-6  # in one mm³/s
_FREED = (
    ("oil_grade", "viscosity", "cooling", "fit", "relative_clearance"),
    ("oil_grade", "viscosity", "cooling", "fit", "relative_clearance", "width", "bore"),
)
_HEADINGS = {
    "clearance_um": "Clearance, um",
    "viscosity_mPa_s": "Viscosity, mPa s",
    "sommerfeld_number": "Sommerfeld number",
    "eccentricity": "Eccentricity",
    "least_film_um": "Least film, um",
    "friction": "Friction",
    "loss_kW": "Loss, kW",
    "oil_flow_l_min": "Oil flow, l/min",
    "film_temperature_C": "Film temperature, C",
}
_NOT_CHECKED = (
    "starting and stopping under load, when there is no film",
    "loads that vary or turn, thrust, and oil whirl",
    "tilt of the journal, and the change of clearance with temperature",
    "the strength of the shaft, the housing, and the oil supply",
)


@frozen(kw_only=True)
class JournalBearing(Element):
    journal: Journal

    @property
    def title(self) -> str:
        return f"Journal bearing {_sizes(self.journal)}"

    def facts(self) -> Iterator[Fact]:
        journal, duty = self.journal, self.journal.spec.duty
        load = f"{figure(duty.radial_load)} N at {figure(duty.speed)} rpm"
        yield "Duty", f"{load}; {figure(journal.sliding_speed)} m/s"
        lining = journal.spec.lining.replace("_", " ")
        yield "Mean pressure", f"{figure(journal.pressure)} MPa on {lining}"
        least, most = (figure(1e3 * at) for at in journal.clearances)
        aim = figure(1e3 * aimed_clearance(journal.spec, journal.bore))
        yield "Fit", f"{journal.fit}, clearance {least} to {most} um; the aim is {aim}"
        yield "Oil", _oil(journal)

    def tables(self) -> Iterator[Rows]:
        both = [_state(state) for state in self.journal.states]
        rows = ((name, *(figure(at[key]) for at in both)) for key, name in _HEADINGS.items())
        yield ("Running", *(end.capitalize() for end in ENDS)), *rows

    def result(self) -> dict[str, Any]:
        journal = self.journal
        hole, shaft = (
            [journal.bore + at.lower, journal.bore + at.upper]
            for at in limits_of(journal.bore, journal.fit)
        )
        return {
            "bore_mm": journal.bore,
            "width_mm": journal.width,
            "width_ratio": journal.width / journal.bore,
            "lining": journal.spec.lining,
            "pressure_MPa": journal.pressure,
            "peak_pressure_by_rule_MPa": PEAK_RULE * journal.pressure,
            "sliding_speed_m_s": journal.sliding_speed,
            "aimed_clearance_um": 1e3 * aimed_clearance(journal.spec, journal.bore),
            "fit": journal.fit,
            "bore_limits_mm": hole,
            "journal_limits_mm": shaft,
            "mean_clearance_um": 1e3 * journal.mean_clearance,
            "oil_grade": journal.grade,
            "cooling": _cooling(journal),
            "least_clearance": _state(journal.states[0]),
            "greatest_clearance": _state(journal.states[1]),
        }

    def pins(self) -> dict[str, Any]:
        journal = self.journal
        sizes = {"bore": journal.bore, "width": journal.width, "fit": journal.fit}
        grade = {"oil_grade": journal.grade} if journal.grade else {}
        return sizes | grade | {"cooling": _cooling(journal)}


def size(spec: JournalSpec) -> JournalBearing:
    journal = choose_journal(spec)
    layout, checks = Layout(journal.bore, journal.width), tuple(journal.checks())
    return JournalBearing(
        journal=journal,
        parts=journal_parts(journal),
        checks=checks,
        extent=(layout.length, layout.diameter, layout.diameter),
        obstacles=(_advice(spec),) if failures(checks) else (),
        notes=tuple(_notes(journal)),
        cautions=tuple(dict.fromkeys(_cautions(journal))),
        not_checked=_NOT_CHECKED,
        steps=(
            "Press the bush into its seat, with the oil hole opposite the load.",
            "Finish its bore, and measure the clearance.",
            "Oil the journal, and pass it through the bush, thin end first.",
        ),
    )


def _state(state: State) -> dict[str, float]:
    running = state.running
    return {
        "clearance_um": 1e3 * running.clearance,
        "relative_clearance": running.clearance / running.bore,
        "viscosity_mPa_s": running.viscosity,
        "sommerfeld_number": running.film.sommerfeld,
        "reynolds_number": running.reynolds_number,
        "eccentricity": running.film.eccentricity,
        "attitude_deg": math.degrees(running.film.attitude),
        "least_film_um": 1e3 * running.least_film,
        "peak_pressure_MPa": running.peak_pressure,
        "friction": running.friction,
        "loss_kW": running.loss / 1e3,
        "oil_flow_l_min": LITRES_A_MINUTE * running.side_flow,
        "film_temperature_C": state.temperature,
        "oil_temperature_C": state.hottest,
    }


def _cooling(journal: Journal) -> str:
    return "external" if journal.circulating else "natural"


def _sizes(journal: Journal) -> str:
    return f"{journal.bore:g} x {journal.width:g} mm, {journal.fit}"


def _oil(journal: Journal) -> str:
    oil = f"ISO VG {journal.grade}" if journal.grade else f"{journal.spec.viscosity:g} mPa s"
    fed = f"circulating from {journal.coldest:g} C"
    return f"{oil}, {fed if journal.circulating else 'cooled by the housing alone'}"


def _advice(spec: JournalSpec) -> str:
    for names in _FREED:
        if any(getattr(spec, name) for name in names):
            with suppress(NoChoiceError):
                free = choose_journal(spec.model_copy(update=dict.fromkeys(names)))
                if not failures(free.checks()):
                    return f"This would pass: {_sizes(free)}, with {_oil(free)}."
    return "No plain bearing that was tried holds a cool, full film. Consider a rolling bearing."


def _notes(journal: Journal) -> Iterator[str]:
    if journal.circulating:
        flow = max(state.running.side_flow for state in journal.states) * LITRES_A_MINUTE
        loss = max(state.running.loss for state in journal.states)
        yield (
            f"The bearing needs a pump and a cooler: at least {figure(flow)} l/min of oil at "
            f"{journal.coldest:g} C, from which {figure(loss)} W must be taken."
        )
    else:
        area = figure(journal.housing[0] / 1e6)
        yield f"A housing of {area} m2 sheds the heat; a ring or a bath must keep the groove full."
    if journal.spec.viscosity:
        yield "The viscosity is as stated, whatever the temperature that follows from it."


def _cautions(journal: Journal) -> Iterator[str]:
    low, high = ECCENTRICITIES
    for end, state in zip(ENDS, journal.states, strict=True):
        if not low <= state.running.film.eccentricity <= high:
            yield f"the film at the {end} lies outside its table, and is extrapolated"
        if journal.grade:
            yield from temperature_cautions(state.temperature)
