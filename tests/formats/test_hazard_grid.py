import numpy as np
import openpyxl
import pytest
import xlwt

from grounds import GRID_HEADER, PERIODS_Y, grid_file, grid_rows, node_ag_g, node_id
from microzona.core.messages import InputError
from microzona.formats.hazard_grid import read_hazard_grid

ROWS = grid_rows(3)
TWO_HEADERS = [
    ["Tabella 1: parametri spettrali"],
    ["", "", "", *(cell for years in PERIODS_Y for cell in (f"TR={years}", "", ""))],
    ["ID", "LON", "LAT", *["ag", "Fo", "T*C"] * 9],
]


def text(lines, separator=",", mark="."):
    return "".join(separator.join(str(cell).replace(".", mark) for cell in line) + "\r\n" for line in lines)


def assert_is_the_grid(path):
    grid = read_hazard_grid(path)
    assert grid.ids.tolist() == [row[0] for row in ROWS]
    assert grid.lonlat.tolist() == [row[1:3] for row in ROWS]
    assert len(grid.cells) == 4
    node = grid.ids.tolist().index(node_id(2, 1))
    assert grid.values[:, :, node] == pytest.approx(
        np.array([(node_ag_g(2, 1, years), 2.5, 0.3) for years in PERIODS_Y])
    )


BY_PARAMETER = [0, 2, 1, *range(3, 30, 3), *range(4, 30, 3), *range(5, 30, 3)]
TEXTS = {
    "with row numbers": text([["OBJECTID", *GRID_HEADER], *([number, *row] for number, row in enumerate(ROWS, 1))]),
    "row numbers and no header": text([number, *row] for number, row in enumerate(ROWS, 1)),
    "Italian": text([GRID_HEADER, *ROWS], ";", ","),
    "tabs and two headers": text([*TWO_HEADERS, *ROWS], "\t"),
    "bare periods above": text([["", "", "", *np.repeat(PERIODS_Y, 3)], TWO_HEADERS[2], *ROWS]),
    "spaces": text([*TWO_HEADERS, *ROWS], " ", ","),
    "aligned": "".join("".join(f"{cell:>14}" for cell in line) + "\n" for line in [GRID_HEADER, *ROWS]),
    "a header on each page": text([*TWO_HEADERS, *ROWS[:4], *TWO_HEADERS, *ROWS[4:]], ";"),
    "columns in another order": text([line[column] for column in BY_PARAMETER] for line in [GRID_HEADER, *ROWS]),
    "a column more": text([[*GRID_HEADER, "zona"], *([*row, 2] for row in ROWS)]),
    "empty columns after": text([*line, "", ""] for line in [GRID_HEADER, *ROWS]),
    "latitude first": text([row[0], row[2], row[1], *row[3:]] for row in ROWS),
    "thousands": text(
        [[f"{row[0]:,}".replace(",", "."), *(str(v).replace(".", ",") for v in row[1:])] for row in ROWS], ";"
    ),
    "in g": text(
        [value / 10 if column > 2 and column % 3 == 0 else value for column, value in enumerate(row)] for row in ROWS
    ),
    "shuffled, with a row twice": text([GRID_HEADER, *ROWS[::-1], ROWS[0]]),
}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("form", TEXTS)
def test_text(tmp_path, form, encoding):
    (tmp_path / "grid.txt").write_bytes(TEXTS[form].encode(encoding))
    assert_is_the_grid(tmp_path / "grid.txt")


def test_the_ministrys_workbook_layout(tmp_path):
    old, new = xlwt.Workbook(), openpyxl.Workbook()
    old.add_sheet("Leggimi").write(0, 0, "Allegato B")
    sheet, other = old.add_sheet("Tabella 1"), new.create_sheet("Tabella 1")
    for number, line in enumerate([*TWO_HEADERS, *ROWS]):
        other.append([None, *line])
        for column, cell in enumerate(line):
            sheet.write(number, column, cell)
    for book, name in ((old, "spettri2008.xls"), (new, "spettri2008.xlsx")):
        book.save(str(tmp_path / name))
        assert_is_the_grid(tmp_path / name)


def changed(row, column, value):
    return [
        [value if (number, place) == (row, column) else cell for place, cell in enumerate(line)]
        for number, line in enumerate(ROWS)
    ]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (changed(2, 21, "#VALORE!"), "row 4 has '#VALORE!' for ag at 475 years"),
        (changed(2, 1, "11.944.813"), "row 4"),
        (changed(2, 0, "x"), "row 4"),
        (changed(2, 4, 24951), "row 4, F0 at 30 years"),
        (changed(2, 21, 0.1), "row 4, ag at 475 years"),
        ([*ROWS[:-1], ROWS[-1][:12]], "row 10"),
        ([*ROWS, changed(0, 4, 2.6)[0]], "node 17000 is there twice"),
        ([[number, *row[1:]] for number, row in enumerate(ROWS, 1)], "IDs"),
        ([row[:12] for row in ROWS], "not the hazard grid"),
        ([], "not the hazard grid"),
    ],
)
def test_a_damaged_file_is_refused_by_name(tmp_path, rows, words):
    with pytest.raises(InputError, match=rf"spettri2008\.csv: .*{words}"):
        read_hazard_grid(tmp_path / grid_file(tmp_path, rows))
