import math

import numpy as np
import pytest
from shapely import affinity, wkt
from shapely.geometry import LineString

from grounds import dem_file, elevations, tan
from microzona.core.slope import analysis
from shaking import at2, quake
from support import (
    SHARED,
    assert_tiles,
    at,
    band,
    layer,
    pdf_text,
    points,
    read_csv,
    rectangle,
    refusal,
    row_at,
    run,
    sample,
)

CASE = SHARED / "cases/santa_sofia"
ANALYSES = read_csv(CASE / "slope_expected.csv") if CASE.is_dir() else [{"section_id": "absent"}]
GROUND = ("ground", None, [(0, 0), (30, 0), (50, 10), (90, 10)])
BASE = ("base", "a", [(0, -1), (30, -1), (50, 4), (90, 4)])
CLAY = {"gamma_knm3": 19.0, "gsat_knm3": 20.0, "c_kpa": 10.0, "phi_deg": 24.0, "cu_kpa": 40.0}
CIRCLE = "35,20,22"


def lines(sections, **columns):
    rows = [(name, *each) for name, drawn in sections.items() for each in drawn]
    names, roles, units, shapes = zip(*rows)
    shapes = [LineString(each) for each in shapes]
    return layer(shapes, None, section_id=names, role=roles, unit=[each or "" for each in units], **columns)


def soils(*units, **columns):
    return layer(unit=units, **{**{name: [value] * len(units) for name, value in CLAY.items()}, **columns})


def bank(*drawn, **parameters):
    given = {"LINES": lines({"A": [GROUND, *drawn]}), "SOILS": soils("a"), "KH": 0, "CIRCLE": CIRCLE, **parameters}
    return run("slopestability", **given).rows()[0]


@pytest.mark.shared
@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("printed", ANALYSES, ids=lambda row: row["section_id"])
def test_santa_sofia(printed, side):
    name, number = printed["section_id"], lambda field: float(printed[field])
    drawn = [
        (row["role"], row["unit"], affinity.scale(wkt.loads(row["WKT"]), side, origin=(0, 0)).coords)
        for row in read_csv(CASE / "slope_lines.csv")
        if row["section_id"] == name
    ]
    given = {"LINES": lines({name: drawn}), "SOILS": str(CASE / "slope_soils.csv"), "KH": number("kh")}
    given.update(KV=number("kv"), DRAINAGE=int(printed["drainage"] == "undrained"))
    (on_it,) = run("slopestability", **given, CIRCLE=f"{side * number('xc')},{printed['yc']},{printed['r_m']}").rows()
    box = (side * number("grid_xmin"), number("grid_ymin"), side * number("grid_xmax"), number("grid_ymax"))
    (searched,) = run("slopestability", **given, CENTRES=",".join(map(str, box))).rows()
    print(f"{name}: {on_it['fos'] / number('fs') - 1:+.2%}; searched {searched['fos'] / number('fs') - 1:+.0%}")
    assert on_it["fos"] == pytest.approx(number("fs"), rel=0.01)
    assert on_it["lambda"] == pytest.approx(number("lambda"), abs=0.005)
    assert searched["fos"] <= 1.01 * number("fs")
    circle = ",".join(f"{searched[each]:.3f}" for each in ("xc", "yc", "r_m"))
    assert run("slopestability", **given, CIRCLE=circle).rows()[0]["fos"] == pytest.approx(searched["fos"])


def test_sections_named_under_another_header_do_not_share_their_soils():
    given = {"LINES": lines({"A": [GROUND], "B": [GROUND]}), "KH": 0, "CIRCLE": CIRCLE}
    given["SOILS"] = soils("a", "b", Sezione=["A", "B"], c_kpa=[5.0, 50.0])
    assert "'Sezione' names sections" in refusal("slopestability", **given)
    weak, strong = run("slopestability", **given, SOIL_SECTION_FIELD="Sezione").rows()
    assert weak["fos"] < strong["fos"]


