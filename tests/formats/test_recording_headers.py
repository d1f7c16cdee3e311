"""What the header of a recording says is used or questioned; and the files of a station find each other."""

import numpy as np
import pytest
import recorders
from recorders import START_S, notes_of, rows, samples_of, stations_of

import noise
from basics import SHARED
from microzona.core.hvsr.recording import Recording
from microzona.core.messages import InputError
from microzona.formats.clock import posix_seconds
from microzona.formats.noise import stations
from microzona.formats.noise.stations import find_stations

SAMPLES = noise.shaped(minutes=0.2).round()


@pytest.mark.parametrize(
    "text",
    [
        *("29/FEB/2024 10:00:00", "29-feb-24 10:00", "Feb 29, 2024 10:00:00 AM", "Thu Feb 29 10:00:00 2024"),
        *("29.02.2024 10:00:00.000", "02/29/2024 10:00:00", "2024-02-29T10:00:00Z", "20240229 10:00:00"),
        *("2024 2 29 10 0 0.000", "29/02/24 10.00.00", "29 febbraio 2024 10:00"),
    ],
)
def test_dates_as_instruments_write_them(text):
    assert posix_seconds(text) == 1_709_200_800  # 19,782 days and 10 hours


@pytest.mark.parametrize("text", ["", "10:00:00", "29/02/2024", "30/02/2024 10:00:00", "0 0 0 0 0 0", "1/1/24 25:00"])
def test_what_is_no_date_and_time(text):
    assert posix_seconds(text) is None


def test_the_day_goes_before_the_month_and_the_afternoon_after_noon():
    assert posix_seconds("01/03/2024 10:00:00 PM") == START_S + 36 * 3600


def test_every_format_starts_by_its_headers_clock_and_none_is_joined_to_another(tmp_path):
    named = {
        "a.mseed": noise.miniseed(SAMPLES),
        "b.mseed3": recorders.miniseed3(SAMPLES),
        **{f"c_{axis}.sac": recorders.sac(series, f"BH{axis}") for axis, series in zip("ZNE", SAMPLES)},
        "d.saf": noise.saf(SAMPLES, "START_TIME = 2024 2 29 10 0 0.000"),
        "e.dat": noise.tromino(SAMPLES).replace("Trace length", "Start recording: \t29/02/24 10:00:00\nTrace length"),
        "f.001": recorders.cityshark(SAMPLES),
        "g.minishark": recorders.minishark(SAMPLES),
        "h.sg2": recorders.seg2(SAMPLES, recorders.directions()),
        "i.txt": "# start time: 2024-02-29 10:00:00\n# rate: 100\nZ N E\n" + rows(SAMPLES),
    }
    found = stations_of(tmp_path, named)
    assert [{each.start_s for each in station.read().traces} for station in found] == [{START_S}] * 9
    assert [notes_of(station) for station in found] == [""] * 9


def test_a_start_that_is_missing_is_0_and_one_that_is_not_understood_is_told(tmp_path):
    missing, odd = stations_of(tmp_path, {"a.saf": noise.saf(SAMPLES), "b.saf": noise.saf(SAMPLES, "START_TIME = 61")})
    assert [station.read().traces[0].start_s for station in (missing, odd)] == [0, 0]
    assert (notes_of(missing), notes_of(odd)) == ("", "the start in its header, '61', is no date and time")


@pytest.mark.shared
def test_the_starts_of_real_text_recordings():
    folder = SHARED / "data/hvsr/recordings"
    found = find_stations([folder / "example_tromino_data.dat.zip", folder / "mt_20211122_133110.saf"], folder)
    starts = [np.datetime64(round(station.read().traces[0].start_s), "s") for station in found]
    assert list(map(str, starts)) == ["2023-07-20T09:24:39", "2021-11-22T13:31:10"]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_the_sharks(tmp_path, ending):
    city = recorders.cityshark(SAMPLES, position=(" 11 54.600 E", " 44 25.200 N")).replace("0.00%", "0.94%")
    first = "".join(line for line in recorders.cityshark(SAMPLES).splitlines(True) if not line.startswith(("T", "Rea")))
    texts = {"a.001": city, "b.001": first, "c.minishark": recorders.minishark(SAMPLES)}
    city, first, mini = stations_of(tmp_path, {name: text.replace("\n", ending) for name, text in texts.items()})
    assert [each.format for each in (city, first, mini)] == ["CityShark", "CityShark", "MiniShark"]
    for station, divisor in ((city, 64 * 13107.2), (first, 64 * 13107.2), (mini, 8 * 1000)):
        assert samples_of(station) == pytest.approx(SAMPLES / divisor)
    assert (city.position.x, city.position.y, first.position) == (pytest.approx(11.91), pytest.approx(44.42), None)
    assert notes_of(city) == "its header says that 0.94 % of its samples are clipped"


