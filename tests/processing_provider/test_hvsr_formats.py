import numpy as np
import pytest
import recorders
from recorders import rows

import noise
from support import SHARED, points, run

SAMPLES = noise.over_a_layer(2.5, minutes=4).round()


def run_on(folder, named_contents, **parameters):
    for name, content in named_contents.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return run("hvsr", INPUT_FOLDER=str(folder), **parameters).by_id()


def test_every_format_gives_the_same_peak(tmp_path):
    gains = [
        ["REGISTRATION_DIRECTION Z", "DESCALING_FACTOR 0.125"],
        *[[f"NOTE {name}", "DESCALING_FACTOR 1"] for name in "NE"],
    ]
    named = {
        "whole.mseed": noise.miniseed(SAMPLES),
        "city.001": recorders.cityshark(SAMPLES),
        "mini.minishark": recorders.minishark(SAMPLES),
        "seg2.sg2": recorders.seg2(SAMPLES * [[8], [1], [1]], gains),
        "three.mseed3": recorders.miniseed3(SAMPLES, encoding=1),
        "timed.csv": "t;N;E;Z\n" + rows([np.arange(24_000) / 100, *SAMPLES[[1, 2, 0]]], ";", "%.2f").replace(".", ","),
        "bare.txt": rows(SAMPLES[[1, 2, 0]]),
        "cut.mseed": noise.miniseed(SAMPLES)[:-200],
        "shot.dat": recorders.seg2(np.tile(SAMPLES[:, :100], (8, 1))),
        "sites.csv": "x,y,quota\n700000,4900000,12\n",
    }
    stations = run_on(tmp_path, named, SAMPLE_RATE=100, VERTICAL="3")
    whole, cut, shot = (stations.pop(name) for name in ("whole", "cut", "shot"))
    assert (whole["f0_hz"], cut["f0_hz"]) == pytest.approx((2.5, 2.5), rel=0.05)
    assert "read up to there" in cut["notes"]
    assert (shot["f0_hz"], "like a shot for MASW" in shot["status"]) == (None, True)
    assert sorted(stations) == ["bare", "city.001", "mini", "seg2", "three", "timed"]
    for station in stations.values():
        assert (station["f0_hz"], station["a0"]) == pytest.approx((whole["f0_hz"], whole["a0"]), rel=1e-4)


def test_what_a_header_says_goes_before_the_parameters_of_the_folder(tmp_path):
    rate, titled = "Sampling rate: 100 Hz\n", "Z N E\n" + rows(SAMPLES)
    named = {
        "whole.mseed": noise.miniseed(SAMPLES),
        "gain.txt": f"{rate}Gain Z: 10\nGain N: 20\nGain E: 20\nZ N E\n" + rows(SAMPLES * [[1], [2], [2]]),
        "units.txt": f"{rate}Z [mm/s];N [µm/s];E [µm/s]\n" + rows(SAMPLES / [[1000], [1], [1]], ";", "%.3f"),
        "decimated.txt": f"Original sampling rate: 400 Hz\n{rate}{titled}",
        "fc.txt": f"Fc = 100 Hz\n{titled}",
        "order.txt": f"{rate}Ordine delle componenti: N, E, Z\n" + rows(SAMPLES[[1, 2, 0]]),
        "thousands.txt": f"{rate}Z;N;E\n" + "".join(f"{z:,.0f};{n:,.0f};{e:,.0f}\n" for z, n, e in 7 * SAMPLES.T),
        "two.txt": f"Sampling rate: 200 Hz\ndt = 0.01 s\n{titled}",
    }
    stations = run_on(tmp_path, named, SAMPLE_RATE=128, VERTICAL="1")
    whole, two = stations.pop("whole"), stations.pop("two")
    assert (two["f0_hz"], "(200, 100 Hz): set SAMPLE_RATE" in two["status"]) == (None, True)
    assert len(stations) == 6
    for station in stations.values():
        assert (station["f0_hz"], station["a0"]) == pytest.approx((whole["f0_hz"], whole["a0"]), rel=1e-4)


@pytest.mark.parametrize(("given", "remedy"), [({}, "set SAMPLE_RATE"), ({"SAMPLE_RATE": 100}, "set VERTICAL")])
def test_plain_columns_ask_for_what_they_lack(tmp_path, given, remedy):
    bare = run_on(tmp_path, {"bare.txt": rows(SAMPLES), "whole.mseed": noise.miniseed(SAMPLES)}, **given)["bare"]
    assert (bare["f0_hz"], remedy in bare["status"]) == (None, True)


@pytest.mark.shared
@pytest.mark.parametrize("name", ["cityshark.001", "noise_seg2.sg2", "mseed_cut_tail.mseed"])
def test_the_files_that_were_refused(name):
    (station,) = run("hvsr", INPUT=str(SHARED / "cases/faults/files" / name)).by_id().values()
    assert (station["status"], station["f0_hz"]) == ("ok", pytest.approx(2.5, rel=0.06))


@pytest.mark.shared
def test_ten_seconds_of_miniseed_3_are_read_and_found_too_short():
    (station,) = run("hvsr", INPUT=str(SHARED / "cases/faults/files/noise.mseed3")).by_id().values()
    assert (station["format"], "it has 10 s" in station["status"]) == ("miniSEED 3", True)


def test_a_record_that_is_too_short_says_that_its_file_is_cut(tmp_path):
    station = run_on(tmp_path, {"a.001": recorders.cityshark(SAMPLES)[:50_000]})["a.001"]
    assert "its file is cut short, and the record is too short" in station["status"]


@pytest.mark.parametrize(
    "write", [recorders.cityshark, lambda samples: noise.saf(samples, "START_TIME = 2024 2 29 10 0 0")]
)
def test_a_text_recording_is_parted_among_sites_by_their_times(tmp_path, write):
    both = np.hstack([SAMPLES, noise.over_a_layer(6, minutes=4).round()])
    sites = points([(0, 0), (500, 0)], site_id=["P1", "P2"], start=["10:00", "10:04"], end=["10:04", "10:08"])
    stations = run_on(tmp_path, {"day.txt": write(both)}, SITES=sites)
    assert [stations[name]["f0_hz"] for name in ("P1", "P2")] == pytest.approx([2.5, 6], rel=0.06)
