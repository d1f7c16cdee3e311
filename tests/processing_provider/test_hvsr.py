import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingModelChildAlgorithm, QgsVectorLayer
from qgis.core import QgsProcessingModelChildParameterSource as Source
from shapely.geometry import MultiPoint

import noise
from noise import bump
from support import SHARED, Feedback, at, lattice, layer, pdf_text, points, read_csv, refusal, run, sample

HVSR = SHARED / "data/hvsr"
CASE = {"WINDOW": 60, "FMIN": 0.3, "FMAX": 20, "REJECT": False}
TABLES = {"CURVES": "TEMPORARY_OUTPUT", "CRITERIA": "TEMPORARY_OUTPUT"}


def two_peaks(frequency_hz):
    return np.maximum(bump(frequency_hz, 1.5, 3.5, 0.1), bump(frequency_hz, 7, 6, 0.1))


@pytest.fixture(scope="module")
def survey(tmp_path_factory):
    """A at 3 Hz, B with two peaks, C on rock, and T with its position in its header."""
    folder = tmp_path_factory.mktemp("rumore è")
    (folder / "A.mseed").write_bytes(noise.miniseed(noise.over_a_layer(3), ("EHZ", "EH1", "EH2")))
    (folder / "B.mseed").write_bytes(noise.miniseed(noise.shaped(two_peaks)))
    (folder / "C.saf").write_text(noise.saf(noise.shaped(minutes=10)))
    (folder / "T.dat").write_text(noise.tromino(noise.over_a_layer(6, minutes=10)), "cp1252")
    return str(folder)


@pytest.mark.shared
@pytest.mark.parametrize(("horizontal", "name"), [(0, "squared_average"), (1, "geometric_mean")])
def test_the_real_recordings_agree_with_hvsrpy(horizontal, name):
    found = run("hvsr", INPUT_FOLDER=str(HVSR / "recordings"), HORIZONTAL=horizontal, **CASE, **TABLES)
    stations, curves = found.by_id(), found.rows("CURVES")
    cases = [row for row in read_csv(SHARED / "cases/hvsr/expected.csv") if row["horizontals"] == name]
    assert len(stations) == len(cases) == 7
    for case in cases:
        (station,) = (row for site, row in stations.items() if case["file"].startswith((f"{site}.", f"{site}_[")))
        assert (station["status"], station["n_kept"]) == ("ok", int(case["windows"]))
        highest = max((row for row in curves if row["site_id"] == station["site_id"]), key=lambda row: row["hv"])
        assert highest["hv"] == pytest.approx(float(case["A0"]), rel=0.04)
        if case["file"].lower().startswith(("ut", "mt")):
            assert station["f0_hz"] == pytest.approx(float(case["f0_hz"]), rel=0.02)
            assert station["a0"] == pytest.approx(float(case["A0"]), rel=0.04)
            assert station["sesame"][:7] == f"{case['sesame_reliability']} {case['sesame_clarity'][:3]}"


@pytest.mark.shared
@pytest.mark.parametrize(("record", "curve"), [("C50", "c050"), ("C150", "c150")])
def test_the_curves_agree_with_geopsys(record, curve):
    found = run("hvsr", INPUT=str(HVSR / f"recordings/UT.STN11.A2_{record}.miniseed"), **CASE, **TABLES)
    theirs = np.loadtxt(HVSR / f"geopsy/UT_STN11_{curve}.hv").T
    frequency_hz, mean = np.array([(row["freq_hz"], row["hv"]) for row in found.rows("CURVES")]).T
    assert mean == pytest.approx(np.interp(frequency_hz, theirs[0], theirs[1]), rel=0.03)
    assert frequency_hz[[0, -1]] == pytest.approx((0.3, 20), rel=0.012)