def test_each_sensor_of_a_cityshark_is_a_station_with_its_own_gain(tmp_path):
    found = stations_of(tmp_path, {"a.001": recorders.cityshark(np.vstack([SAMPLES, -SAMPLES]), gain="1 4")})
    assert [station.name for station in found] == ["a.001_1", "a.001_2"]
    for station, gain in zip(found, (1, -4)):
        assert samples_of(station) == pytest.approx(SAMPLES / gain / 13107.2)
        assert "one of 2 sensors" in notes_of(station)


def test_a_cityshark_whose_header_does_not_fit_its_columns(tmp_path):
    lying = recorders.cityshark(SAMPLES).replace("Channel number: 3", "Channel number: 6000000000")
    texts = {
        "a.001": lying,
        "b.001": recorders.cityshark(SAMPLES[[0, 1, 2, 0]]),
        "c.001": recorders.cityshark(SAMPLES, "0"),
    }
    lying, four, without_gain = stations_of(tmp_path, texts)
    assert "3 columns for its 6e+09 channels" in str(lying.fault)
    assert "it has 4 channels" in str(four.fault)
    assert "'Gain: 0' in its header is not understood" in notes_of(without_gain)


def sac_station(folder, samples=SAMPLES, names=("HHZ", "HHN", "HHE"), scales=(-12345,) * 3, incidences=(-12345,) * 3):
    named = {f"a.{each[1]}.sac": recorders.sac(*each) for each in zip(samples, names, scales, incidences)}
    (station,) = stations_of(folder, named)
    return station


@pytest.mark.parametrize(
    ("offset", "scales", "factors", "note"),
    [
        (0, (4, 4, 4), (1, 1, 1), ""),
        (0, (4, 1, 1), (4, 1, 1), "are multiplied by it"),
        (0, (2**30, 2**29, 2**29), (2**-30, 2**-29, 2**-29), "divides them"),
        (0.5, (2**30, 2**29, 2**29), (1, 1, 1), "is not applied"),
        (0, (2**30, -12345, -12345), (1, 1, 1), "is not applied"),
    ],
)
def test_scales_of_sac_that_differ(tmp_path, offset, scales, factors, note):
    station = sac_station(tmp_path, SAMPLES + offset, scales=scales)
    assert np.array_equal(samples_of(station), (SAMPLES + offset) * np.array(factors)[:, None])
    assert note in notes_of(station) if note else not notes_of(station)


@pytest.mark.parametrize(
    ("names", "incidences", "note"),
    [
        (("HH3", "HH1", "HH2"), (0, 90, 90), ""),
        (("HHZ", "HH1", "HH2"), (0, 0, 0), ""),
        (("HHZ", "HH1", "HH2"), (-90, 0, 0), ""),
        (("HHZ", "HHN", "HHE"), (90, 0, 90), "channel HHZ at 90° from the vertical"),
        (("HHZ", "HHN", "HHE"), (0, 54.7, 90), "channel HHN at 54.7° from the vertical"),
    ],
)
def test_the_incidence_of_a_channel(tmp_path, names, incidences, note):
    station = sac_station(tmp_path, names=names, incidences=incidences)
    assert np.array_equal(samples_of(station), SAMPLES)
    assert note in notes_of(station) if note else not notes_of(station)


def test_gains_and_clipping_in_a_saf_header_are_told(tmp_path):
    header = "CH0_GAIN = 10\nCH1_GAIN = 1\nCH2_GAIN = 1\nCLIPPING SAMPLES = 0000000002 0000000000 0000000005"
    (station,) = stations_of(tmp_path, {"a.saf": noise.saf(SAMPLES, header)})
    assert "gains of its components (10, 1, 1) are taken out" in notes_of(station)
    assert samples_of(station) == pytest.approx(SAMPLES / [[10], [1], [1]])
    assert "7 of its samples are clipped" in notes_of(station)


