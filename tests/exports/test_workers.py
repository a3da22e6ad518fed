"""`export` from programs that make it hard to start a process."""

import multiprocessing

import cadquery as cq

from gearwright.exports import export
from gearwright.specs import load_spec
from support.builds import EXAMPLE, TIMEOUT, contents, run_python
from support.duties import size_once

KEY = EXAMPLE.with_stem("key")
# With a second thread it cannot fork, and starts new interpreters as Windows and macOS do.
SCRIPT = f"""
import sys, threading
from gearwright.specs import load_spec
from gearwright.design import size
from gearwright.exports import export

print("once")
threading.Thread(target=threading.Event().wait, daemon=True).start()
export(size(load_spec({str(KEY)!r})), "spawned", "step,stl")
print("OCP" in sys.modules)
"""


def test_new_interpreters_write_the_same_bytes_and_do_not_run_the_script_again(tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT)
    run = run_python("script.py", cwd=tmp_path)
    assert (run.returncode, run.stdout, run.stderr) == (0, "once\nFalse\n", "")
    export(size_once(load_spec(KEY)), tmp_path / "forked", "step,stl")
    assert contents(tmp_path / "spawned") == contents(tmp_path / "forked")


def test_a_caller_that_has_used_the_kernels_threads_can_export(two_covers, tmp_path):
    holes = [cq.Solid.makeCylinder(1, 9, (x, 5, 0)) for x in (2, 5, 8)]
    assert cq.Solid.makeBox(10, 10, 5).cut(*holes).isValid()
    assert export(two_covers, tmp_path, "step").ok


def test_a_worker_of_the_callers_own_pool_can_export(two_spacers, tmp_path):
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(export, (two_spacers, tmp_path, "stl")).get(TIMEOUT).ok
