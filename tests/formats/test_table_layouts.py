"""Tables as they are printed: in blocks side by side, over pages, under prose."""

from itertools import zip_longest

import numpy as np
import pytest

import dialects
from microzona.core.messages import InputError
from microzona.formats.cone.reader import read_cone_file
from microzona.formats.survey_tables import LAYERS, SITES, SPT, read_by_depth, read_sites
from microzona.formats.tables.choices import Choices, Report

CONE = ["Prof. (m)", "qc (MPa)", "fs (kPa)"]
LAYOUTS = (";", ",", "\t", " ", "fixed", "xlsx", "xls")


def saved(folder, rows, layout=";"):
    path = folder / "tabella"
    if isinstance(rows, str):
        path.write_text(rows, encoding="utf-8")
    elif layout.startswith("xl"):
        path.write_bytes(dialects.workbook(layout, {"Dati": rows}))
    else:
        cell = "{:>16}".format if layout == "fixed" else str
        lines = (layout.replace("fixed", "").join(cell(str(each)) for each in row) for row in rows)
        path.write_text("\n".join(" ".join(line.split()) if layout == " " else line for line in lines))
    return path


def beside(blocks, width, gap):
    blank = [""] * width
    return [[cell for row in rows for cell in [*(row or blank), *[""] * gap]] for rows in zip_longest(*blocks)]


def printed(header, rows, *, height, n_blocks, gap, title=(), foot=True):
    """The rows flow down each block, across the page, and on to the next."""
    blocks = [[header, *rows[start : start + height]] for start in range(0, len(rows), height)]
    lines = []
    for page, start in enumerate(range(0, len(blocks), n_blocks), start=1):
        lines += [*title, *beside(blocks[start : start + n_blocks], len(header), gap), *[[f"Pagina {page}"]] * foot]
    return lines


def cone_rows(count, qc_mpa=2.0):
    return [[round(0.2 * row, 1), round(qc_mpa + row / 10, 1), 20 + row] for row in range(1, count + 1)]


def cones(path, choices=None, report=None):
    return {
        each.site.name: np.column_stack([each.readings[name] for name in ("depth_m", "qc_mpa", "fs_kpa")]).tolist()
        for each in read_cone_file(path, choices or Choices(), report or Report())
    }


def by_depth(path, kind, *fields):
    return [[row["site_id"], *(row[name] for name in fields)] for row in read_by_depth(path, kind, Choices(), Report())]


def a_way_to_print(seed):
    random = np.random.default_rng(seed)
    way = {"height": int(random.integers(3, 9)), "n_blocks": int(random.integers(2, 5)), "gap": int(random.integers(2))}
    return int(random.integers(10, 45)), way, LAYOUTS[seed % len(LAYOUTS)]


@pytest.mark.parametrize("seed", range(140))
def test_one_cone_in_blocks_over_pages(tmp_path, seed):
    count, way, layout = a_way_to_print(seed)
    lines = printed(CONE, cone_rows(count), **way, title=[["Prova: CPT 1"]] * (seed % 2), foot=seed % 3 == 0)
    by_number = {"depth_m": "1", "qc_mpa": "2", "fs_kpa": "3"}
    choices, report = Choices([{}, {}, by_number, {"qc_mpa": "qc"}, {}][seed % 5]), Report()
    assert cones(saved(tmp_path, lines, layout), choices, report) == {
        "CPT 1" if seed % 2 else "tabella": cone_rows(count)
    }
    assert not report.warnings


@pytest.mark.parametrize("seed", range(70))
def test_one_borehole_and_one_profile_in_blocks_over_pages(tmp_path, seed):
    count, way, layout = a_way_to_print(seed)
    tests = [[1.5 * row, 5 + row] for row in range(1, count + 1)]
    lines = printed(["Prof. (m)", "NSPT"], tests, **way, title=[["Sondaggio: S1"]], foot=seed % 2)
    assert by_depth(saved(tmp_path, lines, layout), SPT, "depth_m", "n_spt") == [["S1", *test] for test in tests]
    layers = [[2 * row, 2 * row + 2, 150 + 10 * row] for row in range(count)]
    lines = printed(["Da", "A", "Vs (m/s)"], layers, **way, foot=seed % 2)
    assert by_depth(saved(tmp_path, lines, layout), LAYERS, "thick_m", "vs_ms") == [
        ["tabella", 2, vs_ms] for *_, vs_ms in layers
    ]