def test_the_line_that_an_error_advises_gives_the_right_data(tmp_path):
    texts = {
        "a.saf": (noise.saf(SAMPLES).replace("= 100\n", "=\n"), "SAMP_FREQ = 200", "NDAT", 1),
        "b.001": (recorders.cityshark(SAMPLES, "1").replace("100 Hz", ""), "Sample rate: 200 Hz", "Gain", 13107.2),
    }
    for number, (name, (text, line, before, divisor)) in enumerate(texts.items()):
        faulty = stations_of(tmp_path, {name: text})[number]
        with pytest.raises(InputError, match=f"Add a line such as '{line}'"):
            faulty.read()
        station = stations_of(tmp_path, {name: text.replace(before, f"{line}\n{before}")})[number]
        assert samples_of(station) == pytest.approx(SAMPLES / divisor)
        assert station.read().traces[0].channel.rate_hz == 200


def test_plain_columns_under_a_line_of_saf_keep_their_titles_or_get_a_note(tmp_path):
    texts = {
        "a.txt": "SAMP_FREQ = 100\nN E Z\n" + rows(SAMPLES[[1, 2, 0]]),
        "b.txt": "SAMP_FREQ = 100\n" + rows(SAMPLES),
    }
    titled, untitled = stations_of(tmp_path, texts)
    assert np.array_equal(samples_of(titled), SAMPLES)
    assert "in the order of the standard" in notes_of(untitled)


def day_files(in_sds, n_days=2):
    """A Raspberry Shake's, around midnight. Its channels change file at different times, and one has a gap."""
    named, late_s = {}, 14 * 3600 - 5
    for number, axis in enumerate("ZNE"):
        edges = [0, 500 + 30 * number, 900 + 30 * number, 1200][-n_days - 1 :]
        for day, first, end in zip((60, 61, 62), [0, *edges[1:]], edges[1:]):
            pieces = [(0, 100), (200, end)] if (axis, first) == ("N", 0) else [(first, end)]
            name = f"2024/AM/R1234/EH{axis}.D/" * in_sds + f"AM.R1234.00.EH{axis}.D.2024.0{day}"
            named[name] = b"".join(
                noise.miniseed(SAMPLES[number : number + 1, one:other], [f"EH{axis}"], "R1234", late_s + one / 100)
                for one, other in pieces
            )
    return named


@pytest.mark.parametrize("in_sds", [False, True])
def test_the_day_files_of_a_raspberry_shake_are_one_station(tmp_path, in_sds):
    (station,) = stations_of(tmp_path, day_files(in_sds))
    before, after = Recording.of(station.read().traces).stretches
    assert (station.code, len(station.files)) == ("R1234", 6)
    assert np.array_equal(np.hstack([before.samples, after.samples]), np.delete(SAMPLES, range(100, 200), axis=1))
    one = next(tmp_path.rglob("*EHN.D.2024.061"))
    (day,) = find_stations([one], one.parent)
    assert sorted(file.name for file in day.files) == [f"AM.R1234.00.EH{axis}.D.2024.061" for axis in "ENZ"]
    assert np.array_equal(samples_of(day), SAMPLES[:, 960:])


def test_days_are_joined_only_up_to_the_limit_of_samples(tmp_path, monkeypatch):
    monkeypatch.setattr(stations, "MAX_SAMPLES", 3000)
    found = stations_of(tmp_path, day_files(in_sds=True, n_days=3))
    assert sorted(len(station.files) for station in found) == [3, 6]


@pytest.mark.parametrize(
    ("name", "remedy", "result"),
    [
        ("HV1.trc", "Export it from Grilla", "HV1.saf"),
        ("HV1.saf.gz", "Unpack it first", "HV1.saf"),
        ("HV1.7z", "Unpack it first", "HV1/HV1.saf"),
        ("HV1.zip", "Get it again", "HV1.saf"),
    ],
)
def test_a_file_that_was_exported_or_unpacked_as_advised_is_no_second_station(tmp_path, name, remedy, result):
    faulty, _ = stations_of(tmp_path, {name: bytes(range(200)), "HV2.saf": noise.saf(SAMPLES)})
    assert remedy in str(faulty.fault)
    mended, _ = stations_of(tmp_path, {result: noise.saf(SAMPLES)})
    assert mended.name == "HV1"
    assert np.array_equal(samples_of(mended), SAMPLES)
