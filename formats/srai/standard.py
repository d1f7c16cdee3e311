"""The layout of a delivery in standard 4.2: folders, shapefiles and tables. Writer, checker and reader share it."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from typing import Any

EPSG = 32633
STANDARD_CRS = f"EPSG:{EPSG}"
EASTINGS_M = (-171_000, 820_000)  # what MzS Tools accepts
NORTHINGS_M = (3_900_000, 5_250_000)  # ours: from Lampedusa to the Alps

SURVEYS, DOCUMENTS, SPECTRA = "Indagini", "Indagini/Documenti", "MS23/Spettri"
LEVEL_1, LEVELS_2_AND_3 = "MS1", "MS23"
PLOTS, PROJECTS, STYLES = "Plot", "Progetti", "Vestiture"
FOLDERS = ("BasiDati", "GeoTec", SURVEYS, DOCUMENTS, LEVEL_1, LEVELS_2_AND_3, SPECTRA, PLOTS, PROJECTS, STYLES)
DATABASE = "CdI_Tabelle"
Row = dict[str, Any]  # by field, in lower case


@dataclass(frozen=True)
class Field:
    name: str
    kind: type  # int, float, str or date
    width: int = 0  # of a text; 0 for any

    @property
    def key(self) -> str:
        return self.name.lower()


def _fields(kind: type, names: str, width: int = 0) -> tuple[Field, ...]:
    return tuple(Field(name, kind, width) for name in names.split())


def _text(names: str, width: int = 255) -> tuple[Field, ...]:
    return _fields(str, names, width)


@dataclass(frozen=True)
class Shapefile:
    folder: str
    name: str
    geometry: str  # Point, LineString or Polygon
    fields: tuple[Field, ...]  # the identifier, and then the code if it has one

    @property
    def path(self) -> str:
        return f"{self.folder}/{self.name}.shp"


# Our field for each of the standard's ten factors.
FACTORS = {
    "FA": "fa_fa", "FV": "fa_fv", "Ft": "ft", "FH0105": "fa_si1", "FH0510": "fa_si2", "FH0515": "fa_si3",
    "FPGA": "fa_pga", "FA0105": "fa_0105", "FA0408": "fa_0408", "FA0711": "fa_0711",
}  # fmt: skip
# No source gives the widths of the shapefiles' texts: these are ours.
_OF_A_ZONE = (*_fields(float, " ".join(FACTORS)), *_text("SPETTRI", 254), Field("LIVELLO", float), *_text("CAT", 10))
_STAB = (*_fields(int, "ID_z Tipo_z"), *_OF_A_ZONE)
_INSTAB = (*_fields(int, "ID_i Tipo_i"), *_fields(float, "FRT FRR IL DISL"), *_OF_A_ZONE, *_text("AMB", 10))
_MAPS = (LEVEL_1, LEVELS_2_AND_3)

STAB = {folder: Shapefile(folder, "Stab", "Polygon", _STAB) for folder in _MAPS}
INSTAB = {folder: Shapefile(folder, "Instab", "Polygon", _INSTAB) for folder in _MAPS}
ISOSUB = {folder: Shapefile(folder, "Isosub", "LineString", _fields(int, "ID_isosub Quota")) for folder in _MAPS}
IND_PU = Shapefile(SURVEYS, "Ind_pu", "Point", _text("ID_SPU", 15))
IND_LN = Shapefile(SURVEYS, "Ind_ln", "LineString", _text("ID_SLN", 15))
GEOTEC = Shapefile(
    "GeoTec", "Geotec", "Polygon", (Field("ID_gt", int), *_text("Tipo_gt", 10), Field("Stato", int), *_text("Gen", 10))
)
GEOLOGY = (
    GEOTEC,
    Shapefile("GeoTec", "Forme", "Polygon", _fields(int, "ID_f Tipo_f")),
    Shapefile("GeoTec", "Elineari", "LineString", _fields(int, "ID_el Tipo_el")),
    Shapefile("GeoTec", "Epuntuali", "Point", _fields(int, "ID_ep Tipo_ep")),
    Shapefile(
        "GeoTec", "Geoidr", "Point", (Field("ID_gi", int), *_text("Tipo_gi", 10), *_fields(float, "Valore Valore2"))
    ),
)
SHAPEFILES = (*GEOLOGY, IND_PU, IND_LN, *(kind[folder] for folder in _MAPS for kind in (STAB, INSTAB, ISOSUB)))


@dataclass(frozen=True)
class Table:
    """Of CdI_Tabelle. A row has the key `pkey_<suffix>` and the identifier `id_<suffix>`, and its parent's key."""

    name: str
    fields: tuple[Field, ...]
    suffix: str | None = None
    parent: Table | None = None

    @property
    def key(self) -> str:
        return self.name.lower()

    @property
    def number(self) -> str:
        return f"pkey_{self.suffix}"

    @property
    def identifier(self) -> str:
        return f"id_{self.suffix}"


_DEPTHS = _fields(float, "prof_top prof_bot spessore quota_slm_top quota_slm_bot")
_PLACE = _text("ubicazione_prov ubicazione_com", 3)
_LOCATED_BY = (*_text("mod_identcoord", 6), *_text("desc_modcoord", 30))
_SITE_NOTE = (Field("data_sito", date), *_text("note_sito"))
_DOCUMENT = (Field("data_ind", date), Field("doc_pag", int), *_text("doc_ind"))
_VALUE_NOTE = (*_text("note_par"), Field("data_par", date))

