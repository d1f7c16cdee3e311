import numpy as np
import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject
from shapely.geometry import Point

from support import SHARED, assert_tiles, band, layer, pdf_text, points, read_csv, readings, row_at, run, sounding

ALAMEDA = SHARED / "cases/alameda"
SHAKING = {"AMAX": 0.25, "MAGNITUDE": 6.14}


@pytest.fixture(scope="module")
def alameda():
    rows = read_csv(ALAMEDA / "sites.csv")
    sites = layer(
        [Point(float(row["x"]), float(row["y"])) for row in rows],
        "EPSG:26710",
        **{name: [row[name] for row in rows] for name in ("site_id", "gwt_m")},
    )
    return run(
        "liquefactioncpt", SITES=sites, READINGS=str(ALAMEDA / "readings.csv"), PROFILES="TEMPORARY_OUTPUT", **SHAKING
    )


@pytest.mark.shared
def test_alameda_indices(alameda):
    ours, expected = (
        alameda.by_id(),
        {row["site_id"]: float(row["lpi"]) for row in read_csv(ALAMEDA / "expected_indices.csv")},
    )
    assert {name: ours[name]["lpi"] for name in expected} == pytest.approx(expected, rel=0.08, abs=0.3)
    assert all(
        "no water depth" in row["status"] and row["lpi"] is None for name, row in ours.items() if name not in expected
    )
    assert len(ours) == 26


@pytest.mark.shared
@pytest.mark.parametrize("name", ["lsn", "sett_cm"])
def test_alameda_settlements(alameda, name):
    expected = {row["site_id"]: float(row[name]) for row in read_csv(ALAMEDA / "expected_indices.csv")}
    ours = {site: alameda.by_id()[site][name] for site in expected}
    print(
        name,
        {
            site: (round(100 * (ours[site] / expected[site] - 1), 1), round(ours[site] - expected[site], 2))
            for site in ours
        },
    )
    assert ours == pytest.approx(expected, rel=0.1, abs=0.5)


@pytest.mark.shared
def test_alameda_is_the_same_in_degrees(alameda):
    import processing

    sites = processing.run(
        "native:reprojectlayer", {"INPUT": alameda["OUTPUT"], "TARGET_CRS": "EPSG:4326", "OUTPUT": "memory:"}
    )
    again = run("liquefactioncpt", SITES=sites["OUTPUT"], READINGS=str(ALAMEDA / "readings.csv"), **SHAKING)
    assert [{**row, "shape": 0} for row in again.rows()] == [{**row, "shape": 0} for row in alameda.rows()]


@pytest.mark.shared
def test_alameda_factors_of_safety(alameda):
    ours = {(row["site_id"], round(row["depth_m"], 2)): row for row in alameda.rows("PROFILES")}
    ratios, unmatched = {}, 0
    for row in (row for row in read_csv(ALAMEDA / "expected_rows.csv") if float(row["FS"]) < 2):  # liquepy's cap
        fos = ours[row["id"], float(row["z"])]["fos"]
        unmatched += fos is None
        ratios.setdefault(row["id"], []).extend([] if fos is None else [fos / float(row["FS"])])
    print({name: round(float(np.median(each)), 4) for name, each in ratios.items()}, unmatched)
    assert all(abs(np.median(each) - 1) < 0.02 for each in ratios.values())
    assert unmatched < 0.01 * sum(map(len, ratios.values()))  # readings on the very edge of Ic 2.6


@pytest.mark.shared
def test_alameda_on_the_map(alameda):
    mapped = run("liquefactionmap", INPUT=alameda["OUTPUT"])
    zones = mapped.rows("ZONES")
    assert_tiles([zone["shape"] for zone in zones])
    assert np.nanmin(band(mapped["OUTPUT"])) >= 0
    for site in (site for site in alameda.rows() if site["status"] == "ok"):
        assert row_at(zones, site["shape"])["lpi_class"] >= site["lpi_class"]


