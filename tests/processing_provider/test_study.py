import numpy as np
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from grounds import dem_file, elevations, grid_file, scarp
from support import (
    Feedback,
    assert_tiles,
    at,
    band,
    in_background,
    lattice,
    layer,
    pdf_text,
    points,
    readings,
    refusal,
    row_at,
    rows,
    run,
    sheets,
    sounding,
)

XY = lattice(3, 400.0)
SHAKING = {"AG": 0.2, "MAGNITUDE": 6.14, "REPORT": False}


def stored(folder, name):
    return rows(f"{folder}/study.gpkg|layername={name}")


@pytest.fixture
def small():
    """Stiff ground in the east, with one cone in the west, one in the east and one far away."""
    return {
        "VS_SITES": points(XY, vs30_ms=np.where(XY[:, 0] > 500, 500.0, 250.0)),
        "CPT_SITES": points([(0, 400), (800, 400), (6000, 400)], gwt_m=[1.0] * 3),
        "CPT_READINGS": readings(*map(sounding, ("S0", "S1", "S2"))),
        **SHAKING,
    }


def test_the_demo_gives_every_file_and_says_where(demo):
    folder, printed = demo
    assert sheets(folder) == [*range(1, 11), 16]
    assert all((folder / name).is_file() for name in ("study.gpkg", "study.qgz", "relazione.html", "relazione.docx"))
    assert all(
        np.isfinite(band(folder / f"{name}.tif")).any() for name in ("vs30", "lpi", "lpi_probability", "settlement")
    )
    assert "The maps are in" in printed
    assert "100 - done" in printed


def test_the_examples_zones_honour_every_survey(demo):
    folder, _ = demo
    area = stored(folder, "study_area")[0]["shape"]
    for name in ("mops", "liquefaction", "local_effects", "settlement"):
        assert_tiles([row["shape"] for row in stored(folder, name)], area)
    zones, stations, cones = (stored(folder, name) for name in ("mops", "vs_sites", "cpt_sites"))
    assert (len(stations), len(cones), sum(zone["n_sites"] for zone in zones)) == (21, 300, 21)
    assert {zone["n_above"] for zone in zones} == {0}
    for station in stations:
        assert all(
            row_at(zones, station["shape"])[factor] >= station[factor] for factor in ("fa_pga", "fa_si1", "fa_si2")
        )
    effects = stored(folder, "local_effects")
    assert {cone["lpi_class"] for cone in cones} == {0, 1, 2, 3, 4}
    for cone in cones:
        assert cone["amax_g"] == pytest.approx(0.205 * (row_at(zones, cone["shape"])["fa_pga"] or 1.5))
        assert (cone["lpi"] <= 2 and cone["total_cm"] <= 10) or row_at(effects, cone["shape"])["level"] == 3


def test_the_model_agrees_with_the_study_and_loads_its_results_styled(demo, example_inputs, provider, tmp_path):
    model, project, context = provider.algorithm("studymodel"), QgsProject(), QgsProcessingContext()
    context.setProject(project)
    outputs = {each.description(): each.name() for each in model.destinationParameterDefinitions()}
    wanted = {name: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for name in outputs.values()}
    results, succeeded = model.run({**example_inputs, **wanted, outputs["Sheets"]: str(tmp_path)}, context, Feedback())
    assert succeeded
    pairs = {
        "MOPS": "mops",
        "Liquefaction zones": "liquefaction",
        "Local effects": "local_effects",
        "Cone sites": "cpt_sites",
        "Velocity sites": "vs_sites",
    }
    for label, name in pairs.items():
        result = QgsProcessingUtils.mapLayerFromString(results[outputs[label]], context)
        assert result.renderer().type() == "RuleRenderer"
        assert context.layerToLoadOnCompletionDetails(results[outputs[label]]).postProcessor() is not None
        ours, theirs = (
            [{**row, "fid": 0, "shape": row["shape"].wkb} for row in each]
            for each in (rows(result), stored(demo[0], name))
        )
        assert ours == theirs
    for sheet in demo[0].glob("*.pdf"):
        assert sorted(pdf_text(tmp_path / sheet.name).split()) == sorted(pdf_text(sheet).split())


