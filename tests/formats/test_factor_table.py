import numpy as np
import openpyxl
import pytest

from basics import SHARED
from microzona.core.amplification import look_up
from microzona.core.messages import InputError
from microzona.formats.factor_table import read_factor_table

# All say: PGA is 1.6 and 1.4 at 200 and 300 m/s; SI1 is 1.9 and 1.7.
BY_VS30 = {
    "long": "factor,vs_ms,value\nfa_pga,200,1.6\nfa_pga,300,1.4\nfa_si1,200,1.9\nfa_si1,300,1.7\n",
    "long, with an empty h_m": "factor,h_m,vs_ms,value\nPGA,,200,1.6\nPGA,,300,1.4\nSI1,,200,1.9\nSI1,,300,1.7\n",
    "long, Italian": (
        "Tabella 3\n\nValore;Fattore;Vs30 (m/s)\n1,6;FA PGA;200\n"
        "1,4;FA PGA;300\n1,9;FA SI1;200\n1,7;FA SI1;300\nFonte: delibera 476\n"
    ),
    "a column a factor": "Vs30\tFA_PGA\tFA_SI1\nm/s\t-\t-\n300\t1.4\t1.7\n200\t1.6\t1.9\n",
    "grid": "Vs30,200,300\nPGA,1.6,1.4\nSI1,1.9,1.7\n",
    "grid, in spaces": "Vs30 200 300\nPGA 1,6 1,4\nSI1 1,9 1,7\n",
    "grid, as printed": (
        "F.A. P.G.A.;;\nVs30;200;300\nF.A.;1,6;1,4\n;;\nF.A. INTENSITÀ SPETTRALE - 0.1s < To < 0.5s;;\n"
        "Vs30;200;300\nF.A.;1,9;1,7\n"
    ),
    "grid, quoted commas": 'Vs30 (m/s),200,300\nPGA,"1,6","1,4"\nSI1,"1,9","1,7"\n',
}
# PGA at H 5 and 10 m, VsH 200 and 300 m/s, with one empty cell; SI3 likewise.
BY_THICKNESS = {
    "long": (
        "factor,h_m,vs_ms,value\nPGA,5,200,2.0\nPGA,5,300,1.5\n"
        "PGA,10,200,2.3\nSI3,5,200,1.1\nSI3,5,300,1.0\nSI3,10,200,1.4\n"
    ),
    "a column a factor": "H (m);VsH;PGA;SI3\n5;200;2,0;1,1\n5;300;1,5;1\n10;200;2,3;1,4\n",
    "grids under titles": "FA PGA\nH\\VsH,200,300\n5,2.0,1.5\n10,2.3,\n\nFA SI3\nH\\VsH,200,300\n5,1.1,1.0\n10,1.4,-\n",
    "grids named in the corner": "PGA;200;300\n5;2,0;1,5\n10;2,3\nSI3;200;300\n5;1,1;1\n10;1,4\n",
    "grids with two header rows": (
        "FA PGA;;\nH (m);VsH (m/s);\n;200;300\n5;2;1,5\n10;2,3;\n"
        "FA SI3;;\nH (m);VsH (m/s);\n;200;300\n5;1,1;1\n10;1,4;\n"
    ),
    "a factor and a thickness on each row": (
        "factor,h_m,200,300\nPGA,5,2.0,1.5\nPGA,10,2.3,\nSI3,5,1.1,1.0\nSI3,10,1.4,\n"
    ),
}


def read(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "tabella città.csv"
    path.write_bytes(text.encode(encoding))
    return read_factor_table(path)


def assert_by_thickness(table):
    assert table.factors == ("fa_pga", "fa_si1", "fa_si2", "fa_si3")
    assert (table.h_m.tolist(), table.vs_ms.tolist()) == ([5, 10], [200, 300])
    np.testing.assert_array_equal(table.values[..., [0, 3]], [[[2.0, 1.1], [1.5, 1.0]], [[2.3, 1.4], [np.nan, np.nan]]])


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r")]
)
@pytest.mark.parametrize("layout", BY_VS30)
def test_tables_by_vs30(tmp_path, layout, encoding, line_end):
    table = read(tmp_path, BY_VS30[layout].replace("\n", line_end), encoding)
    assert (table.h_m, table.vs_ms.tolist(), table.factors) == (None, [200, 300], ("fa_pga", "fa_si1", "fa_si2"))
    assert table.values[0, :, :2].tolist() == [[1.6, 1.9], [1.4, 1.7]]


@pytest.mark.parametrize("layout", BY_THICKNESS)
def test_tables_by_thickness(tmp_path, layout):
    assert_by_thickness(read(tmp_path, BY_THICKNESS[layout]))


def test_a_workbook_with_a_sheet_a_factor(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Allegato A2, anno", 2021])
    for name, rows in (("FA PGA", [[5, 2, 1.5], [10, "2,3"]]), ("SI3", [[5, 1.1, 1], [10, 1.4]])):
        sheet = book.create_sheet(name)
        for row in ([], ["H", 200, 300], *rows):
            sheet.append([None, *row])
    book.save(tmp_path / "table.xlsx")
    assert_by_thickness(read_factor_table(tmp_path / "table.xlsx"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "holds no table"),
        ("a,b\n1,2\n", "holds no table"),
        ("factor,vs_ms,value\nPGA,200,1.5\nPGA,300,l.4\n", "row 3: value is 'l.4'"),
        ("factor,vs_ms,value\nPGA,200,1,5\n", "decimal commas"),
        ("factor,vs_ms,value\nPGA,200,150\n", "row 2: value is 150"),
        ("factor,vs_ms,value\nPGA,0.25,1\n", "row 2: vs_ms is 0.25"),
        ("factor,vs_ms,value\nPGA,200,1.5\nPGA,200,1.6\n", "both 1.5 and 1.6"),
        ("factor,h_m,vs_ms,value\nPGA,5,200,1.5\nPGA,,300,1.6\n", "some cells have a thickness"),
        ("factor,vs_ms,value\nvery long name 1,200,1.5\nvery long name 2,300,1.6\n", "shorter"),
        ("H,200,300\n5,2.0,1.5\n", "no factor is named"),
        ("PGA\nH,200,300\n5,2.0,1.5\nsecond table\nH,200,300\n10,1.1,1.2\n", "no factor is named"),
        ("PGA\nH,200,300\n5,2,0,1,5\n", "line up"),
        ("PGA\nH 200 300 400\n5 1.5 1.2\n10 1.75 1.3\n", "line up"),
        ("Vs30,2OO,250,300\nPGA,1.6,1.5,1.4\n", "line up"),
        ("Vs30,200,,300\nPGA,1.6,1.5,1.4\n", "line up"),
        ("PK\x03\x04 cut short", "not a readable workbook"),
    ],
)
def test_faults_are_named(tmp_path, text, words):
    with pytest.raises(InputError, match=words) as fault:
        read(tmp_path, text)
    assert "tabella città.csv" in str(fault.value)


@pytest.mark.shared
def test_a_page_of_the_national_abaci():
    table = read_factor_table(SHARED / "data/italy/icms2008_clay_026g_constant.csv")
    assert table.factors[3:] == ("fa_fa", "fa_fv")
    assert look_up(table, np.array([150.0, 200.0]), np.array([5.0, 10.0]))[:, 3].tolist() == [2.26, 2.17]