@pytest.mark.shared
def test_finished_curves_and_the_default_settings(tmp_path):
    found = run("hvsr", INPUT_FOLDER=str(HVSR), PAGES=str(tmp_path / "pages.pdf"))
    stations = found.by_id()
    geopsy, grilla = stations["UT_STN11_c050"], stations["sito_06"]
    assert (geopsy["f0_hz"], geopsy["a0"]) == pytest.approx((0.707604, 4.33723), rel=1e-3)  # its own header
    assert (geopsy["n_kept"], geopsy["window_s"], geopsy["reliable"]) == (30, 59.99, 1)
    assert (grilla["f0_hz"], grilla["reliable"], grilla["sesame"][:2]) == (pytest.approx(0.412, abs=1e-3), None, "??")
    assert stations["UT.STN11.A2_C50"]["f0_hz"] == pytest.approx(0.7052, rel=0.03)
    assert stations["SampleHVSRSite05"]["f0_hz"] == pytest.approx(2.9959, rel=0.03)
    tromino, windy = stations["example_tromino_data"], stations["SampleHVSRSite08"]
    assert (tromino["clear"], tromino["reliable"]) == (0, 0)  # a doubtful rise, under a one-sided peak
    assert (windy["f0_hz"], "as in wind" in windy["notes"]) == (pytest.approx(3.096, rel=0.03), True)  # hvsrpy's
    assert pdf_text(found["PAGES"]).count("Rapporto spettrale") == len(stations) == 10


def test_a_folder_becomes_stations_with_curves_criteria_and_pages(survey, tmp_path):
    sites = points([(0, 0), (100, 0), (200, 0), (300, 0)], site_id=["c", "A", "B", "Z $1$"], owner=list("wxyz"))
    found = run("hvsr", INPUT_FOLDER=survey, SITES=sites, PAGES=str(tmp_path / "pages.pdf"), **TABLES)
    a, b, c, t, z = found.rows()
    assert [row["site_id"] for row in (a, b, c, t, z)] == ["A", "B", "c", "T", "Z $1$"]
    assert [row["owner"] for row in (a, b, c, t, z)] == ["x", "y", "w", None, "z"]
    assert (a["f0_hz"], b["f0_hz"], b["f1_hz"], t["f0_hz"]) == pytest.approx((3, 1.5, 7, 6), rel=0.03)
    assert (a["reliable"], a["clear"], a["sesame"], a["n_windows"], a["window_s"]) == (1, 1, "111 111111", 30, 40)
    assert (a["azim_deg"], b["azim_deg"] is None) == (None, False)  # axes 1 and 2 point anywhere
    assert (c["f0_hz"], c["a0"], c["clear"], c["status"]) == (0, None, 0, "ok")
    assert (z["f0_hz"], z["status"].startswith("hvsr: no recording")) == (None, True)
    assert a["shape"].equals(at(100, 0))
    assert (t["shape"].x, t["shape"].y) == pytest.approx((254_000, 4_923_170), abs=30)  # 11.91° E, 44.42° N in UTM 33N
    assert found["OUTPUT"].renderer().type() == "RuleRenderer"

    curve = [row for row in found.rows("CURVES") if row["site_id"] == "A"]
    assert max(row["hv"] for row in curve) == pytest.approx(a["a0"], rel=0.01)
    assert all(row["hv_low"] < row["hv"] < row["hv_high"] for row in curve)
    criteria = {row["criterion"]: row for row in found.rows("CRITERIA") if row["site_id"] == "A"}
    assert len(criteria) == 12
    assert (criteria["R1"]["threshold"], criteria["C3"]["value"], criteria["C3"]["met"]) == (0.25, a["a0"], 1)
    assert criteria["R2"]["value"] == pytest.approx(40 * a["n_kept"] * a["f0_hz"], rel=1e-4)
    text = pdf_text(found["PAGES"])
    assert all(text.count(title) == 4 for title in ("H/V medio", "tre componenti", "nel tempo", "per direzione"))
    assert f"f0 = {a['f0_hz']:.2f}".replace(".", ",") in text
    assert "Nessun picco" in text


def test_the_user_chooses_a_band_or_f0_and_gives_the_output_back(survey):
    first = run("hvsr", INPUT_FOLDER=survey, SITES=points(lattice(2, 100.0), site_id=list("ABCT")))["OUTPUT"]
    first.startEditing()
    for feature, field, value in ((1, "f0_set_hz", 0), (2, "fmin_hz", 4), (3, "f0_set_hz", 2.5), (4, "fmax_hz", 0.1)):
        first.changeAttributeValue(feature, first.fields().indexOf(field), value)
    first.commitChanges()
    a, b, c, t = run("hvsr", INPUT_FOLDER=survey, SITES=first).rows()
    assert (a["f0_hz"], b["f0_hz"], b["f1_hz"], c["f0_hz"]) == (0, pytest.approx(7, rel=0.03), None, 2.5)
    assert (c["clear"], c["notes"].count("hvsr:"), "the user's choice" in c["notes"]) == (0, 1, True)
    assert (t["f0_hz"], "its band is 0.2 to 0.1 Hz" in t["status"]) == (None, True)