@pytest.mark.parametrize("layout", [each for each in LAYOUTS if each != " "])
@pytest.mark.parametrize("title", ["Prova: CPT {}", "CPT {}", "P{}", ""])
@pytest.mark.parametrize("counts", [(12, 7), (7, 12), (14, 14)])
def test_soundings_side_by_side_over_pages(tmp_path, layout, title, counts):
    soundings = [cone_rows(count, qc_mpa) for count, qc_mpa in zip(counts, (2, 9))]
    lines = []
    for start in (0, 6):
        blocks = [
            [*[[title.format(number), "", ""]] * bool(title), CONE, *rows[start : 6 + 4 * start]]
            for number, rows in enumerate(soundings, start=1)
        ]
        lines += beside(blocks, 3, gap=1)
    names = [(title or "tabella_{}").removeprefix("Prova: ").format(number) for number in (1, 2)]
    assert cones(saved(tmp_path, lines, layout)) == dict(zip(names, soundings))


@pytest.mark.parametrize(
    "top",
    [
        [["Prova", "CPT 1", "", "Sito", "Via Roma 12"], CONE * 2],
        [["Allegato 3", "", "", "Commessa 12"], CONE * 2],
        [[*CONE, "Prof.", "qc", "fs"]],
        [[*CONE, *(f"{header}.1" for header in CONE)]],
        [[*CONE, "z (m)", "Rp (MPa)", "Rl (kPa)"]],
        [[*CONE, "", "", ""]],
        [CONE],
    ],
)
def test_one_sounding_whatever_stands_over_its_second_block(tmp_path, top):
    lines = [*top, *beside([cone_rows(7)[:4], cone_rows(7)[4:]], 3, 0)]
    assert list(cones(saved(tmp_path, lines)).values()) == [cone_rows(7)]


def test_a_title_parts_blocks_that_could_continue(tmp_path):
    blocks = [[[name, "", ""], CONE, *rows] for name, rows in (("CPT 1", cone_rows(3)), ("CPT 2", cone_rows(6)[3:]))]
    assert list(cones(saved(tmp_path, beside(blocks, 3, 0)))) == ["CPT 1", "CPT 2"]
    blocks[1][0][0] = "CPT 1 (segue)"
    assert cones(saved(tmp_path, beside(blocks, 3, 0))) == {"CPT 1": cone_rows(6)}


@pytest.mark.parametrize("is_above", [True, False])
def test_each_block_keeps_its_own_water(tmp_path, is_above):
    blocks = []
    for name, gwt in (("CPT 1", "1,2"), ("CPT 2", "3,5")):
        water = [["Falda", gwt, ""]]
        blocks.append([["Prova", name, ""], *water * is_above, CONE, *cone_rows(4), *water * (not is_above)])
    path = saved(tmp_path, [["Penetrometro meccanico"], *beside(blocks, 3, 1)])
    assert [(each.site.name, each.site.values) for each in read_cone_file(path, Choices(), Report())] == [
        ("CPT 1", {"gwt_m": 1.2, "cone": "mechanical"}),
        ("CPT 2", {"gwt_m": 3.5, "cone": "mechanical"}),
    ]


@pytest.mark.parametrize("height", [1, 4])
def test_blocks_that_are_read_across_or_share_one_header(tmp_path, height):
    lines = printed(CONE, cone_rows(24), height=height, n_blocks=2, gap=0, foot=False)
    lines = [lines[0], *(line for line in lines if line != lines[0])]
    assert cones(saved(tmp_path, lines)) == {"tabella": cone_rows(24)}