def test_a_faulty_section_gets_a_status_and_the_others_go_on():
    faults = {
        "lines cross: the base of unit 'b'": [GROUND, BASE, ("base", "b", [(0, -9), (40, -9), (60, 6), (90, 0)])],
        "above the ground at 30.0 m": [GROUND, ("base", "a", [(0, -1), (30, 3), (90, 3)])],
        "unit 'x' has no soil data": [GROUND, ("base", "x", BASE[2])],
        "the circle misses the ground": [("ground", None, [(0, -9), (90, -5)])],
        "runs out of the section": [("ground", None, [(32, 1), (50, 10), (90, 10)])],
        "above its centre": [("ground", None, [(0, 0), (30, 0), (50, 25), (90, 25)])],
        "no ground line": [BASE],
        "turns back on itself": [("ground", None, [(0, 0), (30, 0), (28, 5), (90, 10)])],
        "2 separate pieces": [GROUND, ("ground", None, [(0, 1), (90, 12)])],
        "the role 'faglia'": [GROUND, ("faglia", None, BASE[2])],
        "needs its load_kpa": [GROUND, ("load", None, [(50, 10), (60, 10)])],
        "nothing drives": [("ground", None, [(0, 0), (90, 0)])],
        "ok": [GROUND, BASE],
    }
    found = run("slopestability", LINES=lines(faults), SOILS=soils("a", "b", "c"), KH=0, CIRCLE=CIRCLE).rows()
    assert [row["section_id"] for row in found] == list(faults)
    for row in found:
        assert row["section_id"] in row["status"]
        assert (row["fos"] is None) == (row["shape"] is None) == (row["status"] != "ok")


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (lambda: soils("a", section_id=["A"]), "the unit under the base of 'a' has no soil data"),
        (lambda: soils("a", "b", "c", section_id=["A"] * 3), "'b', 'c' have no base line"),
        (lambda: soils("a", "A", "b"), "two rows"),
        (lambda: soils("a", "b", section_id=["B"] * 2), "no soil data"),
        (lambda: soils("a", "b", gamma_knm3=[1.9, 2.0]), "gamma_knm3 of 1.9"),
        (lambda: soils("a", "b", phi_deg=[24.0, None]), "unit 'b' has no phi_deg"),
        (lambda: soils("a", "b", c_kpa=["10", "dieci"]), "'dieci', which is no number"),
    ],
)
def test_faulty_soils(table, cause):
    assert cause in bank(BASE, SOILS=table())["status"]


def test_lines_as_they_are_drawn():
    two = soils("a", "b", c_kpa=[5.0, 30.0])
    expected = bank(("base", "a", [(0, 0), (30, 0), (38, 4), (90, 4)]), SOILS=two)["fos"]
    pieces = [("Terreno", None, [(90, 10), (50, 10), (50, 10)]), ("ground", None, GROUND[2][:3])]
    assert bank(LINES=lines({"A": [("BASE", "A", [(90, 4), (38, 4)]), *pieces]}), SOILS=two)["fos"] == pytest.approx(
        expected
    )
    level = ("base", "a", [(-5, 4), (95, 4)])
    assert bank(level, SOILS=two, CUT_AT_GROUND=True, CIRCLE="35,0; 20; 22")["fos"] == pytest.approx(expected)


def test_what_stops_a_run():
    given = {"LINES": lines({"A": [GROUND]}), "SOILS": soils("a")}
    assert "Give the shaking" in refusal("slopestability", **given)
    assert "xc,yc,r" in refusal("slopestability", **given, KH=0, CIRCLE="35,5,20,5,22")
    assert "m/s²" in refusal("slopestability", **given, KH=0, AMAX=2.4)
    assert "in m/s" in refusal("slopestability", **given, KH=0, AMAX=0.2, VMAX=18)


