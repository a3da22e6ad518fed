"""Shop drawings, made from the records of a design. Only an element's assembly needs its meshes."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ...design import Design
from ...design.casing.records import CasingHalf, Fork
from ...design.gears.body import GearBody
from ...design.housing.covers import Cover
from ...design.housing.records import CentrePlate, Half
from ...design.parts import Part, PlainGear, ShaftBody
from ...design.record import Machine
from ...design.shafts.shaft import Spacer
from ...design.shapes.turned import Turned
from .assembly import assembly_sheet
from .casing import casing_sheet, fork_sheet
from .casting import half_sheet, plate_sheet
from .gear import gear_sheet
from .general import general_sheet
from .kit import Sheet
from .kit.dxf import dxf_bytes
from .kit.pdf import pdf_bytes
from .shaft import shaft_sheet
from .turned import cover_sheet, spacer_sheet

if TYPE_CHECKING:
    from ..instances import Instance

__all__ = ["sheets", "write_drawings"]

_BY_FORM: dict[type, Callable[[Design, Part], Sheet]] = {
    Turned: general_sheet,
    ShaftBody: shaft_sheet,
    GearBody: gear_sheet,
    PlainGear: gear_sheet,
    Spacer: spacer_sheet,
    Cover: cover_sheet,
    Half: half_sheet,
    CentrePlate: plate_sheet,
    CasingHalf: casing_sheet,
    Fork: fork_sheet,
}


def sheets(design: Design, placed: "Sequence[Instance]" = ()) -> Iterator[tuple[str, Sheet]]:
    """Yield the sheet of every made part under its name, and then that of the "assembly"."""
    for part in design.dimensioned().parts:
        if part.made and type(part.form) in _BY_FORM:
            yield part.name, _BY_FORM[type(part.form)](design, part)
    if isinstance(design.machine, Machine):
        yield "assembly", assembly_sheet(design)
    else:
        from ..meshes import meshed_instances
        from .layout import layout_sheet

        parts = design.dimensioned().parts
        yield "assembly", layout_sheet(design, placed or meshed_instances(parts))


def write_drawings(design: Design, folder: Path, placed: "Sequence[Instance]" = ()) -> None:
    """Write NAME.pdf and NAME.dxf for every sheet. No name holds any text of the user's."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, sheet in sheets(design, placed):
        (folder / f"{name}.pdf").write_bytes(pdf_bytes(sheet))
        (folder / f"{name}.dxf").write_bytes(dxf_bytes(sheet))