def test_blocks_under_names_on_rows_of_their_own(tmp_path):
    lines = [CONE * 2]
    for name, qc_mpa in (("CPT1", 2), ("CPT2", 9)):
        lines += [[name], *beside([cone_rows(8, qc_mpa)[:4], cone_rows(8, qc_mpa)[4:]], 3, 0)]
    assert cones(saved(tmp_path, lines)) == {"CPT1": cone_rows(8), "CPT2": cone_rows(8, 9)}


def test_blocks_with_a_counter_a_row_of_units_and_a_rule(tmp_path):
    rows = [[number, *row] for number, row in enumerate(cone_rows(8), start=1)]
    head = [["ID", "z", "qc", "fs"], ["-", "m", "MPa", "kPa"]]
    lines = beside([[*head, *rows[:4]], [*head, *rows[4:]]], 4, 0)
    assert cones(saved(tmp_path, lines)) == {"tabella": cone_rows(8)}
    ruled = [[*(f"{cell:.2f}" for cell in row[1:4]), "|", *(f"{cell:.2f}" for cell in row[5:])] for row in lines[2:]]
    assert cones(saved(tmp_path, [[*CONE, "|", *CONE], *ruled], "fixed")) == {"tabella": cone_rows(8)}


def test_titled_soundings_that_share_their_depths(tmp_path):
    rows = [[*one, *other[1:]] for one, other in zip(cone_rows(5), cone_rows(5, 9))]
    lines = [["", "CPT 1", "", "CPT 2", ""], [*CONE, *CONE[1:]], *rows]
    assert cones(saved(tmp_path, lines)) == {"CPT 1": cone_rows(5), "CPT 2": cone_rows(5, 9)}


def test_short_rows_between_single_spaces_are_not_given_to_the_wrong_sounding(tmp_path):
    lines = beside([[CONE, *cone_rows(4)], [CONE, *cone_rows(12, 9)]], 3, 0)
    with pytest.raises(InputError, match="does not show which"):
        cones(saved(tmp_path, lines, " "))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Spessore;Vs;Spessore;Vs\n2;100;4;300\n3;200;inf;400\n", ["tabella"] * 4),
        ("Strato;Spessore;Vs;Strato;Spessore;Vs\n1;2;100;3;4;300\n2;3;200;4;5;400\n", ["tabella"] * 4),
        ("Spessore;Vs;Spessore;Vs\n2;100;4;300\n;200;;400\n", ["tabella_1"] * 2 + ["tabella_2"] * 2),
        ("MASW 1;;MASW 2\nSpessore;Vs;Spessore;Vs\n2;100;4;300\n3;200;5;400\n", ["MASW 1"] * 2 + ["MASW 2"] * 2),
        ("Sito;h;Vs;Sito;h;Vs\nA;2;100;B;4;300\n;3;200;;5;400\n", list("AABB")),
        ("Sito;h;Vs;Sito;h;Vs\nA;2;100;B;4;300\nB;3;200;B;5;400\n", list("ABBB")),
    ],
)
def test_layers_by_thickness_side_by_side(tmp_path, text, expected):
    assert by_depth(saved(tmp_path, text), LAYERS, "vs_ms") == [[*row] for row in zip(expected, (100, 200, 300, 400))]


def test_a_list_of_sites_in_two_blocks_but_not_two_pairs_of_coordinates(tmp_path):
    def names(text):
        return [site.name for site in read_sites(saved(tmp_path, text), SITES, Choices(), Report())]

    assert names("Sigla;Lat;Lon;;Sigla;Lat;Lon\nA;44,1;11,1;;C;44,3;11,3\nB;44,2;11,2;;;;\n") == list("ABC")
    with pytest.raises(InputError, match="could both be"):
        names("Sigla;Lat;Lon;Lat;Lon\nA;44,1;11,1;44,3;11,3\n")


PROSE = [
    "Shifted channels are moved to the level\nof the cone sensor.",
    "The depth of the cone and friction",
    "depth cone friction are corrected",
    "Values of cone resistance (kPa) were converted",
    "La resistenza alla punta e l'attrito laterale sono dati per ogni profondità",
    "Cone tip friction depth",
    "Note, depth, cone, friction, and so on",
]


