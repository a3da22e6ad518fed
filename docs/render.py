"""Renders a build to PNG: python docs/render.py out/NAME --view open -o open.png"""

import argparse
import json
import math
import re
import shutil
from pathlib import Path

import cadquery as cq
import lib3mf
import numpy as np
import pypdfium2
import trimesh
import vtkmodules.vtkRenderingOpenGL2  # noqa: F401  (registers the renderer)
from playwright.sync_api import sync_playwright
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkPolyData
from vtkmodules.vtkFiltersCore import vtkFeatureEdges, vtkPolyDataNormals
from vtkmodules.vtkIOImage import vtkPNGWriter
from vtkmodules.vtkRenderingCore import (
    vtkActor,
    vtkLightKit,
    vtkPolyDataMapper,
    vtkRenderer,
    vtkRenderWindow,
    vtkWindowToImageFilter,
)

from gearwright.design import size
from gearwright.design.prototype import prototype
from gearwright.exports.mesh_checks import in_position, manifold_of
from gearwright.exports.meshes import mesh_of, meshed_instances
from gearwright.geometry.colours import COLOURS
from gearwright.specs import load_spec

LIFTED_OFF = re.compile(
    r"housing-input|cover-.*-a$|cover-screw|flange-screw|casing-(lid|screw)|lid-"
)
BASE_OFF = re.compile(r"casing-(base|screw)|base-")
FROM_INPUT, FROM_OUTPUT = (-1.0, -1.1, 0.55), (1.0, 0.9, 0.5)


def read_parts(folder: Path) -> list[tuple]:
    """Return the name, mesh and colour of every part in place."""
    assembly, parts = cq.Assembly.importStep(str(folder / "assembly.step")), []
    for shape, path, place, colour in assembly:
        name = path.rpartition("/")[2]
        mesh = mesh_of(shape.moved(place), name)
        parts.append((name, mesh, colour.toTuple()[:3]))
    return parts


def actors(vertices: np.ndarray, faces: np.ndarray, colour: tuple) -> list[vtkActor]:
    points, cells, data = vtkPoints(), vtkCellArray(), vtkPolyData()
    points.SetData(numpy_to_vtk(np.asarray(vertices, float), deep=True))
    cells.SetData(3, numpy_to_vtk(np.asarray(faces, np.int64).ravel(), deep=True))
    data.SetPoints(points)
    data.SetPolys(cells)
    normals = vtkPolyDataNormals(input_data=data, feature_angle=25, consistency=False)
    edges = vtkFeatureEdges(input_data=data, feature_angle=40, coloring=False)
    shaded, lines = (
        vtkActor(mapper=vtkPolyDataMapper(input_connection=source.GetOutputPort()))
        for source in (normals, edges)
    )
    shaded.GetProperty().SetColor(colour)
    shaded.GetProperty().SetAmbient(0.2)
    shaded.GetProperty().SetSpecular(0.15)
    lines.GetProperty().SetColor(0.1, 0.1, 0.1)
    return [shaded, lines]


def scene(shown: list[vtkActor], eye: tuple, up: tuple, zoom: float) -> vtkRenderer:
    renderer = vtkRenderer(background=(1, 1, 1))
    for actor in shown:
        renderer.AddActor(actor)
    vtkLightKit().AddLightsToRenderer(renderer)
    camera = renderer.GetActiveCamera()
    camera.SetPosition(eye)
    camera.SetViewUp(up)
    camera.ParallelProjectionOn()
    renderer.ResetCamera()
    camera.Zoom(zoom)
    return renderer


def whole(parts: list, eye: tuple, zoom: float = 1.3) -> vtkRenderer:
    shown = [at for _, mesh, colour in parts for at in actors(mesh.vertices, mesh.faces, colour)]
    return scene(shown, eye, (0, 0, 1), zoom)


def section(parts: list, zoom: float = 1.35) -> vtkRenderer:
    """Cut in the plane of the last two shafts."""
    first, second = [mesh.bounds.mean(axis=0) for name, mesh, _ in parts if "-shaft" in name][-2:]
    up = (second - first) * (0, 1, 1)
    normal = np.cross(up, (1, 0, 0)) / np.linalg.norm(up)
    shown = []
    for name, mesh, colour in parts:
        cut = manifold_of(mesh, name).trim_by_plane(normal, normal @ first).to_mesh()
        if len(cut.tri_verts):
            shown += actors(cut.vert_properties, cut.tri_verts, colour)
    return scene(shown, tuple(-normal), tuple(up), zoom)


def tiled(renderers: list[vtkRenderer]) -> list[vtkRenderer]:
    columns = math.ceil(math.sqrt(len(renderers)))
    rows = math.ceil(len(renderers) / columns)
    for index, renderer in enumerate(renderers):
        row, column = divmod(index, columns)
        top = 1 - row / rows
        renderer.SetViewport(column / columns, top - 1 / rows, (column + 1) / columns, top)
    return renderers


