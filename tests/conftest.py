"""The main example, built once for the whole run. The CAD kernel loads only where it is needed."""

import gc
import json
import os
import time
from types import SimpleNamespace

import pytest

from gearwright.specs import load_spec
from support.builds import EXAMPLE, TIMEOUT, made_parts, result_in, run_command, with_parts
from support.duties import size_once

# As in the command: the libraries hold millions of objects, which each full collection searches.
gc.set_threshold(200_000)


@pytest.fixture(autouse=True)
def forked_workers(monkeypatch):
    """Workers inherit what a test patches, even where an earlier test has left a thread."""
    monkeypatch.setattr("gearwright.exports.workers.process.can_fork", lambda: True)


@pytest.fixture(scope="session")
def main_run(tmp_path_factory):
    """`gearwright build --json` on the main example. The first worker to ask runs it for all."""
    base = tmp_path_factory.getbasetemp()
    home = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "main-example"
    record = home / "run.json"
    try:
        home.mkdir()
    except FileExistsError:
        deadline = time.monotonic() + TIMEOUT
        while not record.exists() and time.monotonic() < deadline:
            time.sleep(0.1)
    else:
        draft = home / "draft.json"
        draft.write_text(json.dumps(vars(run_command("build", EXAMPLE, "--json", cwd=home))))
        draft.rename(record)
    folder = home / "out" / "generator-reducer"
    return SimpleNamespace(**json.loads(record.read_text()), folder=folder)


@pytest.fixture(scope="session")
def built(main_run):
    """The main example's output folder. Read it only."""
    assert main_run.folder.is_dir(), main_run.stdout + main_run.stderr
    return main_run.folder


@pytest.fixture(scope="session")
def result(built):
    return result_in(built)


@pytest.fixture(scope="session")
def part_files(built, result):
    """What each made part's STEP file holds, by name."""
    import cadquery as cq

    paths = {part["name"]: built / "step" / f"{part['name']}.step" for part in made_parts(result)}
    return {
        name: cq.Compound.makeCompound(cq.importers.importStep(str(path)).vals())
        for name, path in paths.items()
    }


@pytest.fixture(scope="session")
def assembly_file(built):
    """What the main example's assembly.step holds."""
    import cadquery as cq

    return cq.Assembly.importStep(str(built / "assembly.step"))


@pytest.fixture(scope="session")
def design():
    """The main example, sized in this process."""
    return size_once(load_spec(EXAMPLE))


@pytest.fixture(scope="session")
def two_covers(design):
    """The main example with two small parts only, for tests in which the shapes do not matter."""
    return with_parts(design, [part for part in design.machine.parts if part.kind == "cover"][:2])


@pytest.fixture(scope="session")
def two_spacers(design):
    """The same with plain rings, which need no boolean and are the quickest parts to export."""
    return with_parts(design, [part for part in design.machine.parts if part.kind == "spacer"][:2])


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Run gearwright in this process, in an empty folder. What would be a traceback is raised."""
    from typer.testing import CliRunner

    from gearwright.cli.app import app

    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(app, list(map(str, words)), catch_exceptions=False)


@pytest.fixture
def shared_sizing(monkeypatch):
    """Make commands reuse the design of a spec that this process has sized before."""
    monkeypatch.setattr("gearwright.design.size", size_once)


@pytest.fixture
def quick_builds(monkeypatch, two_covers):
    """Make every spec that a command reads come out as `two_covers`."""
    from dataclasses import replace

    monkeypatch.setattr("gearwright.design.size", lambda spec, top: replace(two_covers, spec=spec))
