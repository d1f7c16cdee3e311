"""A small made-up study in each container, built from the documented schema: no filled delivery is public."""

import csv
import sqlite3

from osgeo import ogr, osr
from shapely.geometry import LineString

from support import at, rectangle

SITES = {"039012P1": at(0, 0), "039012P2": at(500, 0), "039012P3": at(0, 500)}
LINES = {"039012L1": LineString([at(480, 500), at(520, 500)])}
# Site, kind, and rows of code, top, bottom and value.
SURVEYS = {
    "pu": [
        ("039012P1", "HVSR", [("FR", None, None, "4,5"), ("FR", None, None, "0,94")]),
        ("039012P1", "DH", [("Vs", 10, 30, "1.200"), ("VS", 0, 10, "200"), ("VP", 0, 10, "600")]),
        ("039012P2", "HVSR", [("FR", None, None, None)]),
        ("039012P2", "HVSR", []),
        ("039012P3", "S", [("SG", None, None, "1,5"), ("L", 0, 3, "ML")]),
        (
            "039012P3",
            "CPTU",
            [
                (code, n / 5, (n + 1) / 5, value)
                for n in range(100)
                for code, value in (("QC", "4,5"), ("FS", "0,025"), ("U", "0,1"))
            ],
        ),
        ("039012P2", "CPT", []),
    ],
    "ln": [("039012L1", "MASW", [("VS", 0, 30, 250.0)])],
}
ZONES = {
    ("stab", "1"): [(rectangle(-100, -100, 600, 600), {"Tipo_z": 2009})],
    ("stab", "23"): [
        (
            rectangle(-100, -100, 250, 600),
            {"Tipo_z": 2001, "FPGA": 1.5, "FH0510": 2.3, "FA0105": 0.0, "CAT": "C", "LIVELLO": 2.0},
        )
    ],
    ("instab", "23"): [(rectangle(250, -100, 600, 600), {"Tipo_i": 30522002, "FPGA": 1.4, "IL": 7.5, "LIVELLO": 3.0})],
}


def tables(integer_keys, text_keys):
    """A child joins its parent by the integer key, the text ID or both, as the three containers differ."""
    made = {}
    for suffix, adjective, plural, shapes in (
        ("pu", "Puntuale", "Puntuali", SITES),
        ("ln", "Lineare", "Lineari", LINES),
    ):
        key = {name: 70 + number for number, name in enumerate(shapes)}
        made[f"Sito_{adjective}"] = [
            {
                f"pkey_s{suffix}": key[name],
                f"ID_S{suffix.upper()}": name,
                **{
                    f"{end}coord_{axis}": int(value)
                    for end, place in zip(("A", "B") if suffix == "ln" else ("",), shape.coords)
                    for axis, value in zip("XY", place)
                },
            }
            for name, shape in shapes.items()
        ]
        surveys, parameters = made.setdefault(f"Indagini_{plural}", []), made.setdefault(f"Parametri_{plural}", [])
        for number, (site, kind, rows) in enumerate(SURVEYS[suffix], start=1):
            own = {f"pkey_ind{suffix}": number, f"ID_IND{suffix.upper()}": f"{site}{kind}{number}"}
            parent = {f"pkey_s{suffix}": key[site], f"ID_S{suffix.upper()}": site}

            def joining(keys):
                return {
                    name: value
                    for name, value in keys.items()
                    if (integer_keys if name.startswith("pkey") else text_keys)
                }

            surveys.append({**joining(parent), **own, "tipo_ind": kind})
            parameters += [
                {**joining(own), f"tipo_par{suffix}": code, "prof_top": top, "prof_bot": bottom, "valore": value}
                for code, top, bottom, value in rows
            ]
    return made


def _write_layer(source, name, features, **options):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32633)
    shapes = [ogr.CreateGeometryFromWkt(shape.wkt) for shape, _ in features]
    layer = source.CreateLayer(name, crs, shapes[0].GetGeometryType(), **options)
    for field, value in features[0][1].items():
        layer.CreateField(
            ogr.FieldDefn(field, {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}[type(value)])
        )
    for shape, (_, values) in zip(shapes, features):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(shape)
        for number, value in enumerate(values.values()):
            feature.SetField(number, value)
        layer.CreateFeature(feature)


def _write_sqlite(path, made):
    database = sqlite3.connect(path)
    for name, rows in made.items():
        database.execute(f"CREATE TABLE {name.lower()} ({', '.join(map(str.lower, rows[0]))})")
        database.executemany(
            f"INSERT INTO {name} VALUES ({', '.join('?' * len(rows[0]))})", [list(row.values()) for row in rows]
        )
    database.commit()
    database.close()


def delivery(folder, container, with_site_shapes=True):
    layers = {f"MS{level}/{kind.title()}": features for (kind, level), features in ZONES.items()}
    if with_site_shapes:
        layers["Indagini/Ind_pu"] = [(shape, {"ID_SPU": name}) for name, shape in SITES.items()]
        layers["Indagini/Ind_ln"] = [(shape, {"ID_SLN": name}) for name, shape in LINES.items()]
    for name in ("Indagini", "MS1", "MS23"):
        (folder / name).mkdir(parents=True)
    for name, features in layers.items():
        _write_layer(
            source := ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(f"{folder}/{name}.shp"), "layer", features
        )
        del source
    if container == "sqlite":
        _write_sqlite(folder / "Indagini/CdI_Tabelle.sqlite", tables(True, True))
    for name, rows in tables(True, False).items() if container == "csv" else ():
        with (folder / f"Indagini/{name}.txt").open("w", encoding="cp1252", newline="") as file:
            cells = [
                [
                    f"{value:.2f}".replace(".", ",") if isinstance(value, (int, float)) else value
                    for value in row.values()
                ]
                for row in rows
            ]
            csv.writer(file, delimiter=";").writerows([list(rows[0]), *cells])
    return folder


def project(folder):
    (folder / "db").mkdir(parents=True)
    path, made = folder / "db/indagini.sqlite", tables(False, True)
    source = ogr.GetDriverByName("SQLite").CreateDataSource(str(path), options=["SPATIALITE=YES", "INIT_WITH_EPSG=NO"])
    layers = {f"{kind}_l{level}": features for (kind, level), features in ZONES.items()}
    for name, shapes in (("Sito_Puntuale", SITES), ("Sito_Lineare", LINES)):
        made.pop(name)
        layers[name.lower()] = [
            (shape, {"id_spu" if shapes is SITES else "id_sln": site}) for site, shape in shapes.items()
        ]
    for name, features in layers.items():
        _write_layer(source, name, features, options=["GEOMETRY_NAME=geom", "FID=pkuid"])
    del source
    _write_sqlite(
        path,
        {**made, "hvsr": [{"id_indpu": "039012P1HVSR1", "f0": 0.94, "a0": 3.1, "f1": 4.5, "fr": None, "ar": None}]},
    )
    with sqlite3.connect(path) as database:
        database.execute("PRAGMA journal_mode = WAL")
    database.close()
    return folder