def test_options_reach_the_analysis():
    plain, loaded = bank(), lines({"A": [GROUND, ("load", None, [(50, 10), (60, 10)])]}, load_kpa=[None, 30.0])
    assert bank(PARTIAL_FACTORS=True)["fos"] == pytest.approx(plain["fos"] / 1.25)
    assert bank(LINES=loaded)["fos"] < 0.95 * plain["fos"]
    assert bank(("water", None, GROUND[2]))["fos"] < 0.75 * plain["fos"]
    assert bank(CRACK_DEPTH=3, CRACK_WATER=100)["fos"] < bank(CRACK_DEPTH=3)["fos"]
    assert bank(CRACK_DEPTH=3)["shape"].coords[-1][1] == pytest.approx(7)
    assert bank(INTERSLICE=1)["lambda"] > 1.1 * plain["lambda"]
    assert bank(METHOD=3)["fos"] > 1.05 * bank(METHOD=3, JANBU_CORRECTION=False)["fos"]
    assert bank(KH=0.1)["fos"] == bank(KH=0.1, KV=-0.05)["fos"] < bank(KH=0.1, KV=0)["fos"]
    assert "has no cu_kpa" in bank(DRAINAGE=1, SOILS=soils("a", cu_kpa=[0.0]))["status"]
    assert bank(DRAINAGE=1, SOILS=soils("a", drained=[1]))["fos"] == plain["fos"]
    assert bank(DRAINAGE=1, SOILS=soils("a", drained=["Drenato"]))["fos"] == plain["fos"]
    assert "neither yes nor no" in bank(DRAINAGE=1, SOILS=soils("a", drained=["in parte"]))["status"]
    assert bank(KH=plain["kc"])["fos"] == pytest.approx(1, abs=1e-4)


def test_the_edges_of_a_search_are_told():
    free = bank(CIRCLE=None)
    assert (free["at_edge"], free["n_surfaces"] > 1000) == (0, True)
    boxed = bank(("centres", None, [(40, 15), (50, 30)]), CIRCLE=None)
    assert (boxed["at_edge"], boxed["xc"], "edge of the centres" in boxed["notes"]) == (1, 40, True)
    assert boxed["fos"] > free["fos"] == pytest.approx(bank(CIRCLE=None, CENTRES="20,10,50,50")["fos"], rel=1e-3)
    assert "end of the section" in bank(CIRCLE=None, DRAINAGE=1, KH=0.1)["notes"]
    shallow = bank(CIRCLE=None, DRAINAGE=1, MAX_DEPTH=6)
    assert (shallow["depth_m"], shallow["at_edge"]) == (pytest.approx(6, abs=0.06), 1)


def test_a_drawn_surface():
    x = np.linspace(24, 55.5, 60)
    arc = ("slip", None, np.column_stack([x, 20 - np.sqrt(22**2 - (x - 35) ** 2)]))
    for method in range(5):
        assert bank(arc, CIRCLE=None, METHOD=method)["fos"] == pytest.approx(bank(METHOD=method)["fos"], rel=2e-3)
    bent = ("slip", None, [(28, 0), (34, -2), (48, 2), (56, 10)])
    assert bank(bent, CIRCLE=None)["r_m"] is None
    assert "need a circle" in bank(bent, CIRCLE=None, METHOD=2)["status"]
    assert "ends 8.0 m under the ground" in bank(("slip", None, [(28, 0), (34, -2), (52, 2)]), CIRCLE=None)["status"]
    cracked = bank(("slip", None, [(30, 0), (55, 6), (55, 10)]), CIRCLE=None)
    weight, angle = 19 * (25 * 10 - 20 * 10 / 2 - 25 * 6 / 2), math.atan2(6, 25)
    resisting = 10 * math.hypot(25, 6) + weight * math.cos(angle) * tan(24)
    assert cracked["fos"] == pytest.approx(resisting / (weight * math.sin(angle)), rel=1e-3)


