import re

import pytest
from qgis.PyQt.QtGui import QImage
from shapely.geometry import LineString
from shapely.ops import unary_union

from microzona.core.velocity import Profile
from microzona.core.zoning.columns import StationProfile, typical_column
from support import at, layer, pdf_text, points, rectangle, refusal, rows, run

AWKWARD = "=Sant'Àgata <b>[% 1+1 %] ../x"


def ell():
    """3 km a side, without its north-east."""
    return layer([rectangle(0, 0, 3000, 400), rectangle(0, 400, 400, 3000)], tipo_z=[2001, 2002])


def test_a_large_territory_is_tiled_at_the_scale_and_empty_tiles_are_left_out(tmp_path):
    run("mapsheets", MOPS=ell(), SCALE=5000, PAPER=1, FOLDER=str(tmp_path))
    tiles = rows(f"{tmp_path}/sheets.gpkg|layername=tiles")
    ground = unary_union([row["shape"] for row in rows(ell())])
    assert ground.difference(unary_union([tile["shape"] for tile in tiles])).area < 1e-6
    assert all(tile["shape"].intersects(ground) for tile in tiles)
    assert len(tiles) == 5  # of 3 by 3, on A3, which shows about 1.5 by 1.3 km
    text = pdf_text(tmp_path / "04_mops.pdf")
    assert re.findall(r"Foglio (\d) di 5", text) == list("12345")
    assert text.count("Scala 1:5.000") == text.count("Quadro d’unione") == 5


def test_too_many_tiles_are_refused_with_a_paper_that_will_do(tmp_path):
    wide = layer([rectangle(0, 0, 20_000, 20_000)], tipo_z=[2001])
    message = refusal("mapsheets", MOPS=wide, SCALE=5000, PAPER=0, FOLDER=str(tmp_path))
    assert "the smallest that will do: A2" in message


def test_the_title_block_prints_what_it_is_given(tmp_path):
    logo = QImage(40, 20, QImage.Format.Format_RGB32)
    logo.fill(0x123456)
    logo.save(str(tmp_path / "logo.png"))
    texts = {name: f"{AWKWARD} {name}" for name in ("MUNICIPALITY", "AUTHOR", "DATE")}
    run("mapsheets", MOPS=ell(), LOGO=str(tmp_path / "logo.png"), FOLDER=str(tmp_path / "a"), **texts)
    run("mapsheets", MOPS=ell(), FOLDER=str(tmp_path / "b"))
    assert all(text in pdf_text(tmp_path / "a/04_mops.pdf") for text in texts.values())
    with_logo, without = ((tmp_path / each / "04_mops.pdf").read_bytes().count(b"/Subtype /Image") for each in "ab")
    assert with_logo > without
    (tmp_path / "logo.png").write_text("no picture")
    assert "Give a PNG" in refusal("mapsheets", MOPS=ell(), LOGO=str(tmp_path / "logo.png"), FOLDER=str(tmp_path))


def test_the_geological_map_lists_its_codes_and_tells_an_unknown_one(tmp_path):
    units = layer([rectangle(0, 0, 500, 500), rectangle(500, 0, 900, 500)], tipo_gt=["sm", "ZZ"])
    lines = layer([LineString([at(0, 0), at(800, 400)])], Tipo_el=[5301])
    result = run("mapsheets", GEOTEC=units, ELINEARI=lines, FOLDER=str(tmp_path))
    text = pdf_text(tmp_path / "15_geologico_tecnica.pdf")
    assert all(words in text for words in ("SM – Sabbie limose", "5301 – Asse di paleoalveo", "non riconosciuto"))
    assert "CL –" not in text
    assert "drawn in magenta: ZZ" in result.warnings
    assert "Tipo_gt" in refusal("mapsheets", GEOTEC=ell(), FOLDER=str(tmp_path))


def test_each_type_of_survey_has_its_own_entry(tmp_path):
    sites = points([(0, 0), (300, 0)], vs30_ms=[200.0, 250.0], survey=["MASW", "dh"])
    cones = points([(0, 300), (300, 300)], cone=["mechanical", "piezocone"])
    run("mapsheets", VS_SITES=sites, CPT_SITES=cones, FOLDER=str(tmp_path))
    text = pdf_text(tmp_path / "01_indagini.pdf").lower()
    assert all(words in text for words in ("masw", "down-hole", "meccanica", "piezocono"))
    assert "remi" not in text


def test_a_zones_typical_column_is_its_middle_profile(tmp_path):
    sites = points([(100, 100), (900, 100), (2000, 100)], site_id=["soft", "middle", "stiff"])
    layers = layer(site_id=["soft", "middle", "stiff"], thick_m=[30.0] * 3, vs_ms=[150.0, 200.0, 400.0])
    run("mapsheets", MOPS=ell(), VS_SITES=sites, VS_LAYERS=layers, FOLDER=str(tmp_path))
    text = pdf_text(tmp_path / "16_colonne_tipo.pdf")
    assert all(words in text for words in ("Zona 2001", "Profilo middle", "da 150 a 400", "velocità: 2002"))


@pytest.mark.parametrize(("thickness_m", "is_estimated"), [(12, False), (30, True)])
def test_a_short_or_estimated_profile_is_not_typical_beside_a_whole_one(thickness_m, is_estimated):
    middle = StationProfile("middle", Profile.from_layers([thickness_m], [200]), is_estimated)
    others = [StationProfile(name, Profile.from_layers([30], [vs])) for name, vs in (("soft", 150), ("stiff", 400))]
    assert typical_column([middle, *others]).typical.name == "soft"
