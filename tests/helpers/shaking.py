"""Accelerograms for the tests, and the files that they come in."""

import numpy as np

STEP_S = 0.01


def quake(seed=0, pga_g=0.1, seconds=12.0, centre_hz=3.0, step_s=STEP_S):
    random, time_s = np.random.default_rng(seed), np.arange(0, seconds, step_s)
    ratio = np.fft.rfftfreq(len(time_s), step_s) / centre_hz
    noise = np.fft.irfft(np.fft.rfft(random.standard_normal(len(time_s))) * ratio / (1 + ratio**3), len(time_s))
    shaped = noise * np.sin(np.pi * time_s / seconds) ** 2
    shaped -= shaped.mean()
    return shaped * pga_g / np.abs(shaped).max()


def in_rows(values, width, form="{:15.6E}"):
    return "".join("".join(map(form.format, values[at : at + width])) + "\n" for at in range(0, len(values), width))


def at2(values, step_s=STEP_S, is_new=True, component="090", quantity="ACCELERATION TIME SERIES IN UNITS OF G"):
    sizes = (
        f"NPTS= {len(values):6}, DT= {f'{step_s:.4f}'[1:]:>7} SEC," if is_new else f"{len(values)}  {step_s}  NPTS, DT"
    )
    return f"PEER NGA STRONG MOTION DATABASE RECORD\nProva, 1/1/2000, Stazione, {component}\n{quantity}\n{sizes}\n{in_rows(values, 5)}"  # noqa: E501


def esm(values_g, stream="HNE", kind="ACCELERATION"):
    header = {
        **{"EVENT_NAME": "Città", "SITE_CLASSIFICATION_EC8": "A*", "SAMPLING_INTERVAL_S": STEP_S},
        **{"NDATA": len(values_g), "STREAM": stream, "UNITS": "cm/s^2", "DATA_TYPE": kind, "USER1": ""},
    }
    return "".join(f"{key}: {value}\n" for key, value in header.items()) + in_rows(980.665 * values_g, 1, "{:.6f}")


def two_columns(values, header="", between=" ", step_s=STEP_S):
    return header + "".join(f"{step_s * row:.4f}{between}{value:.6e}\n" for row, value in enumerate(values))


def knet(values_g, direction="N-S"):
    """Counts on an offset, as K-NET and KiK-net write them."""
    header = {
        **{"Origin Time": "2000/01/01 00:00:00", "Lat.": 38.9, "Long.": 140.6, "Depth. (km)": 7, "Mag.": 5.9},
        **{"Station Code": "TST001", "Station Lat.": 39.6, "Station Long.": 140.3, "Station Height(m)": 34},
        **{"Record Time": "2000/01/01 00:00:30", "Sampling Freq(Hz)": "100Hz"},
        **{"Duration Time(s)": len(values_g) // 100, "Dir.": direction, "Scale Factor": "3920(gal)/6182761"},
        **{"Max. Acc. (gal)": f"{980.665 * np.abs(values_g).max():.3f}", "Last Correction": "2000/01/01 00:00:00"},
        "Memo.": "",
    }
    counts = np.round(values_g * 980.665 * 6182761 / 3920) - 18000
    return "".join(f"{key:18}{value}\n" for key, value in header.items()) + in_rows(counts, 8, "{:9.0f}")
