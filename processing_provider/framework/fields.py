"""Every field that an algorithm writes: its type, and the alias that users see."""

from __future__ import annotations

from qgis.core import QgsField

from ...cartography.compat import new_field
from .translation import tr

FIELDS: dict[str, tuple[type, str]] = {
    "site_id": (str, "Site"),
    "status": (str, "Status"),
    "notes": (str, "Notes"),
    # Velocity
    "vs30_ms": (float, "Vs30 (m/s)"),
    "vseq_ms": (float, "Vs,eq (m/s)"),
    "vsh_ms": (float, "VsH (m/s)"),
    "h_m": (float, "Depth of the substrate H (m)"),
    "subsoil": (str, "Subsoil category"),
    "thick_m": (float, "Thickness (m)"),
    "vs_ms": (float, "Vs (m/s)"),
    # H/V
    "f0_hz": (float, "f0 (Hz)"),
    "f1_hz": (float, "Second peak (Hz)"),
    "a0": (float, "Amplitude of the peak"),
    "reliable": (int, "Reliable curve"),
    "clear": (int, "Clear peak"),
    # Amplification
    "fa_pga": (float, "FA PGA"),
    "fa_si1": (float, "FA SI1 (0.1-0.5 s)"),
    "fa_si2": (float, "FA SI2 (0.5-1.0 s)"),
    "fa_source": (str, "Source of the factors"),
    "amax_g": (float, "amax at the surface (g)"),
    # Cones
    "gwt_m": (float, "Depth to water (m)"),
    "depth_m": (float, "Depth (m)"),
    "qc_mpa": (float, "qc (MPa)"),
    "fs_kpa": (float, "fs (kPa)"),
    "lpi": (float, "Liquefaction index (Iwasaki)"),
    "lpi_sonmez": (float, "Liquefaction index (Sonmez)"),
    "lpi_class": (int, "Class of the index (0-4)"),
    "soft_m": (float, "Soft clay in the top 20 m (m)"),
    "end_m": (float, "Depth reached (m)"),
    "tested_pct": (float, "Saturated ground tested, by its weight in the index (%)"),
    "qt_mpa": (float, "qt (MPa)"),
    "sv_kpa": (float, "Total vertical stress (kPa)"),
    "sv_eff_kpa": (float, "Effective vertical stress (kPa)"),
    "ic": (float, "Ic"),
    "soil_zone": (int, "Soil behaviour zone (2-7)"),
    "cu_kpa": (float, "cu (kPa)"),
    "qc1ncs": (float, "qc1Ncs"),
    "csr": (float, "CSR"),
    "crr75": (float, "CRR at M 7.5 and 1 atm"),
    "msf": (float, "MSF"),
    "k_sigma": (float, "Kσ"),
    "crr": (float, "CRR"),
    "fos": (float, "Factor of safety"),
    "excluded": (str, "Why it cannot liquefy"),
    "lpi_share": (float, "Share of the index"),
    # Zones
    "zone_id": (int, "Polygon"),
    "tipo_z": (int, "SRAI zone (Tipo_z)"),
    "tipo_i": (int, "SRAI instability (Tipo_i)"),
    "unit": (str, "Geological unit"),
    "f0_class": (str, "Class of f0 (Hz)"),
    "landslide": (int, "SRAI landslide code"),
    "n_sites": (int, "Surveys in the polygon"),
    "n_above": (int, "Surveys with higher values"),
    "level": (int, "Level of further study"),
    "built_up": (int, "Existing settlement"),
    "partial": (int, "A check had no data"),
    "reason": (str, "Reason"),
    "reason_it": (str, "Reason, in Italian"),
    "name": (str, "Name"),
    # Imported
    "cone": (str, "Kind of cone"),
    "area_ratio": (float, "Area ratio of the cone"),
    "predrill_m": (float, "Pre-drilled depth (m)"),
    "u2_kpa": (float, "u2 (kPa)"),
    "gamma_knm3": (float, "Unit weight (kN/m³)"),
    "curves": (str, "Soil curves"),
    "pi": (float, "Plasticity index"),
    "ocr": (float, "Overconsolidation ratio"),
    "sigma_kpa": (float, "Mean effective stress (kPa)"),
    "damping": (float, "Damping, as a fraction"),
    "n_spt": (float, "N SPT"),
    "refusal": (int, "The sampler met refusal"),
    "fines_pct": (float, "Fines content (%)"),
    "survey": (str, "SRAI kind of survey"),
    "survey_id": (str, "SRAI ID of the survey"),
    "ms_level": (int, "Level of the earlier study"),
    "ft": (float, "SRAI Ft"),
    "frt_cm": (float, "SRAI FRT (cm)"),
    "frr_m": (float, "SRAI FRR (m)"),
    "disl": (float, "SRAI DISL"),
    "amb": (str, "SRAI AMB"),
    "spectrum": (str, "File of the spectrum"),
    "file": (str, "File"),
    "format": (str, "Format"),
    "units": (str, "Units taken"),
    "n_rows": (int, "Rows taken"),
    "n_dropped": (int, "Rows dropped"),
    "dropped": (str, "Why rows were dropped"),
}


def result_field(name: str) -> QgsField:
    """A user's table may bring factors of any name; they all start with `fa_`."""
    return new_field(name, float if name.startswith("fa_") and name not in FIELDS else FIELDS[name][0])


def alias(name: str) -> str:
    if name in FIELDS:
        return tr(FIELDS[name][1])
    return name.upper().replace("_", " ") if name.startswith("fa_") else ""
