"""Builds the prototype, and writes its folder."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import trimesh

from ...design import Design
from ...design.checks import failures
from ...design.numerics import RangeError
from ...design.parts import Part
from ...design.printout import Piece, Plate, Printout, Unprintable
from ...design.prototype import BED_MARGIN, Prototype, Settings, prototype, upward
from ...geometry.faults import KernelError
from ...geometry.solids import blank_solid
from ..instances import instances
from ..mesh_checks import interference_checks
from ..meshes import part_mesh
from ..three_mf import write_3mf
from .guide import guide
from .overhangs import bed_contact, laid, overhangs
from .packing import NoRoomError, outline_of, packed

FOLDER = "print"
Meshes = Mapping[str, trimesh.Trimesh]


def write_prototype(design: Design, folder: Path, *, asked: bool) -> Printout | Unprintable:
    """Write the prototype's folder into a build's, or nothing if it cannot be printed.

    Unless it was `asked` for by name, an error from the kernel does not cost the build its files.
    """
    derived = prototype(design)
    if not derived.ok or not isinstance(model := derived.machine, Prototype):
        details = (check.sentence() for check in failures(derived.checks))
        return Unprintable((*derived.obstacles, *details))  # the way out comes first
    try:
        meshes = {at.name: part_mesh(at, blank_solid(at)) for at in (*model.parts, *model.coupon)}
        clashes = failures(interference_checks(instances(model.parts, meshes)))
    except (KernelError, RangeError) as error:
        if asked and isinstance(error, KernelError):
            raise
        return Unprintable((f"It could not be built: {error}.",))
    if clashes:
        return Unprintable(tuple(check.sentence() for check in clashes))
    return _write_files(design.spec.name, model, meshes, folder)


def _write_files(
    name: str, model: Prototype, meshes: Meshes, folder: Path
) -> Printout | Unprintable:
    printed = [part for part in model.parts if part.made]
    lying = {at.name: laid(meshes[at.name], upward(at)) for at in (*printed, *model.coupon)}
    try:
        plates, coupons = (_arranged(at, lying, model.settings) for at in (printed, model.coupon))
    except NoRoomError as error:
        return Unprintable((f"The mesh of {error} does not fit the bed: lower print.scale.",))
    (folder / FOLDER).mkdir()
    printout = Printout(
        model,
        pieces=tuple(_write_piece(part, lying[part.name], folder) for part in printed),
        plates=_write_plates("plate", plates, folder),
        coupon_pieces=tuple(_write_piece(part, lying[part.name], folder) for part in model.coupon),
        coupon_plates=_write_plates("coupon", coupons, folder),
    )
    text = guide(name, printout)
    (folder / FOLDER / "README.md").write_text(text, encoding="utf-8", newline="\n")
    return printout


def _arranged(parts: Sequence[Part], lying: Meshes, settings: Settings) -> list[Meshes]:
    """Return the plates, which hold every copy of each part under the name of that copy."""
    copies = {name: lying[part.name] for part in parts for name in part.instance_names}
    for name, mesh in copies.items():
        if round(mesh.extents[2], 3) > settings.bed[2]:
            raise NoRoomError(name)
    outlines = {name: outline_of(mesh) for name, mesh in copies.items()}
    return [
        {spot.name: spot.placed(copies[spot.name]) for spot in plate}
        for plate in packed(outlines, settings.bed[:2], BED_MARGIN)
    ]


def _write_piece(part: Part, mesh: trimesh.Trimesh, folder: Path) -> Piece:
    file = f"{FOLDER}/{part.name}.stl"
    mesh.export(folder / file)
    x, y, z = (round(float(side), 2) for side in mesh.extents)
    return Piece(part, file, (x, y, z), bed_contact(mesh), tuple(overhangs(mesh)))


def _write_plates(stem: str, plates: Sequence[Meshes], folder: Path) -> tuple[Plate, ...]:
    written = []
    for number, objects in enumerate(plates, 1):
        written.append(Plate(f"{FOLDER}/{stem}-{number}.3mf", tuple(objects)))
        write_3mf(objects, folder / written[-1].file)
    return tuple(written)
