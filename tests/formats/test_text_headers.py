"""What a text's header says of its zone, rate, gains and order is applied, or it stops the station with a remedy."""

from datetime import timedelta

import numpy as np
import pytest
import recorders
from recorders import START_S, notes_of, rows, samples_of, stations_of

import noise
from microzona.core.messages import InputError
from microzona.formats.clock import posix_seconds, zone_s

SAMPLES = noise.shaped(minutes=0.5).round()  # 3,000 rows
RATE = "Sampling rate: 100 Hz\n"
FORMATS = {
    "plain": lambda header, samples: f"{RATE}{header}\nZ N E\n{rows(samples)}",
    "saf": lambda header, samples: noise.saf(samples, header),
    "minishark": lambda header, samples: f"{header}\n{recorders.minishark(samples)}",
    "tromino": lambda header, samples: f"Instrument: TRZ\n{RATE}{header}\nZ NS EW\n{rows(samples)}",
}


def station_of(folder, content):
    (station,) = stations_of(folder, {"a.txt": content})
    return station


def titled(folder, header, samples=SAMPLES, number="%d"):
    return station_of(folder, f"{header}\nZ N E\n{rows(samples, number=number)}")


def assert_on_one_scale(station, *settings):
    found = samples_of(station, *settings)
    np.testing.assert_allclose(found * SAMPLES.std() / found.std(), SAMPLES, atol=1e-6)


@pytest.mark.parametrize(
    ("zone", "hours"),
    [
        *(("+01:00", 1), (".000+0200", 2), (" -03:30", -3.5), ("Z", 0), (" UTC", 0), (" (UTC+1)", 1), (" CEST", 2)),
        *((" GMT +02:00", 2), (" (ora solare)", 1), ("", None), (" (ora locale)", None), (" - 10:30:00", None)),
    ],
)
def test_zones(zone, hours):
    text = f"2024-02-29T10:00:00{zone}"
    assert (posix_seconds(text), zone_s(text)) == (START_S, None if hours is None else 3600 * hours)


@pytest.mark.parametrize(
    ("header", "is_in_utc"),
    [
        ("# start time: 2024-02-29T11:00:00+01:00", True),
        ("# start time: 2024-02-29 11:00:00\n# time zone: UTC+1", True),
        ("Data: 29/02/2024\nOra: 12:00\nFuso orario: +2", True),
        ("Start time (UTC): 2024-02-29 10:00:00\nTime zone: CET", True),
        ("START_TIME_UTC = 2024 02 29 10 00 00", True),
        ("Inizio: 29/02/2024 10:00:00 (ora locale)\nFuso: 33", False),
    ],
)
def test_a_start_with_a_zone_is_in_utc(tmp_path, header, is_in_utc):
    station = titled(tmp_path, RATE + header)
    contents = station.read()
    assert (station.is_in_utc, contents.is_in_utc, contents.traces[0].start_s) == (is_in_utc, is_in_utc, START_S)


def test_the_zone_of_each_format(tmp_path):
    named = {
        "a.mseed": noise.miniseed(SAMPLES),
        "b.mseed3": recorders.miniseed3(SAMPLES),
        **{f"c_{axis}.sac": recorders.sac(series, f"BH{axis}") for axis, series in zip("ZNE", SAMPLES)},
        "d.saf": noise.saf(SAMPLES, "START_TIME = 2024 2 29 11 0 0.000 CET"),
        "e.dat": FORMATS["tromino"]("Start recording: 29/02/24 10:00:00 UTC", SAMPLES),
        "f.minishark": FORMATS["minishark"]("#Time zone: GMT", SAMPLES),
        "g.sg2": recorders.seg2(SAMPLES, common=["ACQUISITION_DATE 29/FEB/2024", "ACQUISITION_TIME 11:00:00+01:00"]),
        "h.001": recorders.cityshark(SAMPLES),
    }
    found = stations_of(tmp_path, named)
    assert [station.is_in_utc for station in found] == [True] * 7 + [False]
    assert {station.read().traces[0].start_s for station in found} == {START_S}


