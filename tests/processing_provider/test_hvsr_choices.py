"""Which peak, which sensor and which part of a file give a station its f0."""

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

import noise
from noise import bump
from support import SHARED, lattice, pdf_text, points, run

FAULTS = SHARED / "cases/faults/files"


def low_ripple(frequency_hz):
    return 1.45 * (bump(frequency_hz, 0.6, 1.4, 0.2) + bump(frequency_hz, 2.6, 5) - 1)


def test_a_ripple_gives_no_depth_and_is_shown(tmp_path):
    (tmp_path / "A.mseed").write_bytes(noise.miniseed(noise.shaped(low_ripple, minutes=30)))
    sites = points([(0, 0)], site_id=["A"])
    found = run("hvsr", INPUT=str(tmp_path / "A.mseed"), SITES=sites, PAGES=str(tmp_path / "pages.pdf"))
    (station,) = run("resonance", INPUT=found["OUTPUT"], VS=300).rows()
    assert station["cover_m"] == pytest.approx(300 / 4 / 2.6, rel=0.03)
    assert "is not taken for f0" in station["notes"]
    assert "Rialzo scartato" in pdf_text(found["PAGES"])


@pytest.mark.shared
@pytest.mark.parametrize(
    ("file", "f0_hz"),
    [
        ("cases/faults/files/hv_low_bump.mseed", 2.6),
        ("cases/faults/files/hv_low_bump_flagged.mseed", 2.6),
        ("cases/faults/files/hv_curve_low_bump.hv", 2.6),
        ("data/noise_low_bump/SampleHVSRSite03.mseed", 2.62),  # hvsrpy's
        ("data/noise_low_bump/SampleHVSRSite14.MSEED", 3.54),  # hvsrpy's, above 1 Hz
    ],
)
def test_the_files_with_a_low_rise(file, f0_hz):
    (station,) = run("hvsr", INPUT=str(SHARED / file)).rows()
    assert (station["f0_hz"], station["reliable"]) == (pytest.approx(f0_hz, rel=0.03), 1)
    assert "the rise at 0.3" in station["notes"]


def test_the_flat_curve_of_an_accelerometer_is_no_result(tmp_path):
    flat = noise.shaped(minutes=10)
    (tmp_path / "R4D.mseed").write_bytes(noise.miniseed([*flat, 2 * flat[0]], ("ENZ", "ENN", "ENE", "EHZ")))
    (station,) = run("hvsr", INPUT_FOLDER=str(tmp_path)).rows()
    assert (station["f0_hz"], "accelerometer" in station["status"], "EHZ" in station["status"]) == (None, True, True)
    trusted = points([(0, 0)], site_id=["R4D"], f0_set_hz=[0.0])
    assert run("hvsr", INPUT_FOLDER=str(tmp_path), SITES=trusted).rows()[0]["f0_hz"] == 0


@pytest.fixture(scope="module")
def day(tmp_path_factory):
    """On 29 February 2024, 2.5 Hz from 10:00 to 10:10 UTC and 6 Hz from 11:00 to 11:10, in a file a channel."""
    folder = tmp_path_factory.mktemp("shake")
    sites = [noise.over_a_layer(f0_hz, minutes=10, seed=seed) for seed, f0_hz in enumerate((2.5, 6))]
    for number, channel in enumerate(("EHZ", "EHN", "EHE")):
        parts = (noise.miniseed([each[number]], [channel], "R1A", 3600 * late) for late, each in enumerate(sites))
        (folder / f"AM.R1A.00.{channel}.D.2024.060").write_bytes(b"".join(parts))
    return str(folder)


def parted(day, **fields):
    return run("hvsr", INPUT_FOLDER=day, SITES=points([(0, 0), (500, 0)], site_id=["Chiesa", "Ponte"], **fields))


