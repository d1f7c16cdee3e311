import numpy as np
import pytest

from shaking import at2, knet, quake, two_columns
from support import SHARED, at, layer, pdf_text, points, read_csv, rectangle, refusal, rows, run

CASE, MOTIONS = SHARED / "cases/site_response", SHARED / "data/motions"
FACTORS = ("fa_pga", "fa_si1", "fa_si2", "fa_si3", "fa_0105", "fa_0408", "fa_0711")
TABLES = dict.fromkeys(("SPECTRA", "TRANSFER", "PROFILES", "RUNS"), "TEMPORARY_OUTPUT")


def case(motion, **parameters):
    sites = points([(0, 0)], site_id=["P1"])
    return run("siteresponse", SITES=sites, LAYERS=str(CASE / "layers.csv"), MOTIONS=str(motion), **parameters)


def ground(*covers, base_ms=900.0, **columns):
    """Sites 100 m apart, each with one layer of this thickness and Vs."""
    names = columns.pop("site_id", [f"S{number}" for number in range(len(covers))])
    of_layers = {name: columns.pop(name) for name in ("curves", "damping", "gamma_knm3") if name in columns}
    return {
        "SITES": points([(100 * number + 50, 50) for number in range(len(covers))], site_id=names, **columns),
        "LAYERS": layer(
            site_id=np.repeat(names, 2),
            thick_m=[value for h_m, _ in covers for value in (float(h_m), None)],
            vs_ms=[value for _, vs_ms in covers for value in (float(vs_ms), base_ms)],
            **of_layers,
        ),
    }


@pytest.fixture(scope="module")
def records(tmp_path_factory):
    folder = tmp_path_factory.mktemp("accelerogrammi è")
    for seed in range(9):
        (folder / f"{seed}.AT2").write_text(at2(quake(seed, 0.05 + 0.01 * seed, 10, 1.5 + seed / 2)))
    return folder


@pytest.mark.shared
@pytest.mark.parametrize("name", ["B-BAG270.AT2", "G01230.AT2"])
def test_the_case_agrees_with_pystrata(name):
    found = case(MOTIONS / "peer" / name, SPECTRA="TEMPORARY_OUTPUT")
    (site,), spectra = found.rows(), found.rows("SPECTRA")
    (expected,) = (row for row in read_csv(CASE / "expected.csv") if row["motion"] == name)
    for field in ("pga_g", "fa_pga", "fa_si1", "fa_si2", "strain_pct"):
        print(f"{name} {field}: {site[field] / float(expected[field]) - 1:+.1%}")
        assert site[field] == pytest.approx(float(expected[field]), rel=0.03)
    assert (site["converged"], site["flagged"], site["screening"], site["soft_base"]) == (1, 0, 0, 1)
    theirs = read_csv(CASE / "expected_spectra.csv")
    for field, column in (("input_g", f"{name}_input"), ("sa_g", f"{name}_surface")):
        period_s, sa_g = (np.array([float(row[each]) for row in theirs]) for each in ("period_s", column))
        ours = np.interp(period_s, *([row[each] for row in spectra] for each in ("period_s", field)))
        assert np.median(np.abs(ours / sa_g - 1)[period_s <= 4]) < 0.01


@pytest.mark.shared
@pytest.mark.parametrize("name", ["B-CTR000.AT2", "TCU138-W.AT2", "GIL067.AT2"])
def test_a_strain_over_1_per_cent_is_flagged(name):
    found = case(MOTIONS / "peer" / name)
    (site,) = found.rows()
    assert (site["flagged"], site["status"]) == (1, "ok")
    assert site["strain_pct"] > 1
    assert "STRAIN OVER 1 %" in site["notes"]
    assert "STRAIN OVER 1 %" in found.warnings


@pytest.mark.shared
def test_every_real_record_runs_and_converges():
    sites = points([(0, 0)], site_id=["P1"])
    found = run(
        "siteresponse",
        SITES=sites,
        LAYERS=str(CASE / "layers.csv"),
        MOTIONS_FOLDER=str(MOTIONS),
        MOTION_UNIT=1,
        **TABLES,
    )
    assert len(found.rows("RUNS")) == 11
    assert all(row["converged"] and 0.001 < row["input_g"] < 0.51 for row in found.rows("RUNS"))
    spectrum = MOTIONS / "itaca/IT.ARL..HGE.D.20140120.071240.C.SA.ASC"
    assert f"{spectrum.name}: it is a spectrum" in refusal("siteresponse", **ground((10, 200)), MOTIONS=str(spectrum))


