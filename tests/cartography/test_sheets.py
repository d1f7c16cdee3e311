import itertools
import re
import subprocess

import numpy as np
import pytest
from matplotlib.image import imread
from qgis.core import QgsLayoutItemLabel, QgsLegendRenderer, QgsProject, QgsVectorLayer

from microzona.cartography.page import PAPERS, Page
from microzona.cartography.sheets import COLUMNS_SHEET
from support import lattice, layer, pdf_text, points, rectangle, run

XY = lattice(3, 400.0)


def picture(pdf):
    subprocess.run(["pdftoppm", "-r", "40", "-png", "-singlefile", pdf, pdf.with_suffix("")], check=True)
    pixels = imread(pdf.with_suffix(".png"))[..., :3]
    pdf.with_suffix(".png").unlink()
    return pixels


def assert_tidy(pdf):
    """No word runs off the page or into another."""
    boxes = subprocess.run(["pdftotext", "-bbox", pdf, "-"], capture_output=True, text=True, check=True).stdout
    _, first, *others = boxes.split("<page ")
    for page in (first, *others):
        assert_tidy_page(pdf, page)


def assert_tidy_page(pdf, page):
    width, height = map(float, re.search(r'width="([\d.]+)" height="([\d.]+)"', page).groups())
    words = [
        (*map(float, found[:4]), found[4])
        for found in re.findall(r'xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)">(.*?)<', page)
    ]
    assert len(words) > 50
    assert all(left > 0 and right < width and top > 0 and bottom < height for left, top, right, bottom, _ in words)
    for one, other in itertools.combinations(words, 2):
        across, down = (min(one[axis + 2], other[axis + 2]) - max(one[axis], other[axis]) for axis in (0, 1))
        assert across < 1 or down < 0.3 * (one[3] - one[1]), (pdf.name, one, other)


def map_layouts(project):
    return [layout for layout in project.layoutManager().printLayouts() if layout.name() != COLUMNS_SHEET]


def assert_legends_fit(project):
    for layout in map_layouts(project):
        legend = layout.itemById("legend")
        needed = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize()
        assert needed.width() <= legend.sizeWithUnits().width()
        assert legend.pagePos().y() + needed.height() <= layout.itemById("method heading").pagePos().y()


@pytest.fixture
def opened():
    project = QgsProject()

    def read(path):
        assert project.read(str(path))
        return project

    yield read
    project.clear()


@pytest.fixture(scope="module")
def zones():
    return run("mops", VS30=points(XY, vs30_ms=np.where(XY[:, 0] > 500, 300.0, 250.0)), RULE=2)["OUTPUT"]


def test_every_sheet_of_the_example_is_complete(demo):
    maps = [pdf for pdf in demo[0].glob("[0-9]*.pdf") if pdf.stem != COLUMNS_SHEET]
    assert len(maps) == 10
    for pdf in maps:
        text = pdf_text(pdf)
        for words in (
            "Legenda",
            "Metodo",
            "Scala 1:100.000",
            "EPSG:32633",
            "255000",
            "4925000",
            "km",
            "approssimative",
            "sintetiche",
        ):
            assert words in text, (pdf.name, words)
        assert_tidy(pdf)
        frame = picture(pdf)[30:-30, 30:440]
        assert (np.ptp(frame, axis=2) > 0.2).sum() > 100, f"{pdf.name} has an empty frame"


def test_the_sheets_say_their_method(demo):
    assert "DAL 112/2007, Pianura 2 (edizione superata)" in pdf_text(demo[0] / "05_fa_pga.pdf")
    assert "Boulanger-Idriss 2014 (amax = 0,205 g × FA PGA, Mw 6,14)" in pdf_text(demo[0] / "08_liquefazione.pdf")


def test_a_legend_has_only_what_is_on_its_sheet(demo):
    assert re.findall(r"FA [\d,]+ – [\d,]+", pdf_text(demo[0] / "05_fa_pga.pdf")) == ["FA 1,3 – 1,4", "FA 1,5 – 1,6"]
    assert "versante" not in pdf_text(demo[0] / "04_mops.pdf")


