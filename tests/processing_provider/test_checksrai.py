"""A good delivery is broken in one way at a time, with GDAL and SQL alone."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from shapely.geometry import Polygon

import deliveries
from basics import needs
from handing_in import export, snapshot
from microzona.formats.italian import translate
from microzona.formats.srai.checks import rules
from microzona.formats.srai.checks.findings import Rule
from support import SHARED, at, layer, rectangle, refusal, run

STAB, INSTAB, GEOTEC, SITES = "MS23/Stab.shp", "MS23/Instab.shp", "GeoTec/Geotec.shp", "Indagini/Ind_pu.shp"
BOW_TIE = Polygon([at(x, y).coords[0] for x, y in ((0, 0), (100, 100), (100, 0), (0, 100))])


@pytest.fixture(scope="module")
def good(tmp_path_factory):
    root, documents = tmp_path_factory.mktemp("good"), tmp_path_factory.mktemp("documents")
    for name in ("M1", "H1", "C1"):
        (documents / f"{name}.pdf").write_bytes(b"%PDF")
    units = layer([rectangle(0, 0, 150, 300), rectangle(150, 0, 300, 300)], Tipo_gt=["SM", "CL"])
    spectra = layer(zone=["2001", "2002"], period_s=[0.0, 0.0], sa_g=[0.3, 0.4])
    export(root, LEVEL=3, DOCUMENTS=str(documents), GEOTEC=units, SPECTRA=spectra)
    (root / "Plot/tavola.pdf").write_bytes(b"%PDF")
    return root


@pytest.fixture
def root(good, tmp_path):
    return Path(shutil.copytree(good, tmp_path / "039012_Lugo_S42_Shapefile"))


def findings(root, severity="error"):
    result = run("checksrai", INPUT=str(root))
    found = [row for row in result.rows() if row["severity"] == severity]
    assert result[f"{severity.upper()}S"] == len(found)
    return found


def remove(*names):
    return lambda root: [(shutil.rmtree if (root / name).is_dir() else Path.unlink)(root / name) for name in names]


def write(name, content):
    return lambda root: (root / name).write_bytes(content)


def replace_in(name, old, new):
    return lambda root: (root / name).write_bytes((root / name).read_bytes().replace(old, new, 1))


def sql(statement):
    def change(root):
        with closing(sqlite3.connect(root / "Indagini/CdI_Tabelle.sqlite")) as database, database:
            database.execute(statement)

    return change


def edit(name, row=0, shape=..., **values):
    def change(root):
        source = ogr.Open(str(root / name), 1)
        feature = source.GetLayer().GetFeature(row)
        for field, value in values.items():
            feature.SetField(field, value)
        if shape is not ...:
            feature.SetGeometry(shape and ogr.CreateGeometryFromWkt(shape.wkt))
        source.GetLayer().SetFeature(feature)

    return change


def alter(name, statement):
    return lambda root: ogr.Open(str(root / name), 1).ExecuteSQL(statement)


def rewrite(name, **options):
    def change(root):
        gdal.VectorTranslate(str(root.parent / Path(name).name), str(root / name), **options)
        for part in root.parent.glob(f"{Path(name).stem}.*"):
            part.replace((root / name).with_name(part.name))

    return change


BREAKS = [
    (remove("Vestiture"), "tree", "folder is missing", None),
    (remove("GeoTec/Forme.shp", "GeoTec/Forme.shx", "GeoTec/Forme.dbf"), "tree", "file is missing", None),
    (remove("MS1/Stab.dbf"), "tree", "file is missing", None),
    (remove("Indagini/CdI_Tabelle", "Indagini/CdI_Tabelle.sqlite"), "tree", "tables are missing", None),
    (write("Indagini/CdI_Tabelle.sqlite", b"not a database" * 99), "tree", "could not be checked", None),
    (write(STAB, b"not a shapefile"), "tree", "could not be checked", None),
    (sql("DROP TABLE Curve"), "tree", "table is missing", None),
    (remove("MS23/Stab.prj"), "crs", "declares no CRS", None),
    (rewrite(STAB, dstSRS="EPSG:32632"), "crs", "32N, not EPSG:32633", None),
    (rewrite(SITES, dstSRS="EPSG:4326"), "crs", "not EPSG:32633", None),
    (rewrite(STAB, dstSRS="EPSG:25833"), "crs", "ETRS", None),
    (sql("UPDATE Sito_Puntuale SET coord_X = 12, coord_Y = 44 WHERE pkey_spu = 1"), "crs", "outside Italy", (50, 250)),
    (edit(SITES, shape=at(50, 290)), "crs", "40 m from its feature", (50, 290)),
    (alter(STAB, "ALTER TABLE Stab DROP COLUMN FPGA"), "field", "FPGA is missing", None),
    (alter(STAB, "ALTER TABLE Stab RENAME COLUMN Tipo_z TO zona"), "field", "Tipo_z is missing", None),
    (sql("ALTER TABLE Sito_Puntuale DROP COLUMN indirizzo"), "field", "indirizzo is missing", None),
    (alter(STAB, "ALTER TABLE Stab ALTER COLUMN Tipo_z TYPE character(9)"), "type", "Tipo_z has the type text", None),
    (sql("UPDATE Parametri_Lineari SET prof_top = 'two'"), "type", "prof_top is 'two'", (10, 10)),
    (sql("UPDATE Parametri_Puntuali SET valore = 'ca. 3' WHERE pkey_parpu = 1"), "type", "FR (Hz)", (50, 250)),
    (edit(STAB, Tipo_z=2999), "code", "Tipo_z is '2999'", (50, 50)),
    (edit(STAB, Tipo_z=None), "code", "Tipo_z is empty", (50, 50)),
    (edit(INSTAB, Tipo_i=30509999), "code", "Tipo_i is '30509999'", (150, 150)),
    (edit(INSTAB, LIVELLO=2), "code", "only level 3", (150, 150)),
    (edit(STAB, LIVELLO=4), "code", "LIVELLO is '4'", (50, 50)),
    (edit(STAB, CAT="Z"), "code", "CAT is 'Z'", (50, 50)),
    (edit(GEOTEC, Tipo_gt="XX"), "code", "Tipo_gt is 'XX'", (75, 150)),
    (sql("UPDATE Indagini_Puntuali SET tipo_ind = 'NOISE' WHERE pkey_indpu = 1"), "code", "NOISE", (50, 250)),
    (sql("UPDATE Parametri_Puntuali SET tipo_parpu = 'ZZ' WHERE pkey_parpu = 2"), "code", "ZZ", (150, 150)),
    (edit(STAB, 1, ID_z=1), "identifier", "Duplicate identifier: ID_z '1'", (150, 50)),
    (edit(STAB, ID_z=None), "identifier", "ID_z is empty", (50, 50)),
    (sql("UPDATE Parametri_Lineari SET ID_PARLN = '039012L1MASW1VS1'"), "identifier", "Duplicate", (10, 10)),
    (sql("DELETE FROM Indagini_Puntuali WHERE pkey_indpu = 1"), "orphan", "not in Indagini_Puntuali", None),
    (sql("UPDATE Indagini_Lineari SET id_sln = '039012L9'"), "orphan", "not in Sito_Lineare", (10, 10)),
    (sql("UPDATE Indagini_Puntuali SET id_spu = '039012P2'"), "orphan", "leads to '039012P1'", (50, 250)),
    (replace_in("Indagini/CdI_Tabelle/Parametri_Lineari.csv", b"\n1;", b"\n77;"), "orphan", "'77'", None),
    (edit(SITES, ID_SPU="039012P9"), "orphan", "'039012P9' is not in", (50, 250)),
    (sql("UPDATE Parametri_Puntuali SET valore = '25' WHERE pkey_parpu = 3"), "range", "FS (MPa) is 25", (150, 150)),
    (sql("UPDATE Parametri_Lineari SET valore = -180"), "range", "VS (m/s) is -180", (10, 10)),
    (sql("UPDATE Parametri_Lineari SET prof_top = 9 WHERE prof_bot = 8"), "range", "below its bottom", (10, 10)),
    (edit(STAB, FPGA=-1), "range", "FPGA is -1", (50, 50)),
    (edit(INSTAB, IL=250), "range", "IL is 250", (150, 150)),
    (remove("Indagini/Documenti/H1.pdf"), "document", "'H1.pdf' is missing", (50, 250)),
    (remove("MS23/Spettri/spettro_2002.txt"), "document", "'spettro_2002.txt' is missing", (150, 150)),
    (edit(STAB, shape=BOW_TIE), "geometry", "polygon is invalid: Self-intersection", (50, 50)),
    (edit(GEOTEC, shape=None), "geometry", "no geometry", None),
    (edit(INSTAB, shape=rectangle(100, 100, 199, 200)), "gap", "gap of 100.00", (199.5, 150)),
    (edit(STAB, shape=rectangle(0, 0, 50, 100)), "gap", "gap of 5000.00", (75, 50)),
    (edit(INSTAB, shape=rectangle(100, 100, 202, 200)), "overlap", "by 200.00", (201, 150)),
    (edit("MS1/Stab.shp", shape=rectangle(0, 0, 110, 100)), "overlap", "ID_z 2 by 1000.00", (105, 50)),
    (edit(GEOTEC, shape=rectangle(0, 0, 151, 300)), "overlap", "by 300.00", (150.5, 150)),
]


def test_a_good_delivery_has_nothing_to_mend_and_is_not_touched(root):
    before = snapshot(root)
    assert not findings(root.parent)
    assert [row["finding"] for row in findings(root, "warning")] == ["There is no Access database."]
    assert snapshot(root) == before


@pytest.mark.parametrize(("spoil", "check", "words", "xy"), BREAKS, ids=[f"{each[1]}: {each[2]}" for each in BREAKS])
def test_each_break_is_named_with_its_place_and_remedy(root, spoil, check, words, xy):
    spoil(root)
    found = findings(root)
    named = next(row for row in found if words in row["finding"])
    assert (named["check"], bool(named["remedy"]), bool(named["file"])) == (check, True, True)
    assert named["shape"] is None if xy is None else named["shape"].distance(at(*xy)) < 0.01
    assert {row["check"] for row in found} <= {check, *(["gap"] if check == "geometry" else [])}


def test_a_gap_is_found_without_the_file_beside(root):
    remove("Dati_aggiuntivi.gpkg")(root)
    assert not findings(root)
    rewrite(INSTAB, where="ID_i = 0")(root)
    assert [row["finding"] for row in findings(root)] == ["There is a gap of 10000.00 m²."]


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (alter(STAB, "ALTER TABLE Stab ADD COLUMN Shape_Area float"), "Shape_Area is not in the standard"),
        (edit(STAB, Tipo_z=2060), "not every edition"),
        (edit(STAB, SPETTRI=None), "names no spectrum"),
        (sql("UPDATE Indagini_Puntuali SET doc_ind = NULL"), "name no document: 2"),
        (sql("UPDATE Parametri_Puntuali SET ID_PARPU = 'x' WHERE pkey_parpu = 1"), "is not 039012P1HVSR1FR followed"),
        (sql("DELETE FROM Parametri_Lineari WHERE pkey_parln = 2"), "has 2 rows here, and 1 in"),
        (remove("Plot/tavola.pdf"), "no PDF"),
    ],
)
def test_what_is_only_doubtful_is_a_warning(root, spoil, words):
    spoil(root)
    assert not findings(root)
    assert any(words in row["finding"] for row in findings(root, "warning"))


def test_the_habits_of_other_programs_are_no_errors(root):
    sql(r"UPDATE Indagini_Puntuali SET doc_ind = 'h1.PDF#C:\MS\Documenti\h1.PDF#', tipo_ind = lower(tipo_ind)")(root)
    sql("UPDATE Parametri_Puntuali SET valore = replace(valore, '.', ',')")(root)
    edit(STAB, FA=0, FV=0)(root)
    (root / "GeoTec").rename(root / "GEOTEC")
    for part in root.glob("MS1/Stab.*"):
        part.rename(part.with_name(part.name.upper()))
    assert not findings(root)


@pytest.mark.shared
def test_the_commissions_database_has_every_table_and_field_that_is_asked_for(root):
    needs("access_parser")
    remove("Indagini/CdI_Tabelle", "Indagini/CdI_Tabelle.sqlite")(root)
    shutil.copyfile(SHARED / "data/italy/CdI_Tabelle_4.2.mdb", root / "Indagini/CdI_Tabelle.mdb")
    assert [row["check"] for row in run("checksrai", INPUT=str(root)).rows()] == ["orphan"] * 3  # it has no sites


def test_what_is_no_delivery(tmp_path):
    assert any("tables are missing" in row["finding"] for row in findings(tmp_path))
    assert "is not a folder" in refusal("checksrai", INPUT=str(tmp_path / "nothing"))
    assert "MzS Tools project" in refusal("checksrai", INPUT=str(deliveries.project(tmp_path)))


def test_a_flood_is_cut_short_and_counted(root):
    sql(
        "WITH RECURSIVE n(i) AS (SELECT 100 UNION SELECT i + 1 FROM n WHERE i < 1299) "
        "INSERT INTO Curve (pkey_curve, pkey_parpu) SELECT i, 999 FROM n"
    )(root)
    found = findings(root)
    assert (len(found), found[-1]["finding"]) == (1001, "More of the same kind: 200.")


def test_every_rule_speaks_italian():
    texts = [text for rule in vars(rules).values() if isinstance(rule, Rule) for text in (rule.fault, rule.remedy)]
    assert not [text for text in texts if translate(text) == text]