def test_the_transfer_function_is_the_closed_form(records):
    given = ground((25, 200), curves=["linear", None], damping=[0.05, 0.0], gamma_knm3=[18.0, 22.0])
    found = run("siteresponse", **given, MOTIONS=str(records / "0.AT2"), **TABLES)
    frequency_hz, ours = np.transpose([(row["freq_hz"], row["tf"]) for row in found.rows("TRANSFER")])
    velocity = 200 * (np.sqrt(1 - 0.05**2) + 0.05j)
    angle = 2 * np.pi * frequency_hz * 25 / velocity
    assert ours == pytest.approx(np.abs(1 / (np.cos(angle) + 1j * 18 * velocity / 22 / 900 * np.sin(angle))), rel=1e-3)


def test_seven_records_are_chosen_scaled_and_averaged(records, tmp_path):
    given = ground((15, 200), (30, 300), site_id=["<b>$a$", "B"])
    found = run(
        "siteresponse", **given, MOTIONS_FOLDER=str(records), SCALE_TO=0.15, PAGES=str(tmp_path / "a.pdf"), **TABLES
    )
    site, runs = found.by_id()["B"], [row for row in found.rows("RUNS") if row["site_id"] == "B"]
    assert site["n_motions"] == len(runs) == 7
    assert [row["scale"] * (0.05 + 0.01 * int(row["motion"][0])) for row in runs] == pytest.approx([0.15] * 7)
    for name in FACTORS:
        each = [row[name] for row in runs]
        assert (site[name], site[f"sd{name[2:]}"]) == pytest.approx((np.mean(each), np.std(each, ddof=1)))
    spectra = [row for row in found.rows("SPECTRA") if row["site_id"] == "B"]
    ratios = [row["input_g"] / row["target_g"] for row in spectra if 0.15 <= row["period_s"] <= 2]
    assert (site["fit_min"], site["fit_max"]) == pytest.approx((min(ratios), max(ratios)))
    assert next(row["target_g"] for row in spectra if row["period_s"] == 0.2) == pytest.approx(0.15 * 2.70745)
    assert spectra[0]["sa_g"] == pytest.approx(site["pga_g"]) == spectra[0]["abs_g"]
    assert spectra[-1]["abs_g"] > spectra[-1]["sa_g"]
    top, *below = (row for row in found.rows("PROFILES") if row["site_id"] == "B")
    assert (top["pga_g"], sum(row["thick_m"] for row in below)) == pytest.approx((site["pga_g"], 30))
    assert max(row["strain_max"] for row in below) == pytest.approx(site["strain_pct"])
    assert "Risposta sismica locale: <b>$a$" in pdf_text(tmp_path / "a.pdf")


def test_it_chains_after_ntchazard_and_marks_artificial_motions():
    given, island = ground((15, 200)), {"ISLAND_AG": 0.15, "ISLAND_F0": 2.5, "ISLAND_TCSTAR": 0.3}
    rock, soil = (
        run("ntchazard", INPUT=given["SITES"], SUBSOIL=each, SPECTRA="TEMPORARY_OUTPUT", **island) for each in (0, 2)
    )
    (site,) = run("siteresponse", **{**given, "SITES": rock["OUTPUT"]}, TARGET=rock["SPECTRA"]).rows()
    assert (site["screening"], site["compatible"], site["input_g"]) == (1, 1, pytest.approx(0.15))
    assert "SCREENING ONLY" in site["notes"]
    assert "counted twice" not in site["notes"]
    (twice,) = run("siteresponse", **given, TARGET=soil["SPECTRA"]).rows()
    assert "counted twice" in twice["notes"]
    assert (site["off_target"], twice["off_target"]) == (0, 1)