@pytest.mark.parametrize(
    "fields",
    [
        {"start": ["10:00", "11:00"], "end": ["10:10", "11:10"]},
        {"start": ["2024-02-29T09:59:00Z", "2024-02-29 11:00"], "end": ["2024-02-29T10:11:00Z", "11:10:00"]},
        {"Inizio": ["29/02/2024 11.00 +01:00", "29/2/24 12.00 CET"], "Fine": ["11.10", "12.10"]},
        {"start": ["10:00", "11:00"], "end": ["10:10", "11:10"], "data": ["29/02/2024"] * 2},
        {"start": ["10:00", "11:00"], "end": ["10:10", "11:10"], "file": ["AM.R1A.00.EHZ.D.2024.060"] * 2},
    ],
)
def test_each_site_takes_its_own_part_of_a_days_file(day, fields):
    church, bridge = parted(day, **fields).rows()
    assert [(row["site_id"], row["reliable"]) for row in (church, bridge)] == [("Chiesa", 1), ("Ponte", 1)]
    assert (church["f0_hz"], bridge["f0_hz"]) == pytest.approx((2.5, 6), rel=0.04)
    assert ("2024-02-29 11:00:00 - 11:10:00" in bridge["notes"], "gap" in bridge["notes"]) == (True, False)
    assert bridge["shape"].x - church["shape"].x == 500


def test_times_in_fields_of_their_own_type_and_in_the_output_given_back(day, tmp_path):
    sites = QgsVectorLayer("Point?crs=EPSG:32633&field=site_id:string&field=da:datetime&field=a:time", "", "memory")
    for name, hour in (("Chiesa", 10), ("Ponte", 11)):
        feature = QgsFeature(sites.fields())
        feature.setAttributes([name, QDateTime(QDate(2024, 2, 29), QTime(hour, 0), Qt.TimeSpec.UTC), QTime(hour, 10)])
        feature.setGeometry(QgsGeometry.fromWkt(f"Point({250_000 + hour} 4920000)"))
        sites.dataProvider().addFeature(feature)
    chosen = {"INPUT_FOLDER": day, "START_FIELD": "da", "END_FIELD": "a"}
    first = run("hvsr", SITES=sites, OUTPUT=str(tmp_path / "first.gpkg"), **chosen)
    for found in (first, run("hvsr", SITES=str(tmp_path / "first.gpkg"), **chosen)):
        assert [row["f0_hz"] for row in found.rows()] == pytest.approx([2.5, 6], rel=0.04)


@pytest.mark.parametrize(
    ("start", "end", "statuses"),
    [
        (["11:00", "12:00"], ["11:10", "12:10"], ["as 10:30+01:00"] * 2),  # else Chiesa would get Ponte's noise
        (["10:00", "10:05"], ["10:10", "10:15"], ["overlap"] * 2),
        (["10:00", "10:30"], ["10:10", "10:40"], ["ok", "nothing was recorded at 2024-02-29 10:30:00 - 10:40:00"]),
        (["10:00", "17:00"], ["10:10", "17:10"], ["ok", "2024-02-29 10:00:00 - 11:10:00"]),
        (["10:00", "02/29/2024 11:00"], ["10:10", "11:10"], ["ok", "is no time"]),
        (["10:00", "11:10"], ["10:10", "11:00"], ["ok", "its end is not after its start"]),
        ([10.05, 11.0], [10.15, 11.1], ["is no time"] * 2),
        (["10:00", "11:00"], ["10:10", None], ["ok", "give both"]),
    ],
)
def test_times_that_cannot_be_right_give_no_f0(day, start, end, statuses):
    stations = parted(day, start=start, end=end).by_id()
    for name, status in zip(("Chiesa", "Ponte"), statuses):
        assert status in stations[name]["status"]
        assert (stations[name]["f0_hz"] is None) == (status != "ok")


def test_plain_columns_without_a_clock_are_parted_from_their_first_sample(tmp_path):
    samples = np.hstack([noise.over_a_layer(f0_hz, minutes=8, rate_hz=50) for f0_hz in (2.5, 6)])
    np.savetxt(tmp_path / "giornata.txt", samples.T, "%d", header="sampling rate: 50 Hz\nZ N E")
    rows = parted(str(tmp_path), start=["00:00", "00:08"], end=["00:08", "00:16"]).rows()
    assert [row["f0_hz"] for row in rows] == pytest.approx([2.5, 6], rel=0.04)
    zoned = parted(str(tmp_path), start=["01:00+01:00", "01:08+01:00"], end=["01:08", "01:16"]).by_id()
    assert "does not tell the time zone of its clock" in zoned["Ponte"]["status"]


