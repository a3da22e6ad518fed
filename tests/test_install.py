"""Installed outside the checkout, from a wheel and from a git URL, `init` and `build` work.

Nothing is downloaded: the copy borrows its dependencies from the environment that runs the tests.
"""

import os
import shutil
import site
import subprocess
from pathlib import Path

from support.builds import (
    FOLDERS,
    ROOT,
    contents,
    expected_files,
    file_names,
    result_in,
    run_python,
)

OFFLINE = ("--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir")


def succeeded(run):
    assert run.returncode == 0, run.stdout + run.stderr
    return run.stdout


def copy_of_the_sources(folder):
    for name in FOLDERS:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    return folder


def wheel(sources):
    succeeded(run_python("-m", "pip", "wheel", *OFFLINE, "-w", "dist", ".", cwd=sources))
    (path,) = (sources / "dist").glob("*.whl")
    return path


def git_url(sources):
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.invalid")
    for words in (["init"], ["add", "."], [*author, "commit", "-m", "Test"]):
        succeeded(subprocess.run(["git", *words], cwd=sources, capture_output=True, text=True))
    return f"git+{sources.as_uri()}"


def installed_from(packed, sources, target):
    shipped = {f"{name}/{file}" for name in FOLDERS for file in file_names(sources / name)}
    install = ("install", *OFFLINE, "--no-compile", "--target", target, packed(sources))
    succeeded(run_python("-m", "pip", *install, cwd=sources.parent))
    assert file_names(target / "gearwright") == shipped
    assert {path.name.split("-")[0] for path in target.iterdir()} == {"bin", "gearwright"}
    (metadata,) = target.glob("*.dist-info/METADATA")
    return contents(target / "gearwright"), contents(target / "bin"), metadata.read_bytes()


def test_init_and_build_work_once_installed(tmp_path, monkeypatch, built):
    """Both ways install the same bytes, so one build speaks for both. It repeats every byte."""
    for name in [name for name in os.environ if name.startswith("GIT_")]:
        monkeypatch.delenv(name)  # under a git hook, these would point git at the checkout
    sources, target, home = (tmp_path / name for name in ("sources", "target", "home"))
    clone = shutil.copytree(copy_of_the_sources(sources), tmp_path / "clone")
    from_git = installed_from(git_url, clone, tmp_path / "from-git")
    assert installed_from(wheel, sources, target) == from_git

    def installed(*arguments):
        # -S skips the .pth files, and with them the editable install of the checkout.
        path = os.pathsep.join((str(target), *site.getsitepackages()))
        return succeeded(run_python("-S", *arguments, cwd=home, PYTHONPATH=path))

    home.mkdir()
    code = "import gearwright; print(*gearwright.__path__, sep='\\n')"
    assert list(map(Path, installed("-c", code).splitlines())) == [target / "gearwright"]
    script = target / "bin" / "gearwright"
    installed(script, "init", "mine.yaml")
    assert "OK" in installed(script, "build", "mine.yaml")
    folder = home / "out" / "generator-reducer"
    assert file_names(folder) == expected_files(result_in(built))
    first, second = contents(built), contents(folder)
    assert [name for name in first if first[name] != second[name]] == []