def test_each_site_takes_its_own_target_or_pga(records):
    period_s, given = np.linspace(0, 4, 41), ground(*[(10, 250)] * 3, ag_g=[0.1, 0.2, None])
    shape = np.interp(period_s, (0, 0.2, 1, 4), (1, 2.5, 0.6, 0.05))
    target = layer(
        site_id=["S0"] * 41 + ["S1"] * 41, period_s=np.tile(period_s, 2), se_g=np.outer((0.05, 0.1), shape).ravel()
    )
    for action in ({"TARGET": target}, {"SCALE_TO_FIELD": "ag_g"}):
        weak, strong, neither = run("siteresponse", **given, MOTIONS_FOLDER=str(records), **action).rows()
        assert strong["input_g"] == pytest.approx(2 * weak["input_g"])
        assert (neither["fa_pga"], neither["status"] == "ok") == (None, False)


def test_a_soft_base_is_told_and_can_be_extended(records):
    given = {**ground((20, 200), base_ms=300.0), "MOTIONS": str(records / "3.AT2")}
    (soft,), extended = run("siteresponse", **given).rows(), run("siteresponse", **given, BEDROCK_DEPTH=60, **TABLES)
    assert (soft["soft_base"], extended.rows()[0]["soft_base"]) == (1, 0)
    assert "ends in soft ground, of 300 m/s" in soft["notes"]
    assert sum(row["thick_m"] or 0 for row in extended.rows("PROFILES")) == pytest.approx(60)
    assert extended.rows()[0]["fa_si2"] > soft["fa_si2"]


def test_the_resonance_is_compared_with_the_measured_one(records):
    given = ground(*[(25, 200)] * 5, f0_hz=[2.1, None, None, None, None])
    stations = points([(160, 50), (260, 50), (350, 50)], f0_hz=[1.0, 0.0, 9.0], reliable=[1, 1, 0])
    found = run("siteresponse", **given, MOTIONS=str(records / "0.AT2"), HVSR=stations, HVSR_DISTANCE=30).rows()
    assert [site["f0_calc_hz"] for site in found] == pytest.approx([2] * 5, rel=0.02)
    assert [(site["f0_meas_hz"], site["f0_misfit"]) for site in found] == [
        (2.1, 0),
        (1, 1),
        (0, 1),
        *[(None, None)] * 2,
    ]


def test_the_users_curves_are_used(records):
    own = layer(
        curves=["Argilla 1", None, None], strain_pct=[1e-4, 2e-4, 3e-3], g_ratio=[1, 0.9, 0.81], damp_pct=[1.0, 4, 5]
    )
    motion = {"MOTIONS": str(records / "8.AT2"), "SOIL_CURVES": own}
    found = run(
        "siteresponse", **ground((10, 200), (10, 200), curves=["argilla-1", None, "sabbia", None]), **motion, **TABLES
    )
    assert (found.rows("PROFILES")[-1]["g_ratio"], found.rows("PROFILES")[-1]["damp_pct"]) == pytest.approx((0.81, 5))
    assert "passes the last point" in found.rows()[0]["notes"]
    assert "'sabbia', which are not known" in found.rows()[1]["status"]
    motion["SOIL_CURVES"] = layer(curves=["a"] * 2, strain_pct=[1e-4, 1], g_ratio=[100.0, 10], damp_pct=[1.0, 20])
    assert "curves 'a': G/G0 must start near 1" in refusal("siteresponse", **ground((10, 200)), **motion)
    for strain_pct, g_ratio, cause in (
        ([5e-3, 5e-2, 0.1], [1, 0.062, 0.4], "rises again"),
        ([1e-6, 1e-4, 1e-3], [1, 0.95, 0.58], "in per cent"),
    ):
        motion["SOIL_CURVES"] = layer(curves=["a"] * 3, strain_pct=strain_pct, g_ratio=g_ratio, damp_pct=[1.0, 2, 8])
        assert cause in refusal("siteresponse", **ground((10, 200)), **motion)