def test_the_displacement_by_the_formula_and_by_a_pulse(tmp_path):
    found = bank(KH=0.1, AMAX=0.45, VMAX=0.5)
    chord = math.atan2(10, found["to_m"] - found["from_m"])
    shape = math.cos(math.radians(24) - chord) / math.cos(math.radians(24))
    expected_cm = 100 * shape * 37 * 0.5**2 / (0.45 * 9.80665) * math.exp(-9.4 * found["kc"] / 0.45)
    assert (found["disp_cm"], found["damage"], found["frt_class"]) == (
        pytest.approx(expected_cm, rel=1e-3),
        "modest",
        1,
    )
    (tmp_path / "pulse.AT2").write_text(at2(np.r_[np.zeros(10), np.full(50, 0.6), np.zeros(400)]))
    pulsed = bank(KH=0.1, MOTIONS=str(tmp_path / "pulse.AT2"))
    exact_cm = 100 * 9.80665 * (0.6 * 0.5) ** 2 / (2 * pulsed["kc"]) * (1 - pulsed["kc"] / 0.6)
    assert (pulsed["disp_cm"], pulsed["damage"]) == (pytest.approx(exact_cm), "severe")
    assert (bank()["disp_cm"], "give AMAX and VMAX" in bank()["notes"]) == (None, True)
    failed = bank(SOILS=soils("a", c_kpa=[0.0], phi_deg=[10.0]), AMAX=0.3, VMAX=0.2)
    assert [failed[each] for each in ("kc", "unstable", "disp_cm", "hazard")] == [0, 1, None, "very high"]


def test_kh_from_a_field_from_the_code_and_from_site_response(tmp_path):
    three = {name: [GROUND] for name in "ABC"}
    given = {"LINES": lines(three, own=[0.1, 0.2, None]), "SOILS": soils("a"), "CIRCLE": CIRCLE}
    found = run("slopestability", **given, KH=0.3, KH_FIELD="own").rows()
    assert [row["kh"] for row in found] == [0.1, 0.2, None]
    assert "own is empty" in found[2]["status"]

    island = {"ISLAND_AG": 0.15, "ISLAND_F0": 2.5, "ISLAND_TCSTAR": 0.3}
    code = run("ntchazard", INPUT=points([(0, 0)]), **island)["OUTPUT"]
    for row in run("slopestability", **given, HAZARD=code).rows():
        assert (row["kh"], row["kv"], row["amax_g"]) == pytest.approx((0.27 * 0.15, 0.27 * 0.075, 0.15))
        assert row["vmax_ms"] == pytest.approx(0.16 * 0.15 * 9.81 * 0.3, rel=0.01)

    (tmp_path / "a.AT2").write_text(at2(quake()))
    layers = layer(
        site_id=["S0", "S0", "S1", "S1", "S2", "S2"], thick_m=[8.0, None] * 3, vs_ms=[200.0, 900, 300, 900, 400, 900]
    )
    sites = points([(0, 10), (80, -10), (0, 500)], section_id=[None, None, "B"])
    verticals = run("siteresponse", SITES=sites, LAYERS=layers, MOTIONS=str(tmp_path / "a.AT2"), SCALE_TO=0.21)
    traces = layer([LineString([at(0, 0), at(90, 0)])], section_id=["A"])
    near, named, neither = run("slopestability", **given, RESPONSE=verticals["OUTPUT"], TRACES=traces).rows()
    factors = [row["fa_pga"] for row in verticals.rows()]
    assert (near["kh"], named["kh"]) == pytest.approx((0.28 * 0.21 * np.mean(factors[:2]), 0.28 * 0.21 * factors[2]))
    assert near["kh_source"] == "site response at S0, S1"
    assert "no site of RESPONSE" in neither["status"]


def test_the_page(tmp_path):
    drawn = lines({"<b>$a$": [GROUND, BASE, ("water", None, [(0, 2), (90, 2)])], "B": [BASE]})
    table = soils("a", "Argilla $x$", g_mpa=[10.0, 20.0], loss_pct=[20.0, 0.0])
    found = run("slopestability", LINES=drawn, SOILS=table, KH=0.1, AMAX=0.4, VMAX=0.3, PAGES=str(tmp_path / "a.pdf"))
    text, row = pdf_text(tmp_path / "a.pdf"), found.rows()[0]
    for words in (
        "versante: <b>$a$",
        f"FS = {row['fos']:.3f}".replace(".", ","),
        "Argilla $x$",
        "scala 1:",
        "post-sismico",
    ):
        assert words in text
    assert row["degrades"] == 1


@pytest.fixture(scope="module")
def hillside(tmp_path_factory):
    """It rises eastward at 20° from x = 0 to 100."""
    return dem_file(tmp_path_factory.mktemp("dem") / "dem.tif", elevations(lambda x: 50 + tan(20) * x.clip(0, 100)))


def across(y, start=-50, end=150):
    return LineString([at(start, y), at(end, y)])


