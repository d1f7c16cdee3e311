"""Small GEF and AGS files, with the header lines that a test is about."""

READINGS = [(0.2 * row, 3 + row / 10, 30 + row) for row in range(1, 31)]  # m, MPa and kPa


def gef(*lines, xyid="31000, 120000, 450000"):
    columns = ("1, m (meter), lengte, 1", "2, MPa (megaPascal), conus, 2", "3, MPa, wrijving, 3")
    header = ["GEFID= 1, 1, 0", "TESTID= P1", f"XYID= {xyid}", *(f"COLUMNINFO= {each}" for each in columns), *lines]
    rows = "".join(f"{depth:.1f} {qc:.1f} {fs / 1000:.3f}\n" for depth, qc, fs in READINGS)
    return "".join(f"#{line}\n" for line in (*header, "EOH=")) + rows


def quoted(*cells):
    return ",".join('"' + str(cell).replace('"', '""') + '"' for cell in cells) + "\n"


def group4(name, headings, rows, units=None):
    headings = list(headings)
    top = quoted("GROUP", name) + quoted("HEADING", *headings) + quoted("UNIT", *(units or [""] * len(headings)))
    return top + quoted("TYPE", *"X" * len(headings)) + "".join(quoted("DATA", *row) for row in rows) + "\n"


def ags4(place=None, test=None, is_4_2=False, water_unit="m"):
    """`place` and `test` are cells by heading, without the group's name."""
    tests, readings = ("CPTG", "CPTT") if is_4_2 else ("SCPG", "SCPT")
    place = {"ID": "P1", "NATE": 530000, "NATN": 180000, "GREF": "OSGB", **(place or {})}
    test = {"TESN": 1, **(test or {})}
    columns = [f"{readings}_{name}" for name in (("DPTH", "QC", "FS") if is_4_2 else ("DPTH", "RES", "FRES"))]
    rows = [("P1", 1, f"{depth:.1f}", f"{qc:.1f}", fs / 1000) for depth, qc, fs in READINGS]
    test_units = ["", *(water_unit if name == "WAT" else "" for name in test)]
    return (
        group4("LOCA", (f"LOCA_{name}" for name in place), [place.values()])
        + group4(tests, ["LOCA_ID", *(f"{tests}_{name}" for name in test)], [["P1", *test.values()]], test_units)
        + group4(readings, ["LOCA_ID", f"{tests}_TESN", *columns], rows, ["", "", "m", "MPa", "MPa"])
    )


def ags3(kind="EC", units=("m", "MN/m2", "kN/m2", "")):
    return (
        '"**HOLE"\n"*HOLE_ID","*HOLE_NATE",\n"*HOLE_NATN","*?HOLE_REM"\n"<UNITS>","m",\n"m",""\n'
        '"P1","400000","","dry, "\n"<CONT>","","300000","windy"\n\n'
        '"**STCN"\n"*HOLE_ID","*STCN_DPTH","*STCN_RES","*STCN_FRES","*STCN_TYP"\n'
        + (quoted("<UNITS>", *units) if units else "")
        + "".join(quoted("P1", f"{depth:.1f}", f"{qc:.1f}", fs, kind) for depth, qc, fs in READINGS)
    )