def test_monte_carlo_is_seeded_and_the_same_among_other_sites(records):
    def spread(given, **more):
        site = run("siteresponse", **given, MOTIONS=str(records / "0.AT2"), REALISATIONS=20, **more).by_id()["A"]
        return [site[f"p{rank}_si1"] for rank in (16, 50, 84)], site["fa_si1"]

    (low, median, high), plain = alone = spread(ground((15, 200), site_id=["A"]))
    assert low < median < high
    assert median == pytest.approx(plain, rel=0.15)
    assert spread(ground((9, 150), (15, 200), site_id=["B", "A"])) == alone
    assert spread(ground((15, 200), site_id=["A"]), SEED=2) != alone
    still = spread(ground((15, 200), site_id=["A"]), SIGMA_VS=0, SIGMA_THICKNESS=0, SIGMA_CURVES=0)
    assert still[0] == pytest.approx([plain] * 3)


def test_what_stops_a_run(tmp_path):
    given = ground((10, 200))
    (tmp_path / "a.txt").write_text(two_columns(quake()))
    assert "Give the shaking" in refusal("siteresponse", **given)
    assert "m/s²" in refusal("siteresponse", **given, SCALE_TO=2.1)
    assert "a.txt: it does not state its unit" in refusal("siteresponse", **given, MOTIONS=str(tmp_path / "a.txt"))
    assert "damping = 5" in refusal("siteresponse", **ground((10, 200), damping=[5.0, 1.0]), SCALE_TO=0.1)


def test_a_site_outside_the_table_still_gets_its_response(records):
    given = ground((30, 110), (30, 300))
    sites = run("amplification", INPUT=run("vsprofile", **given)["OUTPUT"])
    assert sites.rows()[0]["status"] != "ok"
    found = run("siteresponse", **{**given, "SITES": sites["OUTPUT"]}, MOTIONS=str(records / "0.AT2")).rows()
    assert [(site["status"], site["fa_source"]) for site in found] == [
        ("ok", "1D site response, equivalent linear")
    ] * 2


@pytest.fixture(scope="module")
def verticals(records):
    given = ground((10, 200), (6, 70), (15, 250), (10, 200), (10, 200))
    return run("siteresponse", **given, MOTIONS=str(records / "1.AT2"), SCALE_TO=0.3, SPECTRA="TEMPORARY_OUTPUT")


def zones():
    """2001 lies in two places, 2003 has no vertical, and the fourth site is on ground that is not assessed."""
    shapes = [rectangle(100 * number, 0, 100 * number + 100, 100) for number in (0, 1, 2, 3, 5)]
    table = {"fa_pga": [1.5, 3.0, 1.5, None, 1.2], "fa_si1": [1.8, 1.7, 1.8, None, 1.3]}
    source = ["Tabella; nearest"] * 3 + [None, "Tabella; nearest"]
    return layer(shapes, tipo_z=[2001, 2002, 2001, None, 2003], **table, fa_source=source)


def test_a_zone_takes_the_means_of_its_verticals(verticals):
    found = run(
        "zoneresponse",
        MOPS=zones(),
        INPUT=verticals["OUTPUT"],
        SITE_SPECTRA=verticals["SPECTRA"],
        SPECTRA="TEMPORARY_OUTPUT",
    )
    sites, (first, soft, second, unknown, without) = verticals.rows(), found.rows()
    for name in FACTORS:
        assert first[name] == second[name] == pytest.approx((sites[0][name] + sites[2][name]) / 2)
    assert (first["tab_pga"], first["ms_level"], first["verticals"], first["flagged"]) == (1.5, 3, "S0, S2", 0)
    assert (soft["flagged"], soft["fa_source"], soft["tab_source"]) == (1, sites[1]["fa_source"], "Tabella; nearest")
    assert (without["fa_pga"], without["fa_0105"], without["n_vert"], unknown["fa_pga"]) == (1.2, None, 0, None)
    for told in ("left out: S3, S4", "2002. Check their profiles", "strain of 1 %: 2002", "table's factors: 2003"):
        assert told in found.warnings
    own = {name: [row["sa_g"] for row in verticals.rows("SPECTRA") if row["site_id"] == name] for name in ("S0", "S2")}
    assert [row["sa_g"] for row in found.rows("SPECTRA") if row["zone"] == "2001"] == pytest.approx(
        np.add(*own.values()) / 2
    )

    again = run("zoneresponse", MOPS=found["OUTPUT"], INPUT=verticals["OUTPUT"], SKIP_FLAGGED=True).rows()
    assert again[0] == first
    assert (again[1]["fa_pga"], again[1]["fa_0105"], again[1]["ms_level"]) == (3.0, None, None)
    assert again[1]["fa_source"] == "Tabella; nearest"


