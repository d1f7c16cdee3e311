import csv
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from shapely.geometry import LineString
from shapely.ops import unary_union

from basics import needs
from handing_in import ISTAT, export, small_surveys, small_zones, snapshot
from microzona.formats.srai import codes, standard
from support import SHARED, Feedback, at, layer, points, read_csv, rectangle, refusal, rows, run

SURVEYS = ("VS_SITES", "VS_LAYERS", "HVSR", "CPT_SITES", "CPT_READINGS")
AWKWARD = ["Sant'Àgata", "<b>x</b>", "[% 1+1 %]", "../../fuori", "=1+1", 'a;"b"']


def table(root, name):
    with closing(sqlite3.connect(root / "Indagini/CdI_Tabelle.sqlite")) as database:
        database.row_factory = sqlite3.Row
        return [dict(row) for row in database.execute(f"SELECT * FROM {name}")]


def sheet(root, name):
    with (root / f"Indagini/CdI_Tabelle/{name}.csv").open(encoding="utf-8", newline="") as lines:
        return list(csv.DictReader(lines, delimiter=";"))


def shapes(root, name):
    return rows(f"{root}/{name}.shp")


def errors(root):
    return [row["finding"] for row in run("checksrai", INPUT=str(root)).rows() if row["severity"] == "error"]


@pytest.fixture(scope="module")
def example(demo, example_inputs, tmp_path_factory):
    root = tmp_path_factory.mktemp("delivery")
    given = {name: example_inputs[name] for name in SURVEYS}
    zones = f"{demo[0]}/study.gpkg|layername=mops"
    run("exportsrai", ZONES=zones, **given, ISTAT=ISTAT, LEVEL=2, STUDY=str(demo[0]), FOLDER=str(root))
    return root, {**given, "ZONES": zones}


def test_the_example_passes_the_check(example):
    assert run("checksrai", INPUT=str(example[0]))["ERRORS"] == 0


@pytest.mark.parametrize("with_supplement", [True, False])
def test_the_example_comes_back_with_the_same_zones_and_measurements(example, tmp_path, with_supplement):
    root, given = example
    if not with_supplement:
        for folder in ("Indagini", "MS1", "MS23"):
            (tmp_path / folder).symlink_to(root / folder)
    back = run("importstudy", INPUT=str(root if with_supplement else tmp_path))

    def measured(source, sites, by_depth, fields):
        """By the place of the site, since the standard gives it another name."""
        found = {row["site_id"]: (round(row["shape"].x, 2), round(row["shape"].y, 2)) for row in rows(source[sites])}
        return sorted(
            (found[row["site_id"]], *(round(row[name] or 0, 6) for name in fields)) for row in rows(source[by_depth])
        )

    for sites, by_depth, fields in (
        ("VS_SITES", "VS_LAYERS", ("thick_m", "vs_ms")),
        ("HVSR", "HVSR", ("f0_hz", "a0")[: 1 + with_supplement]),
        ("CPT_SITES", "CPT_READINGS", ("depth_m", "qc_mpa", "fs_kpa")),
        ("CPT_SITES", "CPT_SITES", ("gwt_m",)[:with_supplement]),
    ):
        expected = measured(given, sites, by_depth, fields)
        if fields == ("f0_hz",):  # the standard's FR ends at 50 Hz, and one station is above it
            expected = [(place, f0_hz if f0_hz <= 50 else 0) for place, f0_hz in expected]
        assert measured(back, sites, by_depth, fields) == expected

    def zones(source):
        fields = ("tipo_z", "fa_pga", "fa_si1", "fa_si2", *(("tipo_i", "lpi", "zone_id") if with_supplement else ()))
        return {
            tuple(round(each, 3) for each in (row["shape"].area, *row["shape"].bounds)): (
                bool(row["tipo_i"]),
                *(row[name] and round(row[name], 9) for name in fields),
            )
            for row in rows(source["ZONES"])
            if row["tipo_z"] or with_supplement
        }

    assert zones(back) == zones(given)


def test_sheets_report_styles_and_project_go_to_their_folders(example):
    root = example[0]
    assert {"04_mops.pdf", "relazione.docx"} <= {path.name for path in (root / "Plot").iterdir()}
    project = QgsProject()
    assert project.read(str(root / "Progetti/study.qgz"))
    assert all(each.isValid() and each.source().startswith(str(root)) for each in project.mapLayers().values())
    project.clear()
    stab = QgsVectorLayer(str(root / "MS23/Stab.shp"))
    assert stab.loadNamedStyle(str(root / "Vestiture/MS23_Stab_FPGA.qml"))[1]
    assert all(feature["fa_pga"] == feature["FPGA"] for feature in stab.getFeatures())