@pytest.mark.parametrize(
    ("above", "zone", "ahead_h"),
    [
        *(("t", "+01:00", 1), ("t", "+00:00", 0), ("t", "-0300", -3), ("t", " UTC", 0), ("t", "", None)),
        *(("time zone: UTC+1\nt", "", 1), ("time zone: UTC+1\nt", "Z", 0), ("time (UTC)", "", 0)),
        ("start: 2024-02-29 09:00:00 UTC\nt", "", None),
    ],
)
def test_a_column_of_times_with_a_zone(tmp_path, above, zone, ahead_h):
    stamps = (noise.START + timedelta(seconds=number / 100) for number in range(3000))
    lines = (f"{stamp:%Y-%m-%d %H:%M:%S.%f}{zone};{row}\n" for stamp, row in zip(stamps, rows(SAMPLES, ";").split()))
    station = station_of(tmp_path, f"{above};Z;N;E\n{''.join(lines)}")
    assert (station.is_in_utc, station.read().traces[0].start_s) == (
        ahead_h is not None,
        START_S - 3600 * (ahead_h or 0),
    )
    assert np.array_equal(samples_of(station), SAMPLES)


@pytest.mark.parametrize(
    "header",
    [
        *("Fc = 128 Hz", "Frequenza geofono: 4.5 Hz\nFrequenza: 128 Hz", "Campionamento: 128 campioni/s"),
        *("HV1, 128 sps 11 min", "SPS=128", "Sample rate (sps): 128", "Intervallo di campionamento: 7812,5 µs"),
        "Original sampling rate: 512 Hz\nSampling rate: 128 Hz",
        "Original sampling rate: 512 Hz\nDecimation factor: 4",
        "Original sampling rate: 512 Hz\nDecimation factor: 4\nSampling rate: 128 Hz",
        "Sampling rate: 512 Hz (resampled to 128 Hz)",
        "Frequenza di campionamento originale: 512 Hz\nFrequenza di campionamento dopo decimazione: 128 Hz",
        "GPS sampling rate: 1 Hz\nBaud rate: 9600\nSampling rate: 128 Hz\nFS = 5 V",
        "dt = 0.0078 s\nSampling rate: 128 Hz\nFc = 50 Hz",
        "Sampling rate: 512 Hz\nDecimation factor: 4\nDuration: 23.4 s",
        "Sampling rate: 200 Hz\ndt = 7.8125 ms\nDurata: 00:00:23",
        "Sampling rate channel 1: 128 Hz\nSampling rate channel 2: 128 Hz",
    ],
)
def test_a_rate_that_the_header_settles(tmp_path, header):
    assert titled(tmp_path, header).read(100).traces[0].channel.rate_hz == 128


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("header", ["# dt = 0.02 s", "# Decimation factor: 2", "# Duration [s]: 60", "# fs = 50"])
def test_rates_that_only_the_user_can_settle(tmp_path, kind, header):
    station = station_of(tmp_path, FORMATS[kind](header, SAMPLES))
    for given_hz in (None, 128):
        with pytest.raises(InputError, match="set SAMPLE_RATE to the right one"):
            station.read(given_hz)
    assert [station.read(each).traces[0].channel.rate_hz for each in (50, 100)] == [50, 100]
    assert "SAMPLE_RATE settles it at 50 Hz" in notes_of(station, 50)


def test_too_few_rows_for_the_duration_at_any_usual_rate_are_a_cut(tmp_path):
    assert "30 of its 600 s are read" in notes_of(titled(tmp_path, f"{RATE}Durata: 10 min"))


@pytest.mark.parametrize(
    ("above", "times"), [("# HV23 128Hz 11min\n", []), ("Original rate: 128\n", []), ("t ", [np.arange(3000) * 7.8125])]
)
def test_a_likely_rate_that_differs_from_the_users_is_questioned(tmp_path, above, times):
    text = f"{above}Z N E\n" + rows([*times, *SAMPLES], number="%.4f")
    with pytest.raises(InputError, match=r"128 Hz.*set SAMPLE_RATE to that; if not, add a line such as 'Sampling rate"):
        station_of(tmp_path, text).read(100)
    assert station_of(tmp_path, text).read(128).traces[0].channel.rate_hz == 128
    assert station_of(tmp_path, f"Sampling rate: 200 Hz\n{text}").read(100).traces[0].channel.rate_hz == 200