def test_the_moved_project_opens_styled_with_its_layouts(demo, opened):
    project = opened(demo[0] / "study.qgz")
    assert len(project.mapLayers()) > 20
    for each in project.mapLayers().values():
        assert each.isValid()
        assert each.source().startswith(str(demo[0]))
        assert each.renderer().type() == (
            "RuleRenderer" if isinstance(each, QgsVectorLayer) else "singlebandpseudocolor"
        )
    layouts = project.layoutManager().printLayouts()
    assert sorted(f"{layout.name()}.pdf" for layout in layouts) == sorted(
        path.name for path in demo[0].glob("[0-9]*.pdf")
    )
    for layout in map_layouts(project):
        assert layout.itemById("map").scale() == pytest.approx(100_000)
        assert len(layout.itemById("map").layers()) >= 2
        assert not layout.itemById("north arrow").isMissingImage()
    assert_legends_fit(project)


@pytest.mark.parametrize("paper", [0, 4])
def test_other_papers_and_users_text(zones, tmp_path, opened, paper):
    title = "Comune di Sant'Agata <b>[% 1 + 1 %] $CURRENT_DATE, e degli altri comuni dell’Unione della Romagna faentina"
    run("mapsheets", MOPS=zones, TITLE=title, PAPER=paper, FOLDER=str(tmp_path))
    assert len(list(tmp_path.glob("*.pdf"))) == 5
    assert title in pdf_text(tmp_path / "04_mops.pdf")
    assert_tidy(tmp_path / "04_mops.pdf")
    project = opened(tmp_path / "sheets.qgz")
    layout = project.layoutManager().layoutByName("04_mops")
    assert layout.pageCollection().page(0).pageSize().width() == list(PAPERS.values())[paper][0]
    assert layout.itemById("map").scale() == pytest.approx({0: 7500, 4: 2000}[paper])
    assert isinstance(layout.itemById("study"), QgsLayoutItemLabel)
    assert_legends_fit(project)


@pytest.mark.parametrize("count", [20, 98])
def test_many_zones_fit_on_a4(tmp_path, opened, count):
    strips = [rectangle(100 * number, 0, 100 * number + 100, 4000) for number in range(count)]
    mops = layer(
        strips, tipo_z=list(range(2001, 2001 + count)), unit=["Limi [% 2 + 2 %]"] * count, vs30_ms=[250.0] * count
    )
    run("mapsheets", MOPS=mops, PAPER=0, FOLDER=str(tmp_path))
    text = pdf_text(tmp_path / "04_mops.pdf")
    assert all(str(code) in text for code in range(2001, 2001 + count))
    assert "Limi 4" not in text
    assert_tidy(tmp_path / "04_mops.pdf")
    assert_legends_fit(opened(tmp_path / "sheets.qgz"))


def test_the_base_map_lies_underneath_and_is_found_after_a_move(zones, tmp_path, opened):
    corners = points(lattice(2, 3000.0) - 1000, v=[0.0, 1, 2, 3])
    base = run("interpolate", INPUT=corners, FIELD="v", OUTPUT=str(tmp_path / "base.tif"))["OUTPUT"]
    run("mapsheets", MOPS=zones, BASE_MAP=base, FOLDER=str(tmp_path / "out"))
    frame = Page("A3").map_frame
    assert (
        picture(tmp_path / "out" / "04_mops.pdf")[
            round((frame.y + 5) * 40 / 25.4), round((frame.x + 5) * 40 / 25.4)
        ].max()
        < 0.9
    )
    (tmp_path / "deep").mkdir()
    project = opened((tmp_path / "out").rename(tmp_path / "deep" / "moved") / "sheets.qgz")
    assert all(each.isValid() for each in project.mapLayers().values())
    assert project.layoutManager().layoutByName("04_mops").itemById("map").layers()[-1].source() == base


def test_one_station_in_the_regional_symbols(tmp_path):
    run("mapsheets", HVSR=points([(0, 0)], f0_hz=[0.9], a0=[2.5], f1_hz=[9.0]), F0_STYLE=1, FOLDER=str(tmp_path))
    text = pdf_text(tmp_path / "02_frequenze.pdf")
    assert all(words in text for words in ("f0 0,6 – 1 Hz", "Secondo picco oltre 8 Hz", "Ampiezza 2 – 8"))
    assert len(list(tmp_path.glob("*.pdf"))) == 2
