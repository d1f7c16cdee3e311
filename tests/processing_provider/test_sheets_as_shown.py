"""Percentages, soil curves in a table each, and columns whose meaning must be found."""

import openpyxl
import pytest
import xlwt
from qgis.core import QgsVectorLayer
from shapely.geometry import LineString

from shaking import at2, quake
from support import UTM, layer, points, run

CLAY = [(0.0001, 1, 1.5), (0.01, 0.9, 3), (0.1, 0.5, 9), (1, 0.12, 19)]
SAND = [(0.0001, 1, 0.6), (0.003, 0.9, 2.5), (0.01, 0.75, 5), (0.1, 0.3, 15), (1, 0.06, 25)]
HEADER = ("γ (%)", "G/G0", "D (%)")


def shown(percent, number_format="0.0%"):
    return percent / 100, number_format


def written(path, **sheets):
    """A cell of a workbook may be a value with its format."""
    if path.suffix == ".csv":
        (rows,) = sheets.values()
        path.write_text("\n".join(";".join(str(cell).replace(".", ",") for cell in row) for row in rows), "utf-8")
        return str(path)
    book = xlwt.Workbook() if path.suffix == ".xls" else openpyxl.Workbook()
    if path.suffix == ".xlsx":
        book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.add_sheet(name) if path.suffix == ".xls" else book.create_sheet(name)
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                value, number_format = cell if isinstance(cell, tuple) else (cell, "General")
                if path.suffix == ".xls":
                    sheet.write(row, column, value, xlwt.easyxf(num_format_str=number_format))
                else:
                    sheet.cell(row + 1, column + 1, value).number_format = number_format
    book.save(path)
    return str(path)


def slope(soils, **parameters):
    shapes = [LineString(xy) for xy in ([(0, 0), (20, 0), (60, 14), (100, 14)], [(0, -4), (20, -4), (60, 9), (100, 9)])]
    lines = layer(shapes, None, section_id=["S", "S"], role=["ground", "base"], unit=["", "Coltre"])
    shaking = {"KH": 0.05, "AMAX": 0.25, "VMAX": 0.2, "CIRCLE": "30,45,46"}
    return run("slopestability", LINES=lines, SOILS=soils, **shaking, **parameters)


def soils(loss):
    header = ["Unità", "γ (kN/m³)", "c' (kPa)", "φ' (°)", "Vs (m/s)", "Riduzione resistenza (%)"]
    return [header, ["Coltre", 18.6, 6, 24, 130, loss], ["Substrato", 20.6, 29, 30, 600, 0]]


@pytest.mark.parametrize(
    ("name", "cell"),
    [("a.xlsx", shown(30)), ("a.xls", shown(30, "0%")), ("a.xlsx", (30, '0" %"')), ("a.csv", "30 %"), ("a.xls", "30%")],
)
def test_a_loss_of_strength_as_a_percentage(tmp_path, name, cell):
    expected, mild = (slope(written(tmp_path / "b.csv", a=soils(loss))).rows()[0]["fos_post"] for loss in (30, 0.3))
    assert slope(written(tmp_path / name, a=soils(cell))).rows()[0]["fos_post"] == expected < mild


def test_a_percentage_in_a_filtered_layer(tmp_path):
    expected = slope(written(tmp_path / "b.csv", a=soils(30))).rows()[0]["fos_post"]
    loaded = QgsVectorLayer(written(tmp_path / "a.xlsx", a=[*soils(shown(30)), ["x", 19, 1, 20, 99, 5]]), "a", "ogr")
    assert loaded.setSubsetString("\"Unità\" <> 'x'")
    assert slope(loaded).rows()[0]["fos_post"] == expected


@pytest.mark.parametrize("suffix", [".xlsx", ".xls"])
def test_imported_percentages(tmp_path, suffix):
    tests = [["S1", 3 + 1.5 * row, 9, fines] for row, fines in enumerate((shown(30), 12, "7,5%", shown(0.5)))]
    path = written(tmp_path / f"spt{suffix}", a=[["Sondaggio", "Prof. (m)", "Nspt", "Fini (%)"], *tests])
    assert [row["fines_pct"] for row in run("importtable", INPUT=path, KIND=3).rows()] == [30, 12, 7.5, 0.5]
    sites = [["Sigla", "Est", "Nord", "Rapporto aree"], ["A", 730100, 4920100, shown(80)], ["B", 730200, 4920100, 0.7]]
    result = run("importtable", INPUT=written(tmp_path / f"sites{suffix}", a=sites), CRS=UTM)
    assert [row["area_ratio"] for row in result.rows()] == pytest.approx([0.8, 0.7])


@pytest.fixture(scope="module")
def response(tmp_path_factory):
    folder = tmp_path_factory.mktemp("motions")
    (folder / "a.at2").write_text(at2(quake(1)))

    def factor(curves=None, layers=None):
        layers = layers or layer(
            site_id=["S0"] * 3, thick_m=[8.0, 14.0, None], vs_ms=[170, 260, 800], curves=["Argilla 1", "Sabbia", None]
        )
        result = run(
            "siteresponse", SITES=points([(0, 0)]), LAYERS=layers, MOTIONS_FOLDER=str(folder), SOIL_CURVES=curves
        )
        assert result.rows()[0]["status"] == "ok"
        return result.rows()[0]["pga_g"]

    return factor