@pytest.mark.parametrize("header", ["Frequenza: 4,5 Hz", "Filtro passa basso: Fc = 50 Hz", "Band 0.1-40 Hz"])
def test_other_frequencies_are_no_rate(tmp_path, header):
    assert titled(tmp_path, header).read(100).traces[0].channel.rate_hz == 100


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize(
    "header",
    [
        *("# Gain Z: 20\n# Gain N: 2\n# Gain E: 2", "Guadagno: 40 4 4", "Guadagni (E, N, Z): 1, 1, 10"),
        *("Gain: N=1 E=1 V=10", "Z gain 10, N gain 1, E gain 1", "CH0_GAIN = 10\nCH1_GAIN = 1\nCH2_GAIN = 1"),
        *("Gain Z: 26 dB\nGain N: 6 dB\nGain E: 6 dB", "Gain [dB] Z: 20\nGain [dB] N e E: 0", "gain_z=x10 gain_h=x1"),
        "Sensitivity Z = 288 V/m/s at 10 Hz\nSensitivity N = 28.8 V/m/s\nSensitivity E = 28,8 V/m/s",
        "Guadagno verticale: 10\nGuadagno orizzontali: 1",
        "Canale 1: Verticale, guadagno 10, offset 3\nCanale 2: Nord, guadagno 1\nCanale 3: Est, guadagno 1",
        "Z: gain 5, sensitivity 60\nN: gain 1, sensitivity 30\nE: gain 1, sensitivity 30",
        "Scale Z: 0.1 nm/s/count\nScale N: 1 nm/s/count\nScale E: 1 nm/s/count",
        *("Units: um/s um/s um/s\nDivide by: 10 1 1", "Unit Z: mm/s\nUnit N: cm/s\nUnit E: cm/s"),
    ],
)
def test_gains_that_differ_are_taken_out(tmp_path, kind, header):
    station = station_of(tmp_path, FORMATS[kind](header, SAMPLES * [[10], [1], [1]]))
    assert_on_one_scale(station)
    assert "different" in notes_of(station)


@pytest.mark.parametrize(
    "header",
    [
        *("Gain: 10", "Gain Z: 10\nGain N: 10\nGain E: 10", "Preamp gain: 10\nADC gain: 2", "Units: counts"),
        *("Sensitivity: 28.8 V/m/s, 4.5 Hz, damping 0.7", "Calibration: 2023-01-04", "counts to mm/s", "Scala 1:5000"),
        "Damping factor Z: 0.7\nDamping factor N: 0.5",
    ],
)
def test_what_the_components_share_changes_nothing(tmp_path, header):
    station = titled(tmp_path, RATE + header)
    assert (np.array_equal(samples_of(station), SAMPLES), notes_of(station)) == (True, "")


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize(
    "header",
    [
        *("CH0_SCALE = 4\nCH1_SCALE = 1\nCH2_SCALE = 1", "Gain Z: 4", "Gain Z: high\nGain N: low\nGain E: low"),
        *("Guadagno: 4 1 1\nUNITS = nm/s", "Guadagno (già rimosso): 4 1 1", "Gain A: 4\nGain B: 1\nGain C: 1"),
        "Sensitivity Z: 4 V/m/s\nSensitivity N: 1000 mV/m/s\nSensitivity E: 1000 mV/m/s",
    ],
)
def test_factors_that_could_go_either_way_need_the_users_word(tmp_path, kind, header):
    with pytest.raises(InputError, match="Add a line such as 'Divide by: 4 1 1'"):
        station_of(tmp_path, FORMATS[kind](header, SAMPLES)).read()
    for line, gain in (("Divide by: 4 1 1", 4), ("Dividi per: 1 1 1", 1)):
        assert_on_one_scale(station_of(tmp_path, FORMATS[kind](f"{line}\n{header}", SAMPLES * [[gain], [1], [1]])))


def test_gains_on_samples_that_are_no_longer_counts(tmp_path):
    with pytest.raises(InputError, match="Divide by"):
        titled(tmp_path, f"{RATE}Gain: 4 1 1", SAMPLES / 8, "%.3f").read()
    station = titled(tmp_path, f"{RATE}Sensitivity: 28.6 28.8 29.1", SAMPLES / 8, "%.3f")
    assert np.array_equal(samples_of(station), SAMPLES / 8)
    assert "which are not taken out" in notes_of(station)


