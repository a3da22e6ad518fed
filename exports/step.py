"""STEP files, in mm, with names and colours."""

from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from typing import Any

import cadquery as cq
from cadquery.occ_impl.assembly import toCAF
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TDF import TDF_Label
from OCP.XCAFDoc import XCAFDoc_ShapeTool

from ..design.parts import Part
from ..geometry.colours import COLOURS
from ..geometry.faults import KernelError, kernel_work
from .step_text import repeatable


def write_part(part: Part, solid: cq.Solid, path: Path) -> None:
    """Write one product, under the part's name."""
    with kernel_work(f"write {path.name}"):
        alone = cq.Assembly(solid, name=part.name, color=cq.Color(*COLOURS[part.kind]))
        (root, _document), label = toCAF(alone, coloredSTEP=True), TDF_Label()
        XCAFDoc_ShapeTool.GetReferredShape_s(root.FindChild(1), label)
        text = _text(label)
    _write(text, part.name, path)


def write_assembly(assembly: cq.Assembly, path: Path) -> None:
    with kernel_work(f"write {path.name}"):
        text = _text(toCAF(assembly, coloredSTEP=True)[1])
    _write(text, assembly.name, path)


def _text(shapes: Any) -> bytes:
    """Into memory: the kernel raises nothing when it cannot write a file."""
    writer, stream = STEPCAFControl_Writer(), BytesIO()
    # The settings are the process's, so a caller's own use of the kernel may have changed them.
    Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)
    Interface_Static.SetIVal_s("write.precision.mode", 0)
    Interface_Static.SetCVal_s("xstep.cascade.unit", "MM")
    Interface_Static.SetCVal_s("write.step.unit", "MM")
    with _quiet_kernel():
        done = IFSelect_ReturnStatus.IFSelect_RetDone
        is_whole = writer.Transfer(shapes) and writer.WriteStream(stream) == done
    return stream.getvalue() if is_whole else b""


def _write(text: bytes, name: str, path: Path) -> None:
    if not text.rstrip().endswith(b"END-ISO-10303-21;"):
        raise KernelError(f"the CAD kernel could not write all of {path.name}")
    path.write_bytes(repeatable(text, name))


@contextmanager
def _quiet_kernel() -> Iterator[None]:
    """Its writer prints statistics on standard output, which belongs to the result."""
    printers = list(Message.DefaultMessenger_s().Printers())
    levels = [printer.GetTraceLevel() for printer in printers]
    for printer in printers:
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    try:
        yield
    finally:
        for printer, level in zip(printers, levels, strict=True):
            printer.SetTraceLevel(level)