@pytest.mark.shared
def test_tables_and_fields_are_those_of_the_commissions_database(example):
    needs("access_parser")
    from access_parser import AccessParser

    official = AccessParser(str(SHARED / "data/italy/CdI_Tabelle_4.2.mdb"))
    with closing(sqlite3.connect(example[0] / "Indagini/CdI_Tabelle.sqlite")) as database:
        names = [name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
        assert len(names) == 9
        for name in names:
            theirs = set(official.parse_table(name))
            header = (example[0] / f"Indagini/CdI_Tabelle/{name}.csv").read_text().splitlines()[0]
            assert set(header.split(";")) == theirs
            ours = {row[1] for row in database.execute(f"PRAGMA table_info({name})")}
            assert theirs <= ours <= theirs | {"id_spu", "id_indpu", "id_parpu", "id_sln", "id_indln"}


@pytest.mark.shared
def test_our_lists_have_every_code_of_the_standard():
    assert {row["code"].upper() for row in read_csv(SHARED / "srai/parameter_codes.csv")} == set(codes.parameters())
    for row in read_csv(SHARED / "srai/survey_codes.csv"):
        assert row["code"] in codes.survey_kinds(row["geometry"])


def test_every_shapefile_is_there_in_the_standards_crs(tmp_path):
    export(tmp_path)
    found = sorted(path.relative_to(tmp_path).as_posix()[:-4] for path in tmp_path.rglob("*.shp"))
    assert found == [
        *(f"GeoTec/{name}" for name in ("Elineari", "Epuntuali", "Forme", "Geoidr", "Geotec")),
        *("Indagini/Ind_ln", "Indagini/Ind_pu"),
        *(f"{level}/{name}" for level in ("MS1", "MS23") for name in ("Instab", "Isosub", "Stab")),
    ]
    assert {QgsVectorLayer(f"{tmp_path}/{name}.shp").crs().authid() for name in found} == {"EPSG:32633"}
    source = ogr.Open(str(tmp_path / "MS23/Stab.shp"))
    assert [field.name for field in source.GetLayer().schema] == [
        *("ID_z", "Tipo_z", "FA", "FV", "Ft", "FH0105", "FH0510", "FH0515", "FPGA", "FA0105", "FA0408", "FA0711"),
        *("SPETTRI", "LIVELLO", "CAT"),
    ]


@pytest.mark.parametrize(("level", "tipo_i", "index"), [(2, 30502002, None), (3, 30522002, 7.5)])
def test_zones_go_to_stab_and_instab_with_their_factors(tmp_path, level, tipo_i, index):
    export(tmp_path, LEVEL=level)
    stab, (instab,) = shapes(tmp_path, "MS23/Stab"), shapes(tmp_path, "MS23/Instab")
    assert [stab[0][name] for name in ("Tipo_z", "FPGA", "FH0105", "FH0510", "LIVELLO")] == [2001, 1.5, 1.8, 2.5, level]
    assert (len(stab), instab["Tipo_i"], instab["IL"], instab["FPGA"]) == (8, tipo_i, index, 1.6)
    assert [(row["Tipo_i"], row["FPGA"], row["LIVELLO"]) for row in shapes(tmp_path, "MS1/Instab")] == [
        (30502002, None, 1)
    ]
    assert not errors(tmp_path)


def test_level_1_has_no_factors(tmp_path):
    export(tmp_path, LEVEL=1)
    assert (len(shapes(tmp_path, "MS1/Stab")), shapes(tmp_path, "MS23/Stab"), errors(tmp_path)) == (8, [], [])


def test_measurements_have_the_standards_identifiers_and_units(tmp_path):
    export(tmp_path)
    assert [row["ID_INDPU"] for row in table(tmp_path, "Indagini_Puntuali")] == ["039012P1HVSR1", "039012P2CPT2"]
    assert [(row["ID_PARPU"], row["prof_bot"], row["valore"]) for row in table(tmp_path, "Parametri_Puntuali")][:3] == [
        ("039012P1HVSR1FR1", None, "1.25"),
        ("039012P2CPT2QC2", 0.2, "4"),
        ("039012P2CPT2FS3", 0.2, "0.025"),  # 25 kPa
    ]
    assert [
        [row[name] for name in ("ID_PARLN", "prof_top", "prof_bot", "valore")]
        for row in table(tmp_path, "Parametri_Lineari")
    ] == [["039012L1MASW1VS1", 0, 8, 180], ["039012L1MASW1VS2", 8, None, 320]]
    (line,) = table(tmp_path, "Sito_Lineare")
    assert (line["Acoord_X"], line["Bcoord_X"], line["ubicazione_prov"]) == (260_010, 260_070, "039")


def test_a_level_3_zone_gets_the_file_of_its_spectrum(tmp_path):
    spectra = layer(zone=["2001", "2001"], period_s=[0.5, 0.0], sa_g=[0.61, 0.3])
    export(tmp_path, LEVEL=3, SPECTRA=spectra)
    name = shapes(tmp_path, "MS23/Stab")[0]["SPETTRI"]
    assert (tmp_path / "MS23/Spettri" / name).read_text().split() == ["T(s)", "Sa(g)", "0", "0.3", "0.5", "0.61"]
    assert not errors(tmp_path)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3004", "EPSG:32632"])
def test_reprojection_opens_no_gap_where_a_vertex_meets_an_edge(tmp_path, crs):
    import processing

    drawn = [rectangle(0, 0, 9000, 3000), rectangle(0, 3000, 4000, 6000), rectangle(4000, 3000, 9000, 6000)]
    origin = processing.run(
        "native:reprojectlayer", {"INPUT": layer([at(0, 0)], n=[1]), "TARGET_CRS": crs, "OUTPUT": "memory:"}
    )["OUTPUT"]
    from shapely import affinity

    corner, scale = rows(origin)[0]["shape"], 1e-5 if crs == "EPSG:4326" else 1
    matrix = [scale, 0, 0, scale, corner.x - scale * at(0, 0).x, corner.y - scale * at(0, 0).y]
    zones = layer([affinity.affine_transform(each, matrix) for each in drawn], crs, tipo_z=[2001, 2002, 2003])
    run("exportsrai", ZONES=zones, ISTAT=ISTAT, LEVEL=1, FOLDER=str(tmp_path))
    whole = unary_union([row["shape"] for row in shapes(tmp_path, "MS1/Stab")])
    assert (whole.geom_type, len(whole.interiors), errors(tmp_path)) == ("Polygon", 0, [])
    assert whole.distance(at(0, 0)) < 0.01


def test_ground_that_is_not_assessed_is_not_delivered_as_stable(tmp_path):
    tipo_z = [*[2001] * 4, None, *[2001] * 4]
    result = export(tmp_path, ZONES=small_zones(tipo_z=tipo_z, tipo_i=[None] * 9, lpi=[0.5] * 9))
    assert "11.1 % of the area is not assessed" in result.warnings
    assert not any(row["shape"].contains(at(150, 150)) for row in shapes(tmp_path, "MS23/Stab"))
    gaps = [row for row in run("checksrai", INPUT=str(tmp_path)).rows() if row["check"] == "gap"]
    assert [row["severity"] for row in gaps] == ["warning"] * 2


def test_spt_and_the_geologists_layers(tmp_path):
    tests = layer(site_id=["S", "S"], depth_m=[3.0, 6.0], n_spt=[12.0, 62.0])
    geology = {
        "GEOTEC": layer([rectangle(0, 0, 300, 300)], tipo_gt=["sm"], stato=[12], gen=["pi"]),
        "ELINEARI": layer([LineString([at(0, 0), at(90, 90)])], Tipo_el=[5301]),
    }
    result = export(tmp_path, SPT_SITES=points([(5, 5)], site_id=["S"]), SPT=tests, **geology)
    assert "limits, which are only in Dati_aggiuntivi.gpkg: 1." in result.warnings
    assert [(row["ID_gt"], row["Tipo_gt"], row["Stato"]) for row in shapes(tmp_path, "GeoTec/Geotec")] == [
        (1, "SM", 12)
    ]
    assert not errors(tmp_path)
    back = run("importstudy", INPUT=str(tmp_path), SPT_SITES="memory:", SPT="memory:")
    assert [(row["site_id"], row["depth_m"], row["n_spt"]) for row in back.rows("SPT")] == [("S", 3, 12), ("S", 6, 62)]


def test_users_text_stays_text(tmp_path):
    root, documents = tmp_path / "a/b/l'àrea <b>", tmp_path / "documents"
    documents.mkdir()
    (documents / "Sant'Àgata.pdf").write_bytes(b"%PDF")
    count = len(AWKWARD)
    stations = points([(10 * each, 5) for each in range(count)], site_id=AWKWARD, f0_hz=[1.5] * count)
    zones = small_zones(unit=[*AWKWARD, *AWKWARD[:3]])
    spectra = layer(zone=AWKWARD, period_s=[0.0] * count, sa_g=[0.3] * count)
    geotec = layer([rectangle(0, 0, 300, 300)], Tipo_gt=["SM"], Gen=["=à'<b>"])
    parameters = {"SPECTRA": spectra, "SPECTRUM_ZONE_FIELD": "unit", "DOCUMENTS": str(documents), "GEOTEC": geotec}
    export(root, ZONES=zones, HVSR=stations, LEVEL=3, **parameters)
    surveys = table(root, "Indagini_Puntuali")[:count]
    assert [row["id_indpuex"] for row in surveys] == AWKWARD
    assert surveys[0]["doc_ind"] == "Sant'Àgata.pdf"
    in_csv = [row["id_indpuex"] for row in sheet(root, "Indagini_Puntuali")[:count]]
    assert in_csv == [f"'{name}" if name[0] == "=" else name for name in AWKWARD]
    assert shapes(root, "GeoTec/Geotec")[0]["Gen"] == "=à'<b>"
    assert len(list((root / "MS23/Spettri").glob("*.txt"))) == count
    assert all(root in path.parents or documents in path.parents for path in snapshot(tmp_path))
    assert not errors(root)
    back = run("importstudy", INPUT=str(root))
    assert [row["site_id"] for row in back.rows("HVSR")] == AWKWARD
    assert {row["unit"] for row in back.rows("ZONES")} == set(AWKWARD)


@pytest.mark.parametrize(
    ("wrong", "words"),
    [
        ({"ISTAT": "39012"}, "leading zeros"),
        ({"ISTAT": "../012"}, "six digits"),
        ({"ZONES": lambda: small_zones(tipo_z=[7] * 9)}, "7 is not the code of a zone"),
        ({"ZONES": lambda: small_zones(tipo_i=[3999] * 9)}, "3999 is not the code of an instability"),
        ({"ZONES": lambda: small_zones(fa_pga=[150.0] * 9)}, "fa_pga is 150"),
        ({"ZONES": lambda: layer([rectangle(0, 0, 9, 9)], "EPSG:32615", tipo_z=[2001])}, "outside Italy"),
        ({"CPT_SITES": None}, "needs its sites"),
    ],
)
def test_a_failed_export_leaves_the_earlier_one_whole(tmp_path, wrong, words):
    export(tmp_path)
    before = snapshot(tmp_path)
    given = {name: value() if callable(value) else value for name, value in wrong.items()}
    parameters = {"ZONES": small_zones(), **small_surveys(), "ISTAT": ISTAT, "FOLDER": str(tmp_path), **given}
    assert words in refusal("exportsrai", **parameters)
    assert snapshot(tmp_path) == before


@pytest.mark.parametrize("percent", [10, 60, 79])
def test_so_does_a_cancelled_one(tmp_path, percent):
    export(tmp_path)
    before, feedback = snapshot(tmp_path), Feedback()
    feedback.progressChanged.connect(lambda done: done > percent and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        export(tmp_path, LEVEL=3, feedback=feedback)
    assert snapshot(tmp_path) == before


def test_a_later_export_drops_what_is_stale_and_keeps_what_is_the_users(tmp_path):
    export(tmp_path, LEVEL=3, SPECTRA=layer(zone=["2001"], period_s=[0.0], sa_g=[0.3]))
    (tmp_path / "BasiDati/confine.txt").write_text("mine")
    metadata = Path(f"Indagini/CdI_Tabelle/{standard.METADATA.name}.csv")
    (tmp_path / metadata).write_text("filled in")
    result = export(tmp_path)
    assert not list((tmp_path / "MS23/Spettri").iterdir())
    assert (tmp_path / "BasiDati/confine.txt").read_text() == "mine"
    assert "Sostituiti_1.zip" in result.warnings
    with zipfile.ZipFile(tmp_path / "Sostituiti_1.zip") as kept:
        assert kept.read(metadata.as_posix()) == b"filled in"


def test_a_value_changed_in_the_delivery_wins_over_the_file_beside_it(tmp_path):
    export(tmp_path)
    with closing(sqlite3.connect(tmp_path / "Indagini/CdI_Tabelle.sqlite")) as database, database:
        database.execute("UPDATE Parametri_Puntuali SET valore = '2,5' WHERE tipo_parpu = 'FR'")
    back = run("importstudy", INPUT=str(tmp_path))
    assert back.by_id("HVSR")["H1"]["f0_hz"] == 2.5
    assert "changed after the export" in back.warnings