def test_an_f0_that_sites_had_is_not_replaced_in_silence(survey):
    found = run("hvsr", INPUT_FOLDER=survey, SITES=points([(0, 0), (9, 9)], site_id=["A", "B"], f0_hz=[3.0, 7.0]))
    assert "another f0_hz at B," in found.warnings


def test_positions_come_from_the_site_and_else_from_the_header(survey):
    alone = run("hvsr", INPUT_FOLDER=survey)
    assert alone["OUTPUT"].crs().authid() == "EPSG:4326"
    assert alone.by_id()["T"]["shape"].coords[0] == pytest.approx((11.91, 44.42))
    assert (alone.by_id()["A"]["status"], "no position" in alone.by_id()["A"]["notes"]) == ("ok", True)
    moved = run("hvsr", INPUT=f"{survey}/T.dat", SITES=points([(0, 0)], site_id=["T"])).rows()[0]
    assert (moved["shape"].equals(at(0, 0)), "its header puts it 6," in moved["notes"]) == (True, True)
    unplaced = layer([MultiPoint([at(0, 0)]), None], site_id=["A", "T"], status=["ok", "importtable: no position"])
    filled = run("hvsr", INPUT_FOLDER=survey, SITES=unplaced).by_id()["T"]
    assert (filled["status"], filled["shape"].geom_type) == ("ok", "MultiPoint")
    table = run("hvsr", INPUT_FOLDER=survey, SITES=layer(site_id=["B"], fmin_hz=["4,5"]))
    assert table.by_id()["B"]["f0_hz"] == pytest.approx(7, rel=0.03)
    assert "SITES has no positions" in table.warnings


def test_two_recordings_of_a_site_and_one_of_two_sites(survey, tmp_path):
    sites = points(lattice(2, 9.0), site_id=["ST1", "C", "C", "via Roma"], file=[None] * 3 + [r"C:\HV\T.dat"])
    rows = run("hvsr", INPUT_FOLDER=survey, SITES=sites).rows()
    assert [row["site_id"] for row in rows] == [
        "A",
        "B",
        "C",
        "via Roma",
        "ST1",
        "C",
        "C",
    ]  # A and B share the code ST1
    assert "it fits 2 rows of SITES" in rows[2]["status"]
    for name in ("HV1_a.mseed", "HV1_b.mseed"):
        shutil.copy(f"{survey}/{name[4].upper()}.mseed", tmp_path / name)
    twice = run("hvsr", INPUT_FOLDER=str(tmp_path), SITES=points([(0, 0)], site_id=["HV1"]))
    assert ["one of 2 recordings of site HV1" in row["notes"] for row in twice.rows()] == [True, True]
    assert "disagree on f0" in run("resonance", INPUT=twice["OUTPUT"], **MAPS).warnings


def test_one_recording_is_added_to_a_finished_survey(survey):
    sites = points(lattice(2, 99.0), site_id=list("ABXY"), f0_hz=[None, None, 4.0, 4.0], f0_set_hz=[None] * 3 + [2.0])
    first = run("hvsr", INPUT=f"{survey}/A.mseed", SITES=sites, FMAX=60)
    second = run("hvsr", INPUT=f"{survey}/B.mseed", SITES=first["OUTPUT"]).by_id()
    assert [second[name]["f0_hz"] for name in "ABXY"] == pytest.approx([3, 1.5, 4, 2], rel=0.03)
    assert {**second["A"], "shape": None} == {**first.by_id()["A"], "shape": None}
    assert "f0_set_hz is not yet the f0 of Y" in run("resonance", INPUT=sites).warnings