def each_part(folder: Path) -> list[vtkRenderer]:
    renderers = []
    for path in sorted((folder / "step").iterdir()):
        mesh = mesh_of(cq.importers.importStep(str(path)).val(), path.stem)
        shown = actors(mesh.vertices, mesh.faces, (0.65, 0.7, 0.75))
        renderers.append(scene(shown, (0.9, 0.7, -1), (0, 1, 0), 1.2))
    return tiled(renderers)


def plates(folder: Path) -> list[vtkRenderer]:
    """Each 3MF file on its bed, the coupon last."""
    printed = json.loads((folder / "design.json").read_bytes())["print"]
    bed = trimesh.creation.box(bounds=[(0, 0, -1), (*printed["settings"]["bed_mm"][:2], 0)])
    renderers = []
    for plate in (*printed["plates"], *printed["coupon"]["plates"]):
        model = lib3mf.get_wrapper().CreateModel()
        model.QueryReader("3mf").ReadFromFile(str(folder / plate["file"]))
        shown, objects = actors(bed.vertices, bed.faces, (0.35, 0.37, 0.4)), model.GetMeshObjects()
        while objects.MoveNext():
            mesh = objects.GetCurrentMeshObject()
            vertices = [at.Coordinates[:] for at in mesh.GetVertices()]
            faces = [at.Indices[:] for at in mesh.GetTriangleIndices()]
            shown += actors(vertices, faces, (0.9, 0.55, 0.2))
        renderers.append(scene(shown, (0, -0.55, 1), (0, 0, 1), 1.0))
    return tiled(renderers)


def prototype_parts(folder: Path) -> list[tuple]:
    """No file holds the prototype assembled, so it is built anew from the pinned spec."""
    parts = prototype(size(load_spec(folder / "pinned.yaml"))).dimensioned().parts
    return coloured(meshed_instances(parts))


def coloured(placed: list) -> list[tuple]:
    return [
        (at.name, at.mesh.copy().apply_transform(at.matrix), COLOURS[at.part.kind]) for at in placed
    ]


def shifted(folder: Path, name: str) -> list[vtkRenderer]:
    """A drivetrain in one position, with the half of its casing that hides the shifter off."""
    machine = size(load_spec(folder / "pinned.yaml")).dimensioned()
    positions = {position.name: position for position in machine.positions}
    if name not in positions:
        raise SystemExit(f"no position {name!r}; there are: {', '.join(positions) or 'none'}")
    placed = in_position(meshed_instances(machine.parts), positions[name])
    # The base lies towards its own y.
    towards = next((at.matrix[:3, 1] for at in placed if at.name == "casing-base"), (0, -1, 0))
    shown = coloured([at for at in placed if not BASE_OFF.match(at.name)])
    return [whole(shown, tuple(np.add(towards, (0.28, 0.02, 0.22))))]


VIEWS = {
    "closed": lambda folder: [whole(read_parts(folder), FROM_OUTPUT)],
    "open": lambda folder: [
        whole([part for part in read_parts(folder) if not LIFTED_OFF.match(part[0])], FROM_INPUT)
    ],
    "section": lambda folder: [section(read_parts(folder))],
    "parts": each_part,
    "plates": plates,
    "prototype": lambda folder: [whole(prototype_parts(folder), (-0.8, -1.1, 0.5), 1.1)],
    "prototype-section": lambda folder: [section(prototype_parts(folder), 1.0)],
}


def sheet(folder: Path, output: str, width: int) -> None:
    """The countershaft's sheet."""
    page = pypdfium2.PdfDocument(folder / "drawings" / "counter-shaft.pdf")[0]
    page.render(scale=width / page.get_width(), grayscale=True).to_pil().save(output, optimize=True)


def report(folder: Path, output: str, size: tuple[int, int]) -> None:
    """The top of the report."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport=dict(zip(("width", "height"), size, strict=True)))
        page.goto((folder / "report.html").resolve().as_uri())
        page.screenshot(path=output)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--view", choices=[*VIEWS, "sheet", "report"], default="open")
    parser.add_argument("--position", help="show a drivetrain in this gear, or in neutral")
    parser.add_argument("--size", type=int, nargs=2, default=(1200, 1000))
    parser.add_argument("-o", "--output", required=True)
    arguments = parser.parse_args()
    if arguments.view == "sheet":
        return sheet(arguments.folder, arguments.output, arguments.size[0])
    if arguments.view == "report":
        return report(arguments.folder, arguments.output, arguments.size)
    window = vtkRenderWindow(off_screen_rendering=True, size=arguments.size, multi_samples=4)
    folder, position = arguments.folder, arguments.position
    for renderer in shifted(folder, position) if position else VIEWS[arguments.view](folder):
        window.AddRenderer(renderer)
    window.Render()
    image = vtkWindowToImageFilter(input=window)
    vtkPNGWriter(file_name=arguments.output, input_connection=image.GetOutputPort()).Write()
    return None


if __name__ == "__main__":
    main()