def test_robertson_wride_through_the_algorithm():
    result = run(
        "liquefactioncpt",
        SITES=points([(0, 0)], gwt_m=[1.0]),
        READINGS=readings(sounding("S0", 5.0, 30.0)),
        METHOD=1,
        UNIT_WEIGHT=18,
        PROFILES="TEMPORARY_OUTPUT",
        **SHAKING,
    )
    profile, (site,) = result.rows("PROFILES"), result.rows()
    at_5_m = next(row for row in profile if row["depth_m"] == 5)
    # Worked by hand in tests/core/test_liquefaction.py.
    assert [at_5_m[name] for name in ("ic", "qc1ncs", "csr", "fos")] == pytest.approx(
        [1.9169, 84.579, 0.2771, 0.8204], rel=2e-4
    )
    assert at_5_m["crr"] == pytest.approx(at_5_m["fos"] * at_5_m["csr"])
    assert (profile[0]["fos"], profile[0]["excluded"]) == (None, "above the water table")
    row_by_row = sum(max(1 - row["fos"], 0) * (10 - 0.5 * row["depth_m"]) * 0.1 for row in profile if row["fos"])
    assert site["lpi"] == pytest.approx(row_by_row, rel=0.01)
    assert site["lpi_sonmez"] >= site["lpi"]
    assert site["lpi_class"] == sum(site["lpi"] > bound for bound in (0, 2, 5, 15))


def test_a_field_wins_and_an_empty_value_there_is_no_default():
    sites = points([(0, 0)] * 3, gwt_m=[1.0] * 3, pga=[0.05, None, 0.25], mw=[6.0, 6.0, None])
    weak, no_amax, no_magnitude = run(
        "liquefactioncpt",
        SITES=sites,
        READINGS=readings(*map(sounding, ("S0", "S1", "S2"))),
        AMAX_FIELD="pga",
        MAGNITUDE_FIELD="mw",
        **SHAKING,
    ).rows()
    assert (weak["lpi"], weak["lpi_class"], weak["status"]) == (0, 0, "ok")
    assert (no_amax["lpi"], no_amax["lpi_class"], no_magnitude["lpi"]) == (None, None, None)
    assert "no amax" in no_amax["status"]
    assert "no magnitude" in no_magnitude["status"]


def test_the_default_water_depth_serves_only_sites_without_one():
    sites = points([(0, 0)] * 3, gwt_m=[2.0, None, 6.0], cone=["CPTU", None, "meccanica"])
    own, assumed, deep = run(
        "liquefactioncpt", SITES=sites, READINGS=readings(*map(sounding, ("S0", "S1", "S2"))), WATER_DEPTH=2, **SHAKING
    ).rows()
    assert assumed["lpi"] == pytest.approx(own["lpi"])
    assert deep["lpi"] < own["lpi"]
    assert own["notes"] is None
    assert "2 m is assumed" in assumed["notes"]
    assert "mechanical" in deep["notes"]


def test_a_selection_and_unsaved_edits_are_honoured(qgis_new_project):
    sites = QgsProject.instance().addMapLayer(points([(0, 0)] * 2, gwt_m=[1.0, 1.0]))
    sites.startEditing()
    sites.changeAttributeValue(2, sites.fields().lookupField("gwt_m"), 16.0)
    sites.selectByIds([2])
    selected = QgsProcessingFeatureSourceDefinition(sites.id(), True)
    (row,) = run("liquefactioncpt", SITES=selected, READINGS=readings(sounding("S0"), sounding("S1")), **SHAKING).rows()
    sites.rollBack()
    assert (row["site_id"], row["lpi"]) == ("S1", 0)


def three_soils(name, **samples):
    """Sand to 3 m, soft clay to 10 m, then sand. A sample is one value for every reading."""
    columns = sounding(
        name, lambda z: np.where((z > 3) & (z <= 10), 0.5, 5.0), lambda z: np.where((z > 3) & (z <= 10), 22.0, 25.0)
    )
    return {**columns, **{field: [value] * 200 for field, value in samples.items()}}


