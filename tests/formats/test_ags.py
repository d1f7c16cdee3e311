import contextlib
import csv
import io
import json
import os
import subprocess
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from exchange_files import ags3, ags4, group4

from basics import SHARED
from microzona.core.messages import InputError
from microzona.formats import ags, files
from microzona.formats.cone.ags4 import read
from microzona.formats.tables.choices import Choices, Report


def contents(text):
    return [(group.name, group.headings, group.units, group.rows) for group in ags.parse(text).groups]


def test_edition_3_goes_on_over_several_lines():
    hole = ags.parse(ags3()).groups[0]
    assert hole.headings == ["HOLE_ID", "HOLE_NATE", "HOLE_NATN", "HOLE_REM"]
    assert list(hole.units.values()) == ["", "m", "m", ""]
    assert (hole.rows, hole.lines, hole.damaged_lines) == ([["P1", "400000", "300000", "dry, windy"]], [6], [])


def test_a_users_own_group_and_a_damaged_row():
    (group,) = ags.parse('"**?MINE"\n"*HOLE_ID","*?MINE_A"\n"B1","a"\n"B2"\n"<CONT>","b"\n"B3","1.2').groups
    assert (group.name, group.rows, group.damaged_lines) == ("MINE", [["B1", "a"]], [4, 5, 6])


def test_cells_that_break_the_formats_rules():
    text = group4("GEOL", ["LOCA_ID", "GEOL_DESC"], [("B1", "one\n\ntwo")]) + '"DATA","B2","6" casing"\n'
    assert ags.parse(text).groups[0].column("GEOL_DESC") == ["one\n\ntwo", '6" casing']


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("text", [ags4(), ags3()], ids=["4", "3"])
def test_saved_again_by_a_spreadsheet(text, separator):
    text = text.replace('"m",\n', '"m",')
    stream = io.StringIO()
    rows = ([*row, *[""] * (9 - len(row))] for row in csv.reader(text.splitlines()))
    csv.writer(stream, delimiter=separator, lineterminator="\n").writerows(rows)
    assert contents(stream.getvalue()) == contents(text)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('"GROUP","LOCA"\n' * 10_001, "10,000 groups"),
        ('"**HOLE"\n' + '"*A",\n' * 1001, "1,000 headings"),
        ('"**HOLE"\n"*A","*B"\n"1","2"\n' + '"<CONT>","x"\n' * 200, "200 lines"),
        ('"GROUP","LOCA"\n' + "," * files.MAX_CELLS, "12,000,000 cells"),
        ("z,qc\n", "no AGS group"),
    ],
    ids=range(5),
)
def test_limits(text, words):
    with pytest.raises(InputError, match=words):
        ags.parse(text)


@pytest.mark.parametrize("text", [ags3(), ags4(test={"WAT": 1}), ags4(is_4_2=True)], ids=["3", "4", "4.2"])
def test_damaged_files_give_a_result_or_our_own_error_in_little_memory(text):
    random, n_read = np.random.default_rng(1), 0
    read(text, Choices(), Report())
    tracemalloc.start()
    try:
        for trial in range(200):
            lines = text.encode().splitlines(keepends=True)
            lines.insert(random.integers(len(lines)), lines[random.integers(12)] if trial % 2 else b"")
            content = bytearray(b"".join(lines))
            for place in random.integers(random.choice([300, len(content)]), size=random.integers(5)):
                content[place] = random.integers(256) if trial % 3 else random.choice(list(b'",\n*<?-e9'))
            with contextlib.suppress(InputError):
                soundings = read(files.decode(bytes(content)), Choices(), Report())
                assert all(np.isfinite(each.readings["qc_mpa"]).all() for each in soundings)
                n_read += 1
        assert tracemalloc.get_traced_memory()[1] < 5e6
    finally:
        tracemalloc.stop()
    assert 50 < n_read < 200


@pytest.mark.parametrize("text", [ags3(), ags4()], ids=["3", "4"])
def test_a_file_that_is_cut_anywhere_gives_only_whole_rows(text):
    whole = ags.parse(text).groups[-1].rows
    for end in range(len(text) - 300, len(text)):
        rows = ags.parse(text[:end]).groups[-1].rows
        # A cut just after a comma leaves a last cell that is empty, and so is no wrong number.
        assert all(row in (same, [*same[:-1], ""]) for row, same in zip(rows, whole))
        assert len(rows) > len(whole) - 14


PEER = """
import json, pathlib, sys
import python_ags4
from python_ags4 import AGS4
paths = sys.argv[1:] or sorted(map(str, pathlib.Path(python_ags4.__file__).parent.glob("Standard_dictionary_v4_?.ags")))
print(json.dumps({path: AGS4.AGS4_to_dict(path, encoding="cp1252")[0] for path in paths}))
"""


def assert_equal_to_python_ags4(*paths):
    python = f"{os.environ['MICROZONA_PEERS']}/bin/python"
    by_path = json.loads(subprocess.run([python, "-c", PEER, *paths], capture_output=True, check=True).stdout)
    assert by_path
    for path, theirs in by_path.items():
        groups = ags.parse(Path(path).read_text(encoding="cp1252", errors="replace")).groups
        assert [group.name for group in groups] == list(theirs)
        for group in groups:
            assert theirs[group.name].pop("HEADING") == ["UNIT", "TYPE", *["DATA"] * len(group.rows)]
            assert theirs[group.name] == {
                heading: [group.units[heading], group.types[heading], *(row[place] for row in group.rows)]
                for place, heading in enumerate(group.headings)
            }


def test_beside_python_ags4_on_its_dictionaries():
    assert_equal_to_python_ags4()


def test_beside_python_ags4_on_random_cells(tmp_path):
    random = np.random.default_rng(2)
    pieces = ['"', ",", '","', " ", "a", "1.5", "è", ";", "*", "<CONT>"]
    for number in range(30):
        rows = [["".join(random.choice(pieces, random.integers(4))) for _ in "abc"] for _ in range(20)]
        text = group4("GEOL", ["A", "B", "C"], rows)
        (tmp_path / f"{number}.ags").write_text(text, encoding="cp1252")
    assert_equal_to_python_ags4(*tmp_path.glob("*.ags"))


@pytest.mark.shared
def test_beside_python_ags4_on_a_real_file():
    assert_equal_to_python_ags4(SHARED / "data/cpt/formats/N6016_BH_WFS1-2A_AGS4_150909.ags")


@pytest.mark.shared
def test_a_real_file_of_edition_3():
    text = files.decode((SHARED / "data/boreholes/kaitak.ags").read_bytes())
    file = ags.parse(text)
    assert not any(group.damaged_lines for group in file.groups)
    starts = [line[:2] for line in text.split("\n") if line.strip()]
    assert sum(len(group.rows) for group in file.groups) == len(starts) - starts.count('"*') - starts.count('"<')
    hole, spt = next(file.records("HOLE")), next(file.records("ISPT"))
    assert (hole["HOLE_NATE"], hole["HOLE_CREW"], hole.units["HOLE_INCL"]) == ("838144.50", "T W SHEK", "deg")
    assert (spt["ISPT_NVAL"], spt["ISPT_PEN6"]) == ("74", "75")
    with pytest.raises(InputError, match=r"no group STCN.*PROJ, HOLE"):
        read(text, Choices(), Report())
