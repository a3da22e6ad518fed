"""Times the costliest input that was found just past each limit, and just inside it."""

import os
import struct
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterable
from itertools import chain, repeat
from pathlib import Path
from typing import NamedTuple

MOST_SECONDS, MOST_MEGABYTES = 2.0, 500.0  # of a refusal
BAD_INPUT = 2
KIB = 1024
DUTY = "duty: {power: 15, input_speed: 1450, ratio: 4}\n"
FACET = "facet normal 0 0 1 outer loop vertex 0 0 0 vertex 1 0 0 vertex 0 1 1 endloop endfacet\n"
VERTICES = '<vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/><vertex x="0" y="1" z="1"/>'
TRIANGLE = '<triangle v1="0" v2="1" v3="2"/>'

Writer = Callable[[Path], object]


class Case(NamedTuple):
    name: str
    words: tuple[str, ...]
    message: str = ""  # a part of the refusal; empty where the input is accepted
    write: Writer | None = None  # makes the file that the second word names


def text(pieces: Iterable[str]) -> Writer:
    """Piece by piece, since a child's peak memory starts at its parent's."""

    def write(path: Path) -> None:
        with path.open("w", encoding="utf-8") as stream:
            stream.writelines(pieces)

    return write


def sparse(size: int, start: bytes = b"", end: bytes = b"") -> Writer:
    def write(path: Path) -> None:
        with path.open("wb") as stream:
            stream.write(start)
            stream.truncate(size)
            stream.seek(size - len(end))
            stream.write(end)

    return write


def binary_stl(triangles: int) -> Writer:
    last = struct.pack("<12fH", *[0] * 3, *range(9), 0)
    return sparse(84 + 50 * triangles, bytes(80) + struct.pack("<I", triangles), last)


def three_mf(thousands: int, copies: int) -> Writer:
    """One mesh of so many thousand triangles, or of one, and so many build items of it."""

    def write(path: Path) -> None:
        pieces = chain(
            [f'<model><resources><object id="1"><mesh><vertices>{VERTICES}</vertices><triangles>'],
            repeat(TRIANGLE * 1000, thousands) if thousands else [TRIANGLE],
            ["</triangles></mesh></object></resources><build>"],
            ['<item objectid="1"/>' * copies, "</build></model>"],
        )
        with (
            zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
            archive.open("3D/3dmodel.model", "w") as stream,
        ):
            stream.writelines(piece.encode() for piece in pieces)

    return write


def text_stl(solids: int) -> Writer:
    return text(repeat(f"solid a\n{FACET}endsolid a\n", solids))


def step(parts: int) -> Writer:
    uses = (f"#{9 + at}=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#1,#2,$);\n" for at in range(parts))
    return text(chain(["ISO-10303-21;\n"], uses, ["END-ISO-10303-21;\n"]))


def spec(name: str, content: str, message: str = "", *words: str) -> Case:
    return Case(name, ("size", "a.yaml", *words), message, text([content]))


def fit(name: str, suffix: str, write: Writer, message: str = "") -> Case:
    return Case(name, ("fit", f"a.{suffix}", "--box", "99x99x99"), message, write)


def gear(name: str, teeth: int, width: int, message: str = "") -> Case:
    words = f"gear --module 1 --helix 45 --teeth {teeth} --width {width} -o a.stl"
    return Case(name, tuple(words.split()), message)


def unknown_keys(count: int, margin: str = "") -> str:
    return "".join(
        f"{margin}{f'contact_safety_factor_input_speed_{at}':_<40}: 1\n" for at in range(count)
    )


def aliases(count: int) -> str:
    return f"a: &a {'1 ' * 499}1\n{DUTY}stages:\n- materials: [{'*a, ' * count}]\n"


def drivetrain(shafts: int) -> str:
    listed = "".join(f"- {{name: s{at}, elements: [bearing]}}\n" for at in range(shafts))
    return f"kind: drivetrain\nduty: {{power: 1, speed: 100}}\nshafts:\n{listed}"


def changes(count: int) -> list[str]:
    return [f"--set=key{at}=[{'1, ' * 320}]" for at in range(count)]


