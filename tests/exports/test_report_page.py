"""The main example's report, in a real browser."""

import io
import shutil
from types import SimpleNamespace

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import sync_playwright

from gearwright.geometry.colours import COLOURS


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium")
    assert program, "chromium is missing; `make test` installs it"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def visit(browser, built):
    page = browser.new_page(viewport={"width": 1000, "height": 900})
    seen = SimpleNamespace(page=page, complaints=[], requests=[])
    page.on("console", lambda message: seen.complaints.append(message.text))
    page.on("pageerror", lambda error: seen.complaints.append(str(error)))
    page.on("request", lambda request: seen.requests.append(request.url))
    page.goto((built / "report.html").as_uri())
    page.locator("canvas").scroll_into_view_if_needed()
    yield seen
    page.close()
    assert seen.complaints == []
    assert [url for url in seen.requests if not url.startswith("data:")] == [
        (built / "report.html").as_uri()
    ]


def picture(page):
    """Return the view's pixels, once it has drawn itself."""
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    shot = page.locator("canvas").screenshot()
    return np.asarray(Image.open(io.BytesIO(shot)).convert("RGB"), float)


def showing(pixels, kind):
    """Return which pixels have the hue of a kind of part, in any light."""
    colour = np.array(COLOURS[kind]) / np.linalg.norm(COLOURS[kind])
    return pixels @ colour > 0.9995 * np.linalg.norm(pixels, axis=2) + 1e-9


def test_it_is_under_five_megabytes(built):
    assert (built / "report.html").stat().st_size < 5e6


def test_it_starts_open_and_the_housing_hides_the_gears_when_closed(visit):
    pixels = picture(visit.page)
    assert showing(pixels, "gear").mean() > 0.02
    assert showing(pixels, "housing").mean() > 0.02
    visit.page.get_by_label("Open").uncheck()
    assert showing(picture(visit.page), "gear").mean() < 0.001


def test_dragging_turns_it(visit):
    page, box = visit.page, visit.page.locator("canvas").bounding_box()
    before = showing(picture(page), "gear").mean()
    x, y = box["x"] + box["width"] / 4, box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 390, y)  # half a turn, to the closed side
    page.mouse.up()
    assert showing(picture(page), "gear").mean() < before / 10


def test_exploding_spreads_it(visit):
    def width():
        return np.ptp(np.nonzero(showing(picture(visit.page), "housing"))[1])

    visit.page.get_by_label("Open").uncheck()
    before = width()
    visit.page.get_by_label("Explode").fill("1")
    assert width() > 1.3 * before


def test_pointing_at_a_gear_names_it(visit):
    page, box = visit.page, visit.page.locator("canvas").bounding_box()
    rows, columns = np.nonzero(showing(picture(page), "gear"))
    low = np.argsort(rows)[int(0.9 * len(rows))]
    page.mouse.move(box["x"] + np.median(columns[rows == rows[low]]), box["y"] + rows[low])
    assert page.locator("#viewer output").inner_text() == "stage-1-wheel"