def test_sections_are_cut_from_a_dem(hillside):
    traces = layer([across(0), across(100, 150, -50), across(0, 0, 9000)], section_id=[None, "S1", "far"])
    outputs = dict.fromkeys(("SOILS", "TRACES"), "TEMPORARY_OUTPUT")
    found = run("cutsections", INPUT=traces, DEM=hillside, DEPTHS="2,5; 8", UNITS="a; b; c", WATER_DEPTH=3, **outputs)
    assert [(row["role"], row["unit"]) for row in found.rows()[:4]] == [
        *(("ground", None), ("water", None), ("base", "a"), ("base", "b"))
    ]
    up, down = (np.transpose(found.rows()[row]["shape"].coords) for row in (0, 4))
    assert np.interp([0, 100, 200], *up) == pytest.approx(50 + tan(20) * np.array([0, 50, 100]), abs=0.06)
    assert np.interp([0, 75], *down) == pytest.approx(50 + tan(20) * np.array([100, 75]), abs=0.06)
    assert [row["shape"].coords[0][1] for row in found.rows()[:4]] == [50, 47, 47.5, 42]
    assert [(row["section_id"], row["unit"]) for row in found.rows("SOILS")] == [
        (a, b) for a in ("S2", "S1") for b in "abc"
    ]
    assert "the DEM has no elevation from" in found.rows("TRACES")[2]["status"]
    assert "one depth or two" in refusal("cutsections", INPUT=traces, DEM=hillside, DEPTHS="2,5")
    assert "need 3 units" in refusal("cutsections", INPUT=traces, DEM=hillside, DEPTHS="2;5", UNITS="a;b")


def test_from_the_map_and_back_onto_the_sheets(hillside, tmp_path):
    traces = layer(
        [across(50), across(150, 150, -50), across(250)], section_id=["dry", "wet", "weak"], gwt=[9.0, 2.5, 0]
    )
    cut = run("cutsections", INPUT=traces, DEM=hillside, DEPTHS="5", WATER_DEPTH_FIELD="gwt", TRACES="TEMPORARY_OUTPUT")
    table = soils("1", "2", c_kpa=[5.0, 200.0])
    results = run("slopestability", LINES=cut["OUTPUT"], SOILS=table, METHOD=2, KH=0.1, AMAX=0.4, VMAX=0.45)
    dry, wet, weak = results.rows()
    assert dry["disp_cm"] < 15 < wet["disp_cm"] < 100
    assert weak["unstable"] == 1

    shapes = [*(rectangle(0, y, 100, y + 80) for y in (10, 110, 210, 310)), rectangle(130, 10, 150, 90)]
    slides = layer(shapes, "EPSG:32633", tipo_i=[3022] * 5)
    halves = [rectangle(-100, 0, 200, 70), rectangle(-100, 70, 200, 400)]
    mops = layer(halves, zone_id=[1, 2], tipo_z=[2001, 2002], fa_pga=[1.5, 1.7], n_sites=[1, 2])
    inputs = {"INPUT": results["OUTPUT"], "TRACES": cut["TRACES"], "LANDSLIDES": slides}
    found = run("slopezones", **inputs, MOPS=mops, ZONES="TEMPORARY_OUTPUT")
    assert [(row["tipo_i"], row["frt_class"]) for row in found.rows()] == [
        *((3001, 1), (3001, 2), (3002, None), (3022, None), (3022, None))
    ]
    assert "lies elsewhere: row 5" in found.warnings
    zones = found.rows("ZONES")
    assert_tiles([row["shape"] for row in zones], rectangle(-100, 0, 200, 400))
    assert [row_at(zones, at(50, y))["tipo_i"] for y in (20, 80, 150, 250, 5)] == [
        30012001,
        30012002,
        30012002,
        30022002,
        None,
    ]
    assert (row_at(zones, at(50, 150))["frt_cm"], row_at(zones, at(50, 150))["fa_pga"]) == (wet["disp_cm"], 1.7)
    assert len({row["zone_id"] for row in zones}) == len(zones)
    assert run("slopezones", **inputs, RESPECT_FROM=15).rows()[1]["tipo_i"] == 3002

    run("mapsheets", MOPS=found["ZONES"], FOLDER=str(tmp_path))
    for sheet in ("04_mops.pdf", "05_fa_pga.pdf"):
        assert all(
            words in pdf_text(tmp_path / sheet) for words in ("FRT ≤ 15 cm", "15 < FRT ≤ 100", "ZR FR", "cosismico")
        )
    elsewhere = layer([rectangle(900, 0, 950, 50)], tipo_i=[3022])
    strips = run("slopezones", **{**inputs, "LANDSLIDES": elsewhere}).rows()[1:]
    assert [(row["tipo_i"], row["sections"]) for row in strips] == [(3045, "weak"), (3045, "wet")]