def test_a_faulty_station_gets_a_status_and_the_rest_go_on(tmp_path):
    samples = noise.over_a_layer(3, minutes=10)
    whole = noise.miniseed(samples)
    gapped = noise.miniseed(samples[:, :25_000]) + noise.miniseed(samples[:, 27_000:], late_s=270)
    cases = {
        "dead": (noise.miniseed(samples * [[0], [1], [1]]), "channel EHZ is dead"),
        "clipped": (noise.miniseed(samples.clip(-2000, 2000)), "is clipped"),
        "missing": (noise.miniseed(samples[:2]), "a component is missing"),
        "short": (noise.miniseed(samples[:, :4000]), "too short"),
        "cut": (whole[: len(whole) // 2 + 100], "truncated"),
        "empty": (b"", "it is empty"),
        "gapped": (gapped, "ok"),
        "whole": (whole, "ok"),
    }
    for name, (content, _) in cases.items():
        (tmp_path / f"{name}.mseed").write_bytes(content)
    stations = run("hvsr", INPUT_FOLDER=str(tmp_path), **TABLES).by_id()
    for name, (_, status) in cases.items():
        assert status in stations[name]["status"]
        assert stations[name]["f0_hz"] == (pytest.approx(3, rel=0.03) if status == "ok" else None)
    assert "gaps in the record: 1" in stations["gapped"]["notes"]
    assert "truncated" in refusal("hvsr", INPUT=str(tmp_path / "cut.mseed"))
    lone = run("hvsr", INPUT=str(tmp_path / "dead.mseed"), PAGES=str(tmp_path / "none.pdf"), **TABLES)
    assert (lone.rows("CURVES"), lone.rows("CRITERIA")) == ([], [])


def test_wrong_parameters_stop_the_run(survey, tmp_path):
    assert "either a file" in refusal("hvsr")
    assert "no such file" in refusal("hvsr", INPUT=str(tmp_path / "none.saf"))
    assert "well above FMIN" in refusal("hvsr", INPUT_FOLDER=survey, FMIN=5, FMAX=2)
    assert "LTA" in refusal("hvsr", INPUT_FOLDER=survey, STA=9, LTA=6)
    assert "no field 'site_id'" in refusal("hvsr", INPUT_FOLDER=survey, SITES=layer([at(0, 0)], nome=["A"]))
    (tmp_path / "notes.txt").write_text("misure del 3 marzo")
    assert "There is no recording" in refusal("hvsr", INPUT_FOLDER=str(tmp_path))


def test_a_cancelled_run_writes_nothing(survey, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: feedback.cancel() if percent > 40 else None)
    assert "Cancelled" in refusal("hvsr", feedback=feedback, INPUT_FOLDER=survey, OUTPUT=str(tmp_path / "out.gpkg"))
    assert not list(tmp_path.iterdir())


def test_the_stations_chain_into_mops_in_a_model_and_into_the_study(survey, tmp_path):
    xy = lattice(2, 400.0)
    sites, velocities = points(xy, site_id=list("ABCT")), points(xy, vs30_ms=[250.0] * 4)
    model = QgsProcessingModelAlgorithm()
    for name, values in (
        ("hvsr", {"INPUT_FOLDER": survey, "SITES": sites}),
        ("mops", {"VS30": velocities, "HVSR": Source.fromChildOutput("hvsr", "OUTPUT")}),
    ):
        child = QgsProcessingModelChildAlgorithm(f"microzona:{name}")
        child.setChildId(name)
        for key, value in values.items():
            child.addParameterSources(key, [value if isinstance(value, Source) else Source.fromStaticValue(value)])
        model.addChildAlgorithm(child)
    model.childAlgorithm("mops").addParameterSources("OUTPUT", [Source.fromStaticValue(str(tmp_path / "mops.gpkg"))])
    import processing

    processing.run(model, {})
    zones = QgsVectorLayer(str(tmp_path / "mops.gpkg"))
    assert zones.uniqueValues(zones.fields().indexOf("f0_class")) == {"1 - 2", "2 - 8", "no peak"}

    stations = run("hvsr", INPUT_FOLDER=survey, SITES=sites, OUTPUT=str(tmp_path / "stations.shp"))["OUTPUT"]
    run("study", VS_SITES=velocities, HVSR=stations, AG=0.2, MAGNITUDE=6, FOLDER=str(tmp_path / "study"))
    assert QgsVectorLayer(f"{tmp_path}/study/study.gpkg|layername=hvsr").featureCount() == 4


XY = lattice(3, 500.0)
F0_HZ = [0.5, 1.0, 2.0, 2.5, 4.0, 5.0, 0.0, None, 3.0]
MAPS = {"DEPTH": "TEMPORARY_OUTPUT", "STOREYS": "TEMPORARY_OUTPUT", "CELL_SIZE": 10}


@pytest.fixture
def stations():
    return points(XY, f0_hz=F0_HZ, reliable=[1] * 8 + [0], vs=[400.0, None] + [200.0] * 7)


def test_the_depth_from_a_velocity_and_the_storeys(stations):
    found = run("resonance", INPUT=stations, VS=300, **MAPS)
    rows = found.rows()
    assert [row["cover_m"] for row in rows] == [150, 75, 37.5, 30, 18.75, 15, None, None, None]
    storeys = [(row["storey_min"], row["storeys"], row["storey_max"]) for row in rows]
    assert storeys == [
        (16, 20, 26),
        (8, 10, 13),
        (4, 5, 6),
        (4, 4, 5),
        (2, 2, 3),
        (2, 2, 2),
        (0, 0, 0),
        *[(None,) * 3] * 2,
    ]
    assert [row["status"] for row in rows[6:]] == ["ok", "resonance: no f0", "resonance: its peak is not reliable"]
    assert sample(found["DEPTH"], XY[:7]) == pytest.approx(
        [150, 75, 37.5, 30, 18.75, 15, np.nan], rel=0.03, nan_ok=True
    )
    assert sample(found["STOREYS"], XY[[1, 2, 3, 5, 6]]).tolist() == [10, 5, 4, 2, 0]
    by_field = run("resonance", INPUT=stations, VS=300, VS_FIELD="vs").rows()
    assert [row["cover_m"] for row in by_field[:3]] == [200, None, 25]
    assert "vs must be a velocity" in by_field[1]["status"]
    again = run("resonance", INPUT=found["OUTPUT"], **MAPS)
    assert (again.rows()[0]["cover_m"], again.rows()[0]["storeys"], "DEPTH" in again) == (None, 20, False)


def test_the_depth_from_a_law_fitted_to_boreholes(stations, tmp_path):
    f0_hz = np.array([1.0, 2.0, 2.5, 4.0])
    boreholes = points([*XY[1:5] + 20, XY[8], (250, 250)], h_m=np.append(96 * f0_hz**-1.388, [500, 500]))
    found = run("resonance", INPUT=stations, BOREHOLES=boreholes, PLOT=str(tmp_path / "law.pdf"))
    rows = found.rows()
    assert [rows[0][name] for name in ("cover_low", "cover_m", "cover_high")] == pytest.approx(
        [96 * 2**1.388] * 3, 1e-4
    )
    assert rows[0]["cover_src"] == "H = 96·f0^-1.388, from 4 boreholes"
    assert ["extrapolated" in (row["notes"] or "") for row in rows[:6]] == [True, False, False, False, False, True]
    assert "(PAIR_DISTANCE): S4, S5" in found.warnings
    assert "4 sondaggi" in pdf_text(found["PLOT"])
    assert run("resonance", INPUT=stations, LAW_A=96, LAW_B=-1.388).rows()[0]["cover_m"] == rows[0]["cover_m"]


def test_what_gives_no_depth_is_refused(stations):
    assert "only one" in refusal("resonance", INPUT=stations, VS=300, LAW_A=96, LAW_B=-1.4)
    assert "both LAW_A and LAW_B" in refusal("resonance", INPUT=stations, LAW_A=96)
    assert "There are 2" in refusal("resonance", INPUT=stations, BOREHOLES=points(XY[:2], h_m=[90.0, 40.0]))
    assert "exponent" in refusal("resonance", INPUT=stations, BOREHOLES=points(XY[:3], h_m=[10.0, 20.0, 30.0]))
    flat = points([(0, 0)], f0_hz=[0.0])
    assert "There are 0" in refusal("resonance", INPUT=flat, BOREHOLES=points(XY[:3], h_m=[10.0, 20.0, 30.0]))


def test_a_peak_outside_the_band_gives_no_depth():
    stations = points([(0, 0), (100, 0)], f0_hz=[1.0, 34.0])
    assert [row["cover_m"] for row in run("resonance", INPUT=stations, VS=300).rows()] == [75, None]
    assert run("resonance", INPUT=stations, VS=340, F0_MAX=40).rows()[1]["cover_m"] == 2.5