@pytest.mark.parametrize("prose", PROSE)
@pytest.mark.parametrize("layout", ["fixed", " ", ",", ";"])
@pytest.mark.parametrize("gap", ["\n", "\n\n"])
def test_prose_never_joins_the_header(tmp_path, prose, layout, gap):
    rows = [[100 + number, *row] for number, row in enumerate(cone_rows(12))]
    table = saved(tmp_path, [["Reading", "Depth", "Cone", "Friction"], ["No", "m", "MPa", "kPa"], *rows], layout)
    for indent in range(0, 36, 5):
        path, report = tmp_path / "a.txt", Report()
        path.write_text(f"Test name: A1\n{' ' * indent}{prose}{gap}{table.read_text()}", encoding="utf-8")
        assert cones(path, report=report) == {"A1": cone_rows(12)}
        assert list(report.units) == ["depth from 'Depth m'", "qc from 'Cone MPa'", "fs from 'Friction kPa'"]


@pytest.mark.parametrize("kind", ["cone", "layers", "spt"])
def test_damaged_blocks_give_a_result_or_our_own_error(tmp_path, kind):
    header = {"cone": CONE, "layers": ["Prof.", "Spessore", "Vs"], "spt": ["Prof.", "Colpi", "Nspt"]}[kind]
    random, outcomes = np.random.default_rng(0), set()
    for trial in range(300):
        lines = printed(header, cone_rows(9), height=3, n_blocks=2, gap=trial % 2, title=[["A1", "", "", "", "A2"]])
        content = bytearray(saved(tmp_path, lines, LAYOUTS[trial % 5]).read_bytes())
        for place in random.integers(len(content), size=random.integers(8)):
            content[place] = random.choice(list(b'0123456789.,;-ex"\n |'))
        (path := tmp_path / "a").write_bytes(content[: random.integers(len(content)) if trial % 4 == 0 else None])
        try:
            cones(path) if kind == "cone" else by_depth(path, LAYERS if kind == "layers" else SPT)
            outcomes.add("read")
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}


def test_a_printed_sheet_of_a_mechanical_cone(tmp_path):
    text = """   PROVA PENETROMETRICA STATICA                          CPT 3
   PENETROMETRO MECCANICO - costante di trasformazione Ct = 10
   - quota inizio :  Piano campagna
   - prof. falda  :  1,20 m da quota inizio

   prof.     LP     LL       Rp       RL    Rp/Rl     prof.     LP     LL       Rp       RL    Rp/Rl
      m       -      -  daN/cm²  daN/cm²        -        m       -      -  daN/cm²  daN/cm²        -

    0,20   ----   ----       --     0,40     ----      1,00   14,0   26,0     14,0     0,60     23,0
    0,40   10,0   16,0     10,0     0,60     17,0      1,20   15,0   24,0     15,0     0,80     19,0
    0,60   12,0   21,0     12,0     0,80     15,0      1,40   20,0   32,0     20,0    -----     ----
    0,80   11,0   23,0     11,0     0,80     14,0
"""
    report = Report()
    (sounding,) = read_cone_file(saved(tmp_path, text), Choices(), report)
    assert (sounding.site.name, sounding.site.values) == ("CPT 3", {"gwt_m": 1.2, "cone": "mechanical"})
    assert sounding.readings["qc_mpa"].tolist() == [1.0, 1.2, 1.1, 1.4, 1.5]
    assert not report.warnings


def test_a_printed_sheet_of_a_dynamic_probe(tmp_path):
    text = """   PROVA PENETROMETRICA DINAMICA                DIN 1

     Prof.(m)   N(colpi p)   Rpd(kg/cm²)   N(colpi r)        Prof.(m)   N(colpi p)   Rpd(kg/cm²)   N(colpi r)

  0,00 - 0,20            2          14,9         ----     0,60 - 0,80            5          37,2         ----
  0,20 - 0,40            3          22,3         ----     0,80 - 1,00            6          41,4         ----
  0,40 - 0,60            4          29,8         ----
"""
    assert [row[1:] for row in by_depth(saved(tmp_path, text), SPT, "depth_m", "blows")] == [
        pytest.approx([0.2 * n - 0.3, n]) for n in range(2, 7)
    ]