@pytest.mark.parametrize(
    "titles", ["V [mm/s];N [µm/s];E [um/s]", "Z N E\n[mm/s] [um/s] [um/s]", "Z N E\nV mV mV", "z_m/s2 n_mm/s² e_mm/s^2"]
)
def test_units_that_differ_are_brought_to_one(tmp_path, titles):
    assert_on_one_scale(station_of(tmp_path, f"{RATE}{titles}\n" + rows(SAMPLES / [[1000], [1], [1]], number="%.3f")))


def test_units_of_different_quantities(tmp_path):
    with pytest.raises(InputError, match=r"different units \(mm/s2, mm/s, mm/s\). Export"):
        station_of(tmp_path, f"{RATE}Z [mm/s2];N [mm/s];E [mm/s]\n{rows(SAMPLES)}").read()


ORDERS = [
    *("Ordine delle componenti: N, E, Z", "Component order = NEZ", "Ordine: Nord-Sud, Est-Ovest e Verticale"),
    *("Canale 1: Nord\nCanale 2: Est\nCanale 3: Verticale", "CH1=NS CH2=EW CH3=UD", "ch0: N, ch1: E, ch2: V"),
    *("Verticale: canale 3", "Channel 3 - vertical geophone, 2.5 V", "1=N, 2=E, 3=Z", "Channel order: L, T, V"),
]


@pytest.mark.parametrize("header", ORDERS)
def test_the_order_in_a_header_goes_before_the_users_vertical(tmp_path, header):
    turned = SAMPLES[[1, 2, 0]]
    named = {
        "a.txt": f"{RATE}{header}\n{rows(turned)}",
        "b.txt": f"{header}\n{rows([np.arange(3000) / 100, *turned], number='%.2f')}",
        "c.sg2": recorders.seg2(turned, common=[f"NOTE {header}"]),
        "d.saf": noise.saf(turned, header),
        "e.minishark": FORMATS["minishark"](header, turned),
    }
    found = stations_of(tmp_path, named)
    assert len(found) == 5
    for station in found:
        assert_on_one_scale(station, None, "1")


def test_the_number_of_a_column_counts_the_times(tmp_path):
    body = rows([np.arange(3000) / 100, *SAMPLES[[1, 0, 2]]], number="%.2f")
    assert_on_one_scale(station_of(tmp_path, f"Colonna 3: verticale\n{body}"))


def test_an_order_that_contradicts_the_titles_stops_the_station_and_a_mere_list_does_not(tmp_path):
    with pytest.raises(InputError, match=r"channels \(1, 3\) as the vertical"):
        titled(tmp_path, RATE + ORDERS[0]).read()
    assert_on_one_scale(titled(tmp_path, f"{RATE}Componenti: N, E, Z"))


@pytest.mark.parametrize("mark", ".,")
@pytest.mark.parametrize("counts", [SAMPLES * 7, SAMPLES * 7001, SAMPLES // 20 + [[0], [16_000], [0]]])
def test_marks_of_thousands(tmp_path, mark, counts):
    body = "".join(";".join(f"{value:,.0f}" for value in row) + "\r\n" for row in counts.T).replace(",", mark)
    station = station_of(tmp_path, f"{RATE}Z;N;E\n{body}")
    assert np.array_equal(samples_of(station), counts)
    assert f"the '{mark}' in its numbers is read as the mark of thousands" in notes_of(station)


@pytest.mark.parametrize(
    ("columns", "number", "separator"),
    [(SAMPLES / 1000, "%g", ";"), (SAMPLES / 1000 + 500, "%.3f", ";"), (SAMPLES % 900 + 100, "%d", ",")],
)
def test_three_digits_after_a_mark_may_be_no_thousands(tmp_path, columns, number, separator):
    station = station_of(tmp_path, f"{RATE}Z;N;E\n{rows(columns, separator, number)}")
    np.testing.assert_allclose(samples_of(station), columns)


def test_seconds_with_three_decimals_beside_small_counts(tmp_path):
    lines = (f"{12 + number / 100:.3f} {row}\n" for number, row in enumerate(rows(SAMPLES % 999).splitlines()))
    assert station_of(tmp_path, f"t Z N E\n{''.join(lines)}").read().traces[0].channel.rate_hz == 100