def test_screening(hillside, tmp_path):
    outputs = dict.fromkeys(("KC", "DISPLACEMENT"), "TEMPORARY_OUTPUT")
    given = {"DEM": hillside, "DEPTH": 3, "GAMMA": 20, "COHESION": 0, "FRICTION": 30, "KH": 0, "KV": 0, **outputs}
    units = layer([rectangle(0, 100, 100, 200)], phi_deg=[15.0], gwt_m=[None])
    found = run("slopescreening", **given, WATER_DEPTH=3, UNITS=units, AMAX=0.3, VMAX=0.3)
    places = [(50, 0), (50, 150), (-200, 0)]
    assert sample(found["OUTPUT"], places) == pytest.approx([tan(30) / tan(20), tan(15) / tan(20), 10], rel=1e-4)
    assert sample(found["KC"], places) == pytest.approx([tan(10), 0, tan(30)], rel=1e-4)
    expected_cm = 3700 * 0.3 / 9.80665 * math.exp(-9.4 * tan(10) / 0.3) * math.cos(math.radians(10)) / math.sqrt(0.75)
    assert sample(found["DISPLACEMENT"], places) == pytest.approx([expected_cm, 9999, 0], rel=1e-3)

    (tmp_path / "pulse.AT2").write_text(at2(np.r_[np.zeros(10), np.full(50, 0.4), np.zeros(400)]))
    area = layer([rectangle(20, -50, 80, 50)], unit=["a"])
    pulsed = run("slopescreening", **given, WATER_DEPTH=3, MOTIONS=str(tmp_path / "pulse.AT2"), AREA=area)
    exact_cm = 100 * 9.80665 * 0.2**2 / (2 * tan(10)) * (1 - tan(10) / 0.4)
    assert np.nanmin(band(pulsed["DISPLACEMENT"])) == pytest.approx(exact_cm, rel=0.01)
    wet = run("slopescreening", **given)
    assert sample(wet["OUTPUT"], places[0]) == pytest.approx((1 - 9.81 / 20) * tan(30) / tan(20), rel=1e-4)
    assert "taken at the surface" in wet.warnings
    assert "FRICTION is missing" in refusal("slopescreening", **{**given, "FRICTION": None})


def test_a_search_that_does_not_converge_beside_a_slip_line_is_a_doubt(monkeypatch):
    slip = ("slip", None, [(30, 0), (45, 2), (60, 10)])
    solved, solve = bank(slip, CIRCLE=None), analysis.solve

    def diverging_on_circles(surfaces, *others):
        found = solve(surfaces, *others)
        return found if surfaces.circles is None else found._replace(fos=np.full_like(found.fos, np.nan))

    monkeypatch.setattr(analysis, "solve", diverging_on_circles)
    row = bank(slip, CIRCLE=None)
    assert (row["fos"], row["in_doubt"], row["conclusive"]) == (solved["fos"], 1, 0)
    assert (solved["in_doubt"], solved["conclusive"]) == (0, 1)
    assert "the search beside the slip line has no solution" in row["notes"]


def test_a_search_with_nothing_to_cut_beside_a_slip_line_is_no_doubt():
    far_above = ("centres", None, [(500, 900), (510, 910)])
    row = bank(("slip", None, [(30, 0), (45, 2), (60, 10)]), far_above, CIRCLE=None, MIN_THICKNESS=50)
    assert (row["status"], row["in_doubt"]) == ("ok", 0)