# fmt: off
POINT_SITES = Table("Sito_Puntuale", (
    Field("pkey_spu", int), *_PLACE, *_text("ID_SPU", 15), *_text("indirizzo"), *_fields(int, "coord_X coord_Y"),
    *_LOCATED_BY, Field("quota_slm", float), *_text("modo_quota", 6), *_SITE_NOTE,
), "spu")
POINT_SURVEYS = Table("Indagini_Puntuali", (
    *_fields(int, "pkey_spu pkey_indpu"), *_text("classe_ind", 3), *_text("tipo_ind", 9), *_text("ID_INDPU", 28),
    *_text("id_indpuex", 20), *_text("arch_ex", 30), *_text("note_ind"), *_DEPTHS, *_DOCUMENT,
), "indpu", POINT_SITES)
POINT_VALUES = Table("Parametri_Puntuali", (
    *_fields(int, "pkey_indpu pkey_parpu"), *_text("tipo_parpu", 3), *_text("ID_PARPU", 34), *_DEPTHS,
    *_text("valore"), *_text("attend_mis", 30), *_text("tab_curve"), *_VALUE_NOTE,
), "parpu", POINT_SURVEYS)
CURVES = Table("Curve", (
    *_fields(int, "pkey_curve pkey_parpu"), *_fields(float, "cond_curve varx vary"),
), "curve", POINT_VALUES)
LINE_SITES = Table("Sito_Lineare", (
    Field("pkey_sln", int), *_PLACE, *_text("ID_SLN", 15), *_fields(int, "Acoord_X Acoord_Y Bcoord_X Bcoord_Y"),
    *_LOCATED_BY, *_fields(float, "Aquota Bquota"), *_SITE_NOTE,
), "sln")
LINE_SURVEYS = Table("Indagini_Lineari", (
    *_fields(int, "pkey_sln pkey_indln"), *_text("classe_ind", 3), *_text("tipo_ind", 4), *_text("ID_INDLN", 22),
    *_text("id_indlnex", 20), *_text("arch_ex", 30), *_text("note_indln"), *_DOCUMENT,
), "indln", LINE_SITES)
LINE_VALUES = Table("Parametri_Lineari", (
    *_fields(int, "pkey_indln pkey_parln"), *_text("tipo_parln", 3), *_text("ID_PARLN", 28), *_DEPTHS,
    Field("valore", float), *_text("attend_mis", 30), *_VALUE_NOTE,
), "parln", LINE_SURVEYS)
TYPE_COLUMNS = Table("Col_Strati", (
    *_text("CodISTAT MOPS", 8), Field("id_strato", int), *_text("Tipo_GT", 5),
    *_fields(float, "TOP_minimo TOP_massimo BOTTOM_minimo BOTTOM_massimo VS_minima VS_massima VS_media"),
))
METADATA = Table("Metadati", (
    *_text("id_metadato", 15), *_text("liv_gerarchico", 12),
    *_text("resp_metadato_nome resp_metadato_email resp_metadato_sito"), Field("data_metadato", date),
    Field("srs_dati", int), *_text("proprieta_dato_nome proprieta_dato_email proprieta_dato_sito"),
    Field("data_dato", date), *_text("Ruolo", 32), *_text("desc_dato formato tipo_dato", 0),
    *_text("contatto_dato_nome contatto_dato_email contatto_dato_sito"),
    *_text("Keywords Keywords_inspire limitazione vincoli_accesso vincoli_fruibilita vincoli_sicurezza", 0),
    Field("scala", int), *_text("categoria_iso", 0),
    *_fields(float, "estensione_ovest estensione_est estensione_sud estensione_nord"), *_text("formato_dati", 10),
    *_text("distributore_dato_nome distributore_dato_telefono distributore_dato_email distributore_dato_sito"),
    *_text("url_accesso_dato funzione_accesso_dato"), Field("precisione", float), *_text("genealogia", 0),
))
# fmt: on


@dataclass(frozen=True)
class Family:
    """The point surveys, or the line surveys."""

    geometry: str  # as the list of the kinds of survey has it
    letter: str  # in a site's identifier
    shapefile: Shapefile
    sites: Table
    surveys: Table
    values: Table

    @property
    def tables(self) -> tuple[Table, Table, Table]:
        return self.sites, self.surveys, self.values

    @property
    def parameter(self) -> str:
        return f"tipo_{self.values.suffix}"


POINTS = Family("point", "P", IND_PU, POINT_SITES, POINT_SURVEYS, POINT_VALUES)
LINES = Family("line", "L", IND_LN, LINE_SITES, LINE_SURVEYS, LINE_VALUES)
FAMILIES = (POINTS, LINES)
TABLES = (*POINTS.tables, CURVES, *LINES.tables, TYPE_COLUMNS, METADATA)


def is_within_italy(bounds: tuple[float, ...]) -> bool:
    west, south, east, north = bounds
    return EASTINGS_M[0] <= west <= east <= EASTINGS_M[1] and NORTHINGS_M[0] <= south <= north <= NORTHINGS_M[1]
