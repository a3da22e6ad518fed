"""STEP through the CAD kernel: the named parts of an assembly, each in its place, in mm."""

from codecs import BOM_UTF8
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from io import BytesIO
from pathlib import Path

from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Interface import Interface_CheckIterator
from OCP.Message import Message
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.STEPControl import STEPControl_Reader
from OCP.StepData import StepData_StepModel
from OCP.TCollection import TCollection_ExtendedString
from OCP.TColStd import TColStd_SequenceOfAsciiString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label, TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Shape
from OCP.XCAFDoc import XCAFDoc_DocumentTool, XCAFDoc_ShapeTool

from ...geometry.faults import watcher
from ...specs.errors import printable
from .model import FitError, Model, Piece, Points
from .step_bounds import shape_bounds

# The kernel's classes for what gives a part its shape, place or unit. A fault in a colour, a date
# or an address is common, and harmless.
_SHAPING = ("StepGeom_", "StepShape_", "StepRepr_", "Unit", "ProductDefinition", "Tessellated")
_MISJOINED = ("Impossible to orient faces", "incorrectly oriented in the shell")  # its warnings


def read_shapes(path: Path) -> Model:
    with _kernel("read the file"):
        reader = STEPCAFControl_Reader()
        for unwanted in "Color", "Layer", "Props", "GDT", "View", "Mat":
            getattr(reader, f"Set{unwanted}Mode")(False)
        status = reader.ReadStream("file", BytesIO(path.read_bytes().removeprefix(BOM_UTF8)))
        if status != IFSelect_ReturnStatus.IFSelect_RetDone:
            raise FitError("is damaged: it breaks the syntax of STEP")
        plain = reader.ChangeReader()
        if not plain.StepModel().NbEntities():
            return Model([])
        _refuse_faults(plain.WS().ModelCheckList(False), plain.StepModel())
        document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
        XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
        reader.Transfer(document)
        transfer = plain.WS().TransferReader().TransientProcess()
        _refuse_faults(transfer.CheckList(True), plain.StepModel())
        doubts = tuple(_doubts(transfer.CheckList(False)))
        roots = TDF_LabelSequence()
        XCAFDoc_DocumentTool.ShapeTool_s(document.Main()).GetFreeShapes(roots)
        parts = [part for root in _labels(roots) for part in _parts(root, (), TopLoc_Location())]
        units = _units(plain)
    pieces = [
        Piece(names, partial(_bounds, shape, names))
        for names, shape in parts
        if TopExp_Explorer(shape, TopAbs_FACE).More()
    ]
    curves = any(TopExp_Explorer(shape, TopAbs_EDGE, TopAbs_FACE).More() for _, shape in parts)
    if curves and not pieces:
        raise FitError("holds no geometry to measure: only curves, and no solid or surface")
    notes = ("Curves that bound no face are left out.",) if curves else ()
    return Model(pieces, 1.0, units, (*doubts, *notes))


@contextmanager
def _kernel(task: str) -> Iterator[None]:
    """Silence even its failures, which it prints on standard output, and blame the file."""
    watcher.get()(task)
    messenger = Message.DefaultMessenger_s()
    printers = list(messenger.Printers())
    for printer in printers:
        messenger.RemovePrinter(printer)
    try:
        yield
    except (FitError, OSError, MemoryError):
        raise
    except Exception as error:  # the kernel's exceptions share no base class but this
        raise FitError(f"is damaged: the CAD kernel cannot read it: {error!r}") from error
    finally:
        for printer in printers:
            messenger.AddPrinter(printer)


def _refuse_faults(checks: Interface_CheckIterator, model: StepData_StepModel) -> None:
    """The kernel skips what it cannot read, and the rest would look like the whole."""
    checks.Start()
    while checks.More():
        check, number = checks.Value(), checks.Number()
        for index in range(1, check.NbFails() + 1):
            fault = printable(check.CFail(index).strip())
            if number <= 0:
                raise FitError(f"is damaged: {fault}")
            kind = model.Value(number).DynamicType().Name()
            if any(word in kind for word in _SHAPING):
                raise FitError(f"is damaged, in a {kind.partition('_')[2]}: {fault}")
        checks.Next()


def _doubts(checks: Interface_CheckIterator) -> Iterator[str]:
    """Where a hole crosses a closed surface's seam, the kernel may keep the wrong side of it."""
    checks.Start()
    while checks.More():
        check = checks.Value()
        warnings = (check.CWarning(index + 1) for index in range(check.NbWarnings()))
        if any(word in warning for warning in warnings for word in _MISJOINED):
            yield (
                "The size may be wrong: the CAD kernel had to mend faces that did not join. "
                "Check it on an STL or 3MF export."
            )
            return
        checks.Next()


def _units(reader: STEPControl_Reader) -> tuple[str, ...]:
    lengths, angles, solid_angles = (TColStd_SequenceOfAsciiString() for _ in range(3))
    reader.FileUnits(lengths, angles, solid_angles)
    names = (lengths.Value(index).ToCString() for index in range(1, lengths.Length() + 1))
    return tuple(filter(None, names))  # a context with no unit of length gives an empty name


def _labels(sequence: TDF_LabelSequence) -> list[TDF_Label]:
    return [sequence.Value(index) for index in range(1, sequence.Length() + 1)]


def _parts(
    label: TDF_Label, names: tuple[str, ...], place: TopLoc_Location
) -> Iterator[tuple[tuple[str, ...], TopoDS_Shape]]:
    """Yield each part below a label. A copy goes by its own name, and by its product's."""
    names = (*names, _name(label))
    product, components = TDF_Label(), TDF_LabelSequence()
    if XCAFDoc_ShapeTool.GetReferredShape_s(label, product):
        yield from _parts(product, names, place.Multiplied(XCAFDoc_ShapeTool.GetLocation_s(label)))
    elif XCAFDoc_ShapeTool.GetComponents_s(label, components):
        for component in _labels(components):
            yield from _parts(component, names, place)
    elif not (shape := XCAFDoc_ShapeTool.GetShape_s(label)).IsNull():
        yield names, shape.Moved(place, False)


def _name(label: TDF_Label) -> str:
    attribute = TDataStd_Name()
    if not label.IsAttribute(TDataStd_Name.GetID_s()):
        return ""
    label.FindAttribute(TDataStd_Name.GetID_s(), attribute)
    name: str = attribute.Get().ToExtString()
    return "" if name.startswith("=>") else name.strip()  # the kernel's stand-in for no name


def _bounds(shape: TopoDS_Shape, names: tuple[str, ...]) -> Points:
    name = next(filter(None, reversed(names)), "a part")
    with _kernel(f"measure {printable(name)}"):
        return shape_bounds(shape)
