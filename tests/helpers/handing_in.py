"""A small study to export: nine squares of 100 m, the middle one liquefiable, and a survey of each kind."""

from shapely.geometry import LineString

from support import at, layer, points, readings, rectangle, run, sounding

ISTAT = "039012"


def small_zones(**instead):
    def around(usual, middle):
        return [*[usual] * 4, middle, *[usual] * 4]

    squares = [rectangle(x, y, x + 100, y + 100) for y in (0, 100, 200) for x in (0, 100, 200)]
    columns = {
        "tipo_z": around(2001, 2002),
        "tipo_i": around(None, 30522002),
        "lpi": around(0.5, 7.5),
        "fa_pga": around(1.5, 1.6),
        "fa_si1": [1.8] * 9,
        "fa_si2": [2.5] * 9,
    }
    return layer(squares, **{**columns, **instead})


def small_surveys():
    return {
        "VS_SITES": layer([LineString([at(10, 10), at(70, 10)])], site_id=["M1"], survey=["MASW"]),
        "VS_LAYERS": layer(site_id=["M1", "M1"], thick_m=[8.0, None], vs_ms=[180.0, 320.0]),
        "HVSR": points([(50, 250)], site_id=["H1"], f0_hz=[1.25], a0=[3.1]),
        "CPT_SITES": points([(150, 150)], site_id=["C1"], gwt_m=[1.5]),
        "CPT_READINGS": readings(sounding("C1", bottom_m=1.0, step_m=0.2)),
    }


def export(root, **instead):
    given = {"ZONES": small_zones(), **small_surveys(), "ISTAT": ISTAT, "LEVEL": 2, "FOLDER": str(root)}
    return run("exportsrai", **{**given, **instead})


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}