def test_a_doubtful_factor_does_not_lower_the_shaking_of_liquefaction(verticals):
    mops = run("zoneresponse", MOPS=zones(), INPUT=verticals["OUTPUT"])
    assert mops.rows()[1]["fa_pga"] < 3
    (site,) = run("surfaceamax", INPUT=points([(150, 50)]), MOPS=mops["OUTPUT"], AG=0.2).rows()
    assert site["amax_g"] == pytest.approx(0.6)
    assert "marked flagged" in site["notes"]


def test_the_spectra_of_another_run_are_refused(verticals, records):
    given = ground((10, 200), (6, 70), (15, 250))
    other = run("siteresponse", **given, MOTIONS=str(records / "1.AT2"), SPECTRA="TEMPORARY_OUTPUT")["SPECTRA"]
    inputs = {"MOPS": zones(), "INPUT": verticals["OUTPUT"], "SPECTRA": "TEMPORARY_OUTPUT"}
    assert "the same run" in refusal("zoneresponse", **inputs, SITE_SPECTRA=other)


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ({"site_id": ["S0", "S 0", "S0", "S1"]}, "'S 0', which is nearly its own"),
        ({"site_id": ["S0", None, None, "S1"]}, "row 2 follows its layers but has no id"),
        ({"top_m": [10.0, 0.0, 30.0, 0.0]}, "out of order"),
        ({"pi": [0.35, None, None, None]}, "in per cent"),
    ],
)
def test_a_profile_that_lost_a_row_or_its_order_has_no_result(records, columns, cause):
    given = {"site_id": ["S0"] * 3 + ["S1"], "thick_m": [10.0, 20.0, None, None], "vs_ms": [180.0, 300.0, 900.0, 900.0]}
    sites, layers = points([(0, 0), (9, 9)]), layer(**{**given, **columns})
    spoiled, whole = run("siteresponse", SITES=sites, LAYERS=layers, MOTIONS=str(records / "0.AT2")).rows()
    assert cause in spoiled["status"]
    assert whole["status"] == "ok"


def test_table_factors_never_pass_for_level_3():
    sites = layer([at(50, 50)], site_id=["A"], fa_pga=[1.5])
    assert "Give the output of Site response" in refusal("zoneresponse", MOPS=zones(), INPUT=sites)


def test_the_sheets_show_level_3_with_its_source(verticals, tmp_path):
    mops = run("zoneresponse", MOPS=zones(), INPUT=verticals["OUTPUT"])["OUTPUT"]
    run("mapsheets", MOPS=mops, FOLDER=str(tmp_path))
    assert {path.stem[3:] for path in tmp_path.glob("*fa_*.pdf")} == set(FACTORS)
    text = pdf_text(tmp_path / "05_fa_pga.pdf")
    for words in ("terzo livello", "lineare equivalente", "da Tabella; lettura per cella", "oltre l’1 %"):
        assert words in text
    assert rows(f"{tmp_path}/sheets.gpkg|layername=mops")[0]["tab_pga"] == 1.5


def test_verticals_are_left_out_and_counts_are_scaled(tmp_path):
    verticals = {"a.UD": knet(quake(1), "U-D"), "b.AT2": at2(quake(2), component="EHZ")}
    for name, text in {**verticals, "a.NS": knet(quake(pga_g=0.08))}.items():
        (tmp_path / name).write_text(text)
    found = run("siteresponse", **ground((10, 200)), MOTIONS_FOLDER=str(tmp_path), **TABLES)
    assert [(row["motion"], row["input_g"]) for row in found.rows("RUNS")] == [("a.NS", pytest.approx(0.08, rel=1e-3))]
    assert "Left out: a.UD, b.AT2" in found.warnings
    for name in verticals:
        assert "vertical" in refusal("siteresponse", **ground((10, 200)), MOTIONS=str(tmp_path / name))