def test_each_site_can_have_its_own_vertical_and_rate(tmp_path):
    for name, rate_hz, order in (("Chiesa", 50, [0, 1, 2]), ("Ponte", 64, [1, 2, 0])):
        np.savetxt(tmp_path / f"{name}.txt", noise.over_a_layer(3, minutes=8, rate_hz=rate_hz)[order].T, "%d")
    usual = {"INPUT_FOLDER": str(tmp_path), "VERTICAL": "1", "SAMPLE_RATE": 50}
    assert "give it in the field 'vertical'" in run("hvsr", **usual).by_id()["Ponte"]["status"]
    sites = points([(0, 0), (500, 0)], site_id=["Chiesa", "Ponte"], vertical=[None, 3], rate_hz=[None, 64])
    assert [row["f0_hz"] for row in run("hvsr", SITES=sites, **usual).rows()] == pytest.approx([3, 3], rel=0.04)


def test_a_site_with_a_file_of_its_own_never_takes_another_instruments(day):
    times = {"start": ["10:00", "11:00"], "end": ["10:10", "11:10"]}
    assert parted(day, file=[None, "ponte.saf"], **times).by_id()["Ponte"]["f0_hz"] is None
    earlier = parted(day, recording=[None, "ponte.saf"], f0_hz=[None, 1.5], **times).by_id()
    assert (earlier["Ponte"]["f0_hz"], "by its times" in earlier["Chiesa"]["notes"]) == (1.5, True)


def test_without_times_the_mixed_sites_are_not_reliable(day):
    (station,) = run("hvsr", INPUT_FOLDER=day).rows()
    assert (station["reliable"], "give each site its start and end" in station["notes"]) == (0, True)


def test_times_without_a_date_must_fit_one_day_only(tmp_path):
    for late, f0_hz in enumerate((2.5, 6)):
        content = noise.miniseed(noise.over_a_layer(f0_hz, minutes=10), late_s=86_400 * late)
        (tmp_path / f"giorno_{'ab'[late]}.mseed").write_bytes(content)
    times = {"start": ["10:00"] * 2, "end": ["10:10"] * 2}
    assert "give it a date" in parted(str(tmp_path), **times).by_id()["Ponte"]["status"]
    dated = parted(str(tmp_path), date=["2024-03-01", "2024-02-29"], **times).by_id()
    assert (dated["Chiesa"]["f0_hz"], dated["Ponte"]["f0_hz"]) == pytest.approx((6, 2.5), rel=0.04)


def test_a_sites_own_file_is_never_lent_nor_lost_by_the_times_of_a_field_sheet(tmp_path):
    (tmp_path / "HV1.mseed").write_bytes(noise.miniseed(noise.over_a_layer(3, minutes=10)))
    times = {"inizio": ["11:00", "10:00", None], "fine": ["11:10", "10:10", None]}
    sites = points(lattice(2, 99.0)[:3], site_id=["HV1", "HV2", "HV3"], **times)
    own, *others = run("hvsr", INPUT_FOLDER=str(tmp_path), SITES=sites).rows()
    assert (own["f0_hz"], "all of that is used" in own["notes"]) == (pytest.approx(3, rel=0.03), True)
    assert ["no recording has its name" in row["status"] for row in others] == [True, True]


def test_a_site_of_an_earlier_day_keeps_its_f0_but_not_one_whose_times_were_spoiled(day, tmp_path):
    (tmp_path / "altro.mseed").write_bytes(noise.miniseed(noise.shaped(minutes=5), late_s=5 * 3600))
    first = parted(day, start=["10:00", "11:00"], end=["10:10", "11:10"])["OUTPUT"]
    later = run("hvsr", INPUT_FOLDER=str(tmp_path), SITES=first).by_id()
    assert later["Ponte"]["f0_hz"] == pytest.approx(6, rel=0.04)
    first.dataProvider().changeAttributeValues({2: {first.fields().indexOf("end"): "10:50"}})
    assert run("hvsr", INPUT_FOLDER=day, SITES=first).by_id()["Ponte"]["f0_hz"] is None


@pytest.mark.shared
def test_the_files_of_a_raspberry_shake():
    times = {"start": ["10:00", "11:00"], "end": ["10:07", "11:07"]}
    sites = points([(0, 0), (500, 0)], site_id=["S1", "S2"], **times)
    rows = run("hvsr", INPUT=str(FAULTS / "shake_day_file.mseed"), SITES=sites).rows()
    assert np.array([row["f0_hz"] for row in rows]) == pytest.approx([2.5, 6], rel=0.05)
    assert "EHZ cannot serve alone" in run("hvsr", INPUT=str(FAULTS / "shake_4d.mseed")).rows()[0]["status"]