def test_each_cone_takes_the_factor_at_its_place_or_the_tables_largest(small, tmp_path):
    run("study", FOLDER=str(tmp_path), KEEP_PROFILES=True, **small)
    west, east, far = stored(tmp_path, "cpt_sites")
    assert [cone["amax_g"] for cone in (west, east, far)] == pytest.approx([0.3, 0.26, 0.3])
    assert "table's largest" in far["notes"]
    assert west["notes"] is None
    alone = run(
        "liquefactioncpt", SITES=small["CPT_SITES"], READINGS=small["CPT_READINGS"], AMAX=0.26, MAGNITUDE=6.14
    ).rows()[1]
    assert east["lpi"] == pytest.approx(alone["lpi"])
    assert len(stored(tmp_path, "cpt_profiles")) == 600
    assert sheets(tmp_path) == [1, 3, 4, 5, 6, 7, 8, 9, 10]

    # Without the cones, their maps from the earlier run must go.
    run("study", VS_SITES=small["VS_SITES"], FOLDER=str(tmp_path), **SHAKING)
    assert sheets(tmp_path) == [1, 3, 4, 5, 6, 7, 9]
    assert not list(tmp_path.glob("lpi*"))
    assert not QgsVectorLayer(f"{tmp_path}/study.gpkg|layername=liquefaction").isValid()


def test_a_hill_town_in_degrees_with_fields_of_other_names(tmp_path):
    import processing

    sites = layer(
        [at(*place) for place in XY], nome=list("ABCDEFGHI"), spessore=[5.0, 10.0, 15.0] * 3, vs=["300,0"] * 9
    )
    sites = processing.run("native:reprojectlayer", {"INPUT": sites, "TARGET_CRS": "EPSG:4326", "OUTPUT": "memory:"})[
        "OUTPUT"
    ]
    names = {"VS_ID_FIELD": "nome", "H_FIELD": "spessore", "VSH_FIELD": "vs", "F0_FIELD": "picco"}
    run("study", VS_SITES=sites, HVSR=points(XY, picco=["3,5"] * 9), TABLE=1, FOLDER=str(tmp_path), **names, **SHAKING)
    assert {(zone["fa_pga"], zone["f0_class"]) for zone in stored(tmp_path, "mops")} == {
        (factor, "2 - 8") for factor in (1.2, 1.7, 1.9)
    }
    assert sheets(tmp_path) == [1, 2, 4, 5, 6, 7, 9]
    assert "3,50" in pdf_text(tmp_path / "02_frequenze.pdf")


def test_in_the_background_with_layouts_on_the_main_thread(small, provider, tmp_path):
    algorithm = provider.algorithm("study")
    assert not algorithm.flags() & algorithm.Flag.FlagNoThreading
    succeeded, results, _ = in_background("study", {**small, "REPORT": True, "FOLDER": str(tmp_path)})
    assert succeeded
    assert results["FOLDER"] == str(tmp_path)
    assert len(sheets(tmp_path)) == 9
    assert results["DOCX"] == str(next(tmp_path.glob("*.docx")))


@pytest.mark.parametrize("cancel_at", [20, 80, 90])
def test_a_cancelled_study_leaves_the_earlier_one(small, tmp_path, cancel_at):
    for name in ("study.gpkg", "04_mops.pdf", "relazione.docx"):
        (tmp_path / name).write_text("earlier")
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent >= cancel_at and feedback.cancel())
    assert "Cancelled" in refusal("study", feedback=feedback, FOLDER=str(tmp_path), **{**small, "REPORT": True})
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"] * 3