def cases() -> list[Case]:
    bomb = "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
    mixed_tabs = f"{DUTY}housing:\n{unknown_keys(4990, chr(9))}"
    return [
        spec("256 KiB of comments", DUTY.ljust(256 * KIB, "#")),
        spec("a byte more", DUTY.ljust(256 * KIB + 1, "#"), "256 KiB"),
        spec("4990 unknown keys", DUTY + unknown_keys(4990), "more"),
        spec("the same under tabs", mixed_tabs, "more"),
        spec("5000 unknown keys", DUTY + unknown_keys(5000), "10000 values"),
        spec("256 KiB of tabs", "\t" * (256 * KIB - 1) + "a", "256 KiB"),
        spec("256 KiB of blank lines", "\n" * 256 * KIB, "empty"),
        spec("256 KiB of commas", "," * 256 * KIB, "not valid"),
        spec("a value of 1000 characters", f"{DUTY}envelope: {'1 x' * 333}1", "three lengths"),
        spec("a value of 256 KiB", f"{DUTY}envelope: {'1 x' * 87_000}", "1000 characters"),
        spec("9900 aliases of 1000 characters", aliases(9900), "unknown key"),
        spec("aliases of aliases", bomb, "10000 values"),
        spec("20 levels", f"{DUTY}envelope: {'[' * 20}{']' * 20}", "three lengths"),
        spec("256 KiB of levels", "[" * 256 * KIB, "20 levels"),
        Case("/dev/zero", ("size", "/dev/zero"), "256 KiB"),
        Case("a pipe with no writer", ("size", "a.yaml"), "empty", os.mkfifo),
        spec("100 long --set", DUTY, "unknown key", *changes(100)),
        spec("101 --set", DUTY, "100 changes", *changes(101)),
        spec("a --set of 100 KB", DUTY, "1000 characters", f"--set=name={'a' * 100_000}"),
        spec("1000 teeth", f"kind: gear_pair\n{DUTY}stages: [{{teeth: 250/1000, helix: 0}}]"),
        spec("1001 teeth", f"{DUTY}stages: [{{teeth: 250/1001}}]", "6 to 1000"),
        spec("13 shafts", drivetrain(13), "1 to 12"),
        gear("`gear`, 2000 teeth", 2000, 10),
        gear("`gear`, 2001 teeth", 2001, 10, "4 to 2000"),
        gear("`gear`, just under 4 million triangles", 200, 220),
        gear("`gear`, the most teeth and width", 2000, 2000, "triangles"),
        fit("binary STL of 1 GB", "stl", binary_stl(19_999_998)),
        fit("a triangle more", "stl", binary_stl(19_999_999), "1,000,000,000"),
        fit("text STL of 200,000 solids", "stl", text_stl(200_000)),
        fit("a solid more", "stl", text_stl(200_001), "200,000"),
        fit("3MF, 2000 copies of 100,000 triangles", "3mf", three_mf(100, 2000)),
        fit("a copy more", "3mf", three_mf(100, 2001), "200,000,000"),
        fit("3MF, 7 copies of 31 million triangles", "3mf", three_mf(31_000, 7), "200,000,000"),
        fit("3MF of over 1 GB unpacked", "3mf", three_mf(31_300, 1), "unpacked"),
        fit("3MF of 200,000 parts", "3mf", three_mf(0, 200_000)),
        fit("a part more", "3mf", three_mf(0, 200_001), "200,000"),
        fit("STEP of over 300 MB", "step", sparse(300_000_001), "300,000,000"),
        fit("STEP of 200,001 parts", "step", step(200_001), "200,000"),
    ]


def run(case: Case) -> tuple[float, float, bool]:
    """Return the seconds, the peak megabytes, and whether the case ended as it should."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile("w+") as errors:
        if case.write:
            case.write(Path(folder, case.words[1]))
        command = sys.executable, "-m", "gearwright.cli", *case.words
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        errors.seek(0)
        said = errors.read()
    refused = os.waitstatus_to_exitcode(status) == BAD_INPUT
    right = refused and case.message in said if case.message else not refused
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
    return seconds, megabytes, right and "Traceback" not in said


def main() -> None:
    print(f"A refusal is to take under {MOST_SECONDS:g} s and {MOST_MEGABYTES:g} MB.\n")
    print("| input | outcome | seconds | peak MB | met |\n" + "| --- " * 5 + "|")
    for case in cases():
        seconds, peak, right = run(case)
        within = seconds < MOST_SECONDS and peak < MOST_MEGABYTES
        met = "WRONG" if not right else "" if not case.message else "yes" if within else "NO"
        outcome = "refused" if case.message else "accepted"
        print(f"| {case.name} | {outcome} | {seconds:.2f} | {peak:.0f} | {met} |", flush=True)


if __name__ == "__main__":
    main()