def test_dry_sand_and_clay_settle_only_where_their_inputs_are_given():
    sites = points([(0, 0)] * 3, gwt_m=[3.05] * 3)
    cones = readings(
        three_soils("S0", n1_60="10", pi="40", e0=1.2),
        three_soils("S1", n1_60="R", pi="NP", e0=-9999.0),
        three_soils("S2", n1_60=None, pi=None, e0=None),
    )
    given, odd, bare = run("liquefactioncpt", SITES=sites, READINGS=cones, **SHAKING).rows()
    assert given["dry_cm"] == pytest.approx(0.0012 * 305)  # the table's 0.12 %, over the ground above the water
    assert given["clay_cm"] > 1
    assert given["total_cm"] == pytest.approx(given["sett_cm"] + given["dry_cm"] + given["clay_cm"])
    assert (odd["status"], odd["dry_cm"], odd["clay_cm"], odd["lpi"]) == ("ok", None, 0, given["lpi"])
    assert "'R'" in odd["notes"]
    assert (bare["dry_cm"], bare["clay_cm"], bare["total_cm"]) == (None, None, pytest.approx(given["sett_cm"]))
    assert "soft clay lack" in bare["notes"]
    for_all = run("liquefactioncpt", SITES=sites, READINGS=cones, N1_60=10, PI=40, E0=1.2, **SHAKING).rows()[2]
    assert for_all["total_cm"] == pytest.approx(given["total_cm"])
    last, beyond = (
        run("liquefactioncpt", SITES=sites, READINGS=cones, AMAX=g, MAGNITUDE=6).rows()[0] for g in (0.4, 0.45)
    )
    assert all(beyond[name] >= last[name] > 0 for name in ("dry_cm", "clay_cm", "total_cm"))
    assert ["ends at 0.4 g" in (row["notes"] or "") for row in (last, beyond)] == [False, True]
    plain = run(
        "liquefactioncpt", SITES=points([(0, 0)], gwt_m=[3.05]), READINGS=readings(three_soils("S0")), PI=40, **SHAKING
    )
    assert (plain.rows()[0]["clay_cm"], plain.rows()[0]["notes"], "E0" in plain.warnings) == (None, None, True)


def test_ranges_give_the_index_at_their_ends_and_flag_a_change_of_class():
    cones = readings(sounding("S0", 6.0, 30.0), sounding("S1", 1.5, 8.0), sounding("S2", bottom_m=2.4))

    def computed(gwt_m, **options):
        return run("liquefactioncpt", SITES=points([(0, 0)] * 3, gwt_m=[gwt_m] * 3), READINGS=cones, **options)

    result = computed(2.0, WATER_RANGE=1, AMAX_RANGE=20, MAGNITUDE_RANGE=0.3, **SHAKING)
    marginal, loose, short = result.rows()
    mild, harsh = computed(3.0, AMAX=0.2, MAGNITUDE=5.84).rows(), computed(1.0, AMAX=0.3, MAGNITUDE=6.44).rows()
    assert (marginal["lpi_low"], marginal["lpi_high"]) == pytest.approx((mild[0]["lpi"], harsh[0]["lpi"]))
    assert (marginal["unsure"], loose["unsure"], short["lpi_low"]) == (1, 0, 0)
    assert "the class changes" in marginal["notes"]
    assert "lpi_low" not in mild[0]
    assert run("liquefactioncpt", SITES=result["OUTPUT"], READINGS=cones, **SHAKING).rows()[0]["unsure"] is None


def test_a_page_for_each_sounding_that_has_a_result(tmp_path):
    sites = points([(0, 0)] * 3, site_id=["$x^$ & è", "B", "C"], gwt_m=[1.0, None, -1.0])
    cones = readings(three_soils("$x^$ & è"), sounding("B", bottom_m=12), sounding("C"))
    result = run(
        "liquefactioncpt",
        SITES=sites,
        READINGS=cones,
        WATER_DEPTH=2,
        AMAX_RANGE=10,
        PAGES=str(tmp_path / "p.pdf"),
        **SHAKING,
    )
    text = pdf_text(result["PAGES"])
    assert text.count("Verifica a liquefazione") == 2
    expected = (
        "$x^$ & è",
        "falda a 1,00 m (misurata)",
        "falda a 2,00 m (assunta)",
        "amax 0,250 g",
        "Mw 6,14",
        "si ferma a 12 m",
    )
    expected += (
        "qc (MPa)",
        "fs (kPa)",
        "sabbia limosa",
        "CSR e CRR",
        "Fattore di sicurezza",
        "IL cumulato",
        "Nkt 15",
        "amax ± 10 %",
    )
    assert [words for words in expected if words not in text] == []
    assert f"IL {result.rows()[0]['lpi']:.1f}".replace(".", ",") in text