def test_a_study_run_again_on_its_own_sites_takes_the_remedies(small, tmp_path):
    first, second = tmp_path / "first", tmp_path / "second"
    sites, cones = points(XY, vs30_ms=[160.0] + [250.0] * 8), points(XY[:3], gwt_m=[None, 1.0, 1.0])
    run("study", **{**small, "VS_SITES": sites, "CPT_SITES": cones}, FOLDER=str(first))
    (tmp_path / "fuller.csv").write_text("Vs30,150,250\nPGA,1.9,1.5\n")
    earlier = {name: f"{first}/study.gpkg|layername={name.lower()}" for name in ("VS_SITES", "CPT_SITES")}
    run("study", **{**small, **earlier}, TABLE_FILE=str(tmp_path / "fuller.csv"), WATER_DEPTH=1, FOLDER=str(second))
    assert [stored(folder, "vs_sites")[0]["fa_pga"] for folder in (first, second)] == [None, 1.9]
    assert [stored(folder, "cpt_sites")[0]["status"] == "ok" for folder in (first, second)] == [False, True]

    # Printing edited zones into a study's folder leaves its other sheets, and still names the table.
    import processing

    edited = processing.run(
        "native:fixgeometries", {"INPUT": f"{first}/study.gpkg|layername=mops", "OUTPUT": "memory:"}
    )["OUTPUT"]
    run("mapsheets", MOPS=edited, FOLDER=str(first))
    assert 8 in sheets(first)
    assert "edizione superata" in pdf_text(first / "05_fa_pga.pdf")


def test_a_study_that_cannot_go_on_names_the_remedy(small):
    assert "WATER_DEPTH" in refusal("study", **{**small, "CPT_SITES": points(XY[:3])})
    assert "TABLE" in refusal("study", VS_SITES=points(XY, h_m=[10.0] * 9, vsh_ms=[300.0] * 9), **SHAKING)


def test_cones_need_their_readings(small):
    assert "CPT_READINGS" in refusal("study", **{**small, "CPT_READINGS": None})


def test_with_the_grid_each_site_takes_its_own_ag(small, tmp_path):
    surveys, grid, folder = {**small, "AG": None}, grid_file(tmp_path), tmp_path / "study"
    assert all(words in refusal("study", **surveys) for words in ("spettri2008", "give AG"))
    expected = [row["ag_g"] for row in run("ntchazard", INPUT=small["CPT_SITES"], GRID=grid).rows()]
    run("study", FOLDER=str(folder), **surveys)
    cones = stored(folder, "cpt_sites")
    assert len(set(expected)) == 3
    assert [cone["amax_g"] for cone in cones] == pytest.approx(np.multiply(expected, [1.5, 1.3, 1.5]))
    assert stored(folder, "vs_sites")[3]["ag_g"] == expected[0]
    assert "con ag di ogni sito tra" in pdf_text(folder / "08_liquefazione.pdf")
    assert "NTC 2018" in pdf_text(folder / "spettro_di_riferimento.pdf")

    run("study", FOLDER=str(folder), REFERENCE=1, **small)
    assert {cone["ag_g"] for cone in stored(folder, "cpt_sites")} == {0.2}
    assert max(row["se_g"] for row in stored(folder, "reference_spectrum")) == pytest.approx(0.2 * 2.70745)
    assert "0,2 g × FA PGA" in pdf_text(folder / "08_liquefazione.pdf")
    run("study", FOLDER=str(folder), **small)
    assert not (folder / "spettro_di_riferimento.pdf").exists()


def test_a_study_with_wells_a_dem_ranges_and_pages(small, tmp_path):
    more = {
        "CPT_SITES": points([(0, 400), (800, 400), (400, 400)], falda=[1.0, None, None]),
        "WELLS": points([(800, 400)], gwt_m=[3.0]),
        "DEM": dem_file(tmp_path / "dem.tif", elevations(scarp(60, 25), 10, 1200), 10),
    }
    run("study", FOLDER=str(tmp_path), GWT_FIELD="falda", SOUNDING_PAGES=True, WATER_RANGE=1, **{**small, **more})
    cones = stored(tmp_path, "cpt_sites")
    assert [(cone["gwt_m"], cone["gwt_est"]) for cone in cones] == [(1, 0), (3, 1), (2, 1)]
    assert all(cone["lpi_low"] < cone["lpi"] < cone["lpi_high"] for cone in cones)
    assert np.nanmax(band(tmp_path / "water_depth.tif")) == pytest.approx(3, abs=0.1)
    assert "slope over" in row_at(stored(tmp_path, "local_effects"), at(60, 400))["reason"]
    assert pdf_text(tmp_path / "prove_cpt.pdf").count("(stimata)") == 2
    assert "pendio di oltre 15°" in pdf_text(tmp_path / "09_effetti_locali.pdf")
    assert "Non comprende: sabbie asciutte, argille tenere" in pdf_text(tmp_path / "10_cedimenti.pdf")
