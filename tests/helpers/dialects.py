"""Tables written as people and programs save them, in seeded random dialects."""

import csv
import io
from dataclasses import dataclass

import numpy as np
import openpyxl
import xlwt

GEF = """#GEFID= 1, 1, 0
#TESTID= G1
#COLUMN= 3
#COLUMNINFO= 1, m, length, 1
#COLUMNINFO= 2, MPa, friction, 3
#COLUMNINFO= 3, MPa, tip, 2
#COLUMNVOID= 2, 77.7
#COLUMNSEPARATOR= ;
#RECORDSEPARATOR= !
#XYID= 31000, 120000.5, 480000
#ZID= 31000, 1.50
#MEASUREMENTVAR= 3, 0.75, -, area ratio
#MEASUREMENTVAR= 13, 0.1, m, pre-excavated
#MEASUREMENTVAR= 14, -0.5, m, water level to NAP
#EOH=
0.1;77.7;1.0;!
0.2;0.020;2.5;!
0.3;0.035;4.0;!
"""
BRO = """<?xml version="1.0" encoding="UTF-8"?>
<r xmlns:c="urn:c"><CPT_O><c:broId>G1</c:broId>
<deliveredLocation><c:location srsName="urn:ogc:def:crs:EPSG::28992"><pos>120000.5 480000</pos></c:location>
</deliveredLocation><additionalInvestigation><c:groundwaterLevel>2.0</c:groundwaterLevel></additionalInvestigation>
<conePenetrometerSurvey><c:coneSurfaceQuotient>0.75</c:coneSurfaceQuotient>
<c:cptResult><c:values>0.3,-999999,4.0,0.035;0.1,-999999,1.0,-999999;0.2,-999999,2.5,0.020;</c:values></c:cptResult>
<c:parameters><c:penetrationLength/><c:depth/><c:coneResistance/><c:localFriction/></c:parameters>
</conePenetrometerSurvey></CPT_O></r>
"""
AGS = """"GROUP","LOCA"
"HEADING","LOCA_ID","LOCA_NATE","LOCA_NATN","LOCA_GREF"
"DATA","G1","120000.5","480000","EPSG:28992"

"GROUP","SCPG"
"HEADING","LOCA_ID","SCPG_TESN","SCPG_WAT","SCPG_CAR"
"DATA","G1","1","2.0","0.75"

"GROUP","SCPT"
"HEADING","LOCA_ID","SCPG_TESN","SCPT_DPTH","SCPT_RES","SCPT_FRES"
"UNIT","","","m","MPa","MPa"
"DATA","G1","1","0.1","1.0",""
"DATA","G1","1","0.2","2.5","0.020"
"DATA","G1","1","0.3","4.0","0.035"
"""
TEXT = """Prova n°;G1
Est;120000,5
Nord;480000
EPSG:28992
Falda (cm);200
Rapporto delle aree;0,75
Prof. (m);Rp (MPa);Rl (kPa)
0,1;1,0;
0,2;2,5;20
0,3;4,0;35
"""
FIXED = """Test name : G1
Easting = 120000.5   Northing = 480000   (EPSG 28992)
Water table: 2.0 m    Area ratio: 0.75

 Depth   Cone resistance    Friction   Angle
     m               MPa         kPa     deg
   0.1               1.0                 0.5
   0.2               2.5          20     0.5
   0.3               4.0          35
"""


def workbook(kind, sheets):
    stream = io.BytesIO()
    book = openpyxl.Workbook() if kind == "xlsx" else xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name) if kind == "xlsx" else book.add_sheet(name)
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                if cell not in (None, ""):
                    sheet.cell(row + 1, column + 1, cell) if kind == "xlsx" else sheet.write(row, column, cell)
    book.save(stream)
    return stream.getvalue()


def samples():
    """One sounding in every format."""
    rows = [line.split(";") for line in TEXT.splitlines()]
    texts = {"gef": GEF, "bro": BRO, "ags": AGS, "text": TEXT, "fixed": FIXED}
    return {
        **{name: text.encode() for name, text in texts.items()},
        **{kind: workbook(kind, {"Foglio1": rows}) for kind in ("xlsx", "xls")},
    }


@dataclass
class Column:
    names: tuple
    values: list
    units: dict = None  # by spelling: how many of it make one of the data model's
    decimals: int = 2
    is_depth: bool = False


def write(path, columns, seed):
    random = np.random.default_rng(seed)

    def pick(*options):
        return options[random.integers(len(options))]

    layout = pick(";", ",", "\t", "|", " ", "fixed", "xlsx", "xls")
    mark, grouped, negative, unit_row = pick(".", ","), pick(True, False), pick(True, False, False), pick(True, False)
    as_text, case, brackets = (
        layout[:2] != "xl" or pick(True, False),
        pick(str, str.upper, str.lower),
        pick("({})", "[{}]"),
    )
    has_blanks = any(value is None for column in columns for value in column.values)
    table = []
    for column in (columns[each] for each in random.permutation(len(columns))):
        unit = pick(*column.units) if column.units else ""
        name = case(pick(*(name for name in column.names if layout != " " or " " not in name)))
        cells = []
        for value in column.values:
            if value is None or isinstance(value, str):
                cells.append(value or ("-" if layout == " " and has_blanks else ""))
                continue
            number = round(value * (column.units[unit] if unit else 1) * (-1 if negative and column.is_depth else 1), 6)
            decimals = column.decimals if round(number, column.decimals) == number else 6
            text = f"{number:{',' if grouped else ''}.{decimals}f}"
            cells.append((text.translate(str.maketrans(",.", ".,")) if mark == "," else text) if as_text else number)
        head = (
            [name, unit or ("-" if layout == " " else "")]
            if unit_row
            else [f"{name} {brackets.format(unit)}" if unit else name]
        )
        table.append([*head, *cells])
    rows = [list(row) for row in zip(*table)]
    if layout == "fixed":
        widths = [max(len(row[each]) for row in rows) + 2 for each in range(len(columns))]
        align = pick(str.rjust, str.ljust)
        rows = [["".join(align(cell, width) for cell, width in zip(row, widths))] for row in rows]
    if pick(True, False):
        rows.insert(len(rows) - 1, [])
    rows = [
        *pick([], [["Società Geologica Romagnola"], ["Comune di Forlì, campagna 2019"], []]),
        *rows,
        *pick([], [[], ["Nota: falda non misurata"]]),
    ]
    if layout in ("xlsx", "xls"):
        margin = pick([], [None])
        path.write_bytes(workbook(layout, {"Dati": [[*margin, *row] for row in rows]}))
        return
    stream, line_end = io.StringIO(), pick("\n", "\r\n", "\r")
    if layout in (" ", "fixed"):
        stream.writelines(" ".join(row) + line_end for row in rows)
    else:
        csv.writer(
            stream, delimiter=layout, lineterminator=line_end, quoting=pick(csv.QUOTE_MINIMAL, csv.QUOTE_ALL)
        ).writerows(rows)
    path.write_bytes(stream.getvalue().encode(pick("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252")))