@pytest.fixture(scope="module")
def clean(response):
    strain, ratio, damping = (list(map(float, each)) for each in zip(*CLAY, *SAND))
    return response(
        layer(curves=["Argilla 1"] * 4 + ["Sabbia"] * 5, strain_pct=strain, g_ratio=ratio, damp_pct=damping)
    )


BESIDE = [[*left, "", *right] for left, right in zip([*CLAY, ("", "", "")], SAND)]
IN_PERCENT = [
    [name, shown(strain, "0.0000%"), 1 if ratio == 1 else shown(100 * ratio), shown(damping)]
    for name, curve in (("Argilla 1", CLAY), ("Sabbia", SAND))
    for strain, ratio, damping in curve
]
LAYOUTS = {
    "beside.csv": {"a": [["Argilla 1", "", "", "", "Sabbia"], [*HEADER, "", *HEADER], *BESIDE]},
    "beside.xlsx": {"a": [["Prove RC"], ["Argilla 1", "", "", "", "Sabbia"], [*HEADER, "", *HEADER], *BESIDE]},
    "stacked.csv": {"a": [["Argilla 1"], HEADER, *CLAY, [], ["Sabbia"], HEADER, *SAND]},
    "labelled.csv": {"a": [["Curva: Argilla 1"], ["IP 20"], HEADER, *CLAY, ["Curva: Sabbia"], ["IP 0"], HEADER, *SAND]},
    "one_header.csv": {"a": [["γ", "G/G0", "D"], ["%", "-", "%"], ["Argilla 1"], *CLAY, ["Sabbia"], *SAND]},
    "sheets.xlsx": {"Note": [["Prove RC"]], "Argilla 1": [HEADER, *CLAY], "Sabbia": [["Prova RC"], HEADER, *SAND]},
    "titled_sheets.xls": {"Foglio1": [["Argilla 1"], HEADER, *CLAY], "Foglio2": [["Sabbia"], HEADER, *SAND]},
    "percent.xlsx": {"a": [["Curva", "Deformazione", "G/G0", "Smorzamento"], *IN_PERCENT]},
    "percent.xls": {"a": [["Curva", *HEADER], *IN_PERCENT]},
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_curves_in_the_usual_layouts(tmp_path, response, clean, name):
    assert response(written(tmp_path / name, **LAYOUTS[name])) == pytest.approx(clean, rel=1e-9)


def test_percentages_in_a_workbook_that_qgis_opens(tmp_path, response):
    def layers(pi, damping):
        header = ["site_id", "thick_m", "vs_ms", "pi", "damping"]
        return [header, ["S0", 20, 170, pi, damping], ["S0", None, 800, None, None]]

    plain = response(layers=written(tmp_path / "a.xlsx", a=layers(40, 0.03)))
    assert response(layers=written(tmp_path / "b.xlsx", a=layers(shown(40), shown(3)))) == plain
    assert response(layers=written(tmp_path / "c.xlsx", a=layers("40%", "3%"))) == plain


def test_the_column_whose_names_fit_the_section(tmp_path):
    header, *rows = soils(0)
    numbered = [["Strato", "Litologia", *header[1:]], *([number, *row] for number, row in enumerate(rows, 1))]
    path = written(tmp_path / "a.csv", a=numbered)
    assert slope(path).rows()[0]["fos"] == slope(written(tmp_path / "b.csv", a=soils(0))).rows()[0]["fos"]
    assert "choose it in SOIL_UNIT_FIELD" in slope(path, SOIL_UNIT_FIELD="Strato").rows()[0]["status"]


def stations(folder, header, **parameters):
    rows = [["HV1", 730100, 4920100, 0.94, "sì"], ["HV2", 730400, 4920100, 8.8, "no"]]
    path = written(folder / "hv.csv", a=[["Stazione", "Est", "Nord", "f0 (Hz)", header], *rows])
    return run("importtable", INPUT=path, KIND=2, CRS=UTM, **parameters)


@pytest.mark.parametrize("header", ["Criteri SESAME", "SESAME (2004)", "Affidabilità della curva", "Misura valida"])
def test_the_usual_headers_of_a_reliable_curve(tmp_path, header):
    assert [row["reliable"] for row in stations(tmp_path, header).rows()] == [1, 0]


def test_a_column_of_yes_and_no_that_is_not_known(tmp_path):
    assert "set COLUMNS to 'reliable=5'" in stations(tmp_path, "Da usare").warnings
    result = stations(tmp_path, "Da usare", COLUMNS="reliable=5")
    assert ([row["reliable"] for row in result.rows()], result.warnings) == ([1, 0], "")


def test_a_csv_file_loses_the_coordinates(tmp_path):
    assert stations(tmp_path, "SESAME", OUTPUT=str(tmp_path / "out.csv")).warnings.count("holds no geometry") == 1
    assert not stations(tmp_path, "SESAME", OUTPUT=str(tmp_path / "out.gpkg")).warnings
