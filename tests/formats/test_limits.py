"""Beyond the limits a file is refused before it fills the memory."""

import io
import os
import subprocess
import sys
import zipfile

import pytest

import dialects
from basics import ROOT
from microzona.formats import files

READ_UNDER_A_CAP = """
import resource, sys
from pathlib import Path
import openpyxl
from microzona.core.messages import InputError
from microzona.formats.cone.reader import read_cone_file
from microzona.formats.tables.choices import Choices, Report
used = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 400_000_000,) * 2)
try:
    read_cone_file(Path(sys.argv[1]), Choices(), Report())
except InputError as error:
    print(error)
"""
HEADER = b"z (m);qc (MPa);fs (kPa)\n"
LAUGHS = '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "text"><!ENTITY c "&b;&b;&b;">]><a>&c;</a>'


def xlsx_with(part, chunks):
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(dialects.samples()["xlsx"])) as old,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            with new.open(name, "w") as target:
                target.writelines(chunks if name == part else [old.read(name)])
    return stream.getvalue()


def sheet_of(rows):
    namespace = b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>'
    return xlsx_with("xl/worksheets/sheet1.xml", [namespace, *rows, b"</sheetData></worksheet>"])


CASES = {
    "size": (lambda: None, "100 MB"),
    "rows": (lambda: HEADER + b"1;2;3\n" * (files.MAX_ROWS + 1), "1,500,000 rows"),
    "cells": (lambda: HEADER + b"1;2" * (files.MAX_CELLS + 1), "12,000,000 cells"),
    "cells between spaces": (lambda: b"1 2 " * files.MAX_CELLS, "12,000,000 cells"),
    "cells of a GEF": (lambda: dialects.GEF.encode() + b"1;2" * files.MAX_CELLS + b";!", "12,000,000 cells"),
    "depth": (lambda: b"<a>" * 1_000_000, "64 levels"),
    "elements": (lambda: b"<a>" + b"<b/>" * 5_000_000 + b"</a>", "XML elements"),
    "entities": (LAUGHS.encode, "not expanded"),
    "entities in a workbook": (lambda: xlsx_with("xl/workbook.xml", [LAUGHS.encode("utf-16")]), "not expanded"),
    "unpacked": (lambda: sheet_of([b" " * files.MEGABYTE] * 301), "300 MB unpacked"),
    "far rows": (lambda: sheet_of([b'<row r="999999999"><c r="A1"><v>1</v></c></row>']), "1,500,000 rows"),
    "far columns": (
        lambda: sheet_of(b'<row r="%d"><c r="XFD%d"><v>1</v></c></row>' % (n, n) for n in range(1, 9000)),
        "cells",
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_refused_under_a_memory_cap(tmp_path, case):
    make, words = CASES[case]
    with (tmp_path / "file").open("wb") as file:
        content = make()
        file.truncate(50 * files.MAX_FILE_BYTES) if content is None else file.write(content)
    (tmp_path / "microzona").symlink_to(ROOT)
    done = subprocess.run(
        [sys.executable, "-c", READ_UNDER_A_CAP, tmp_path / "file"],
        env={**os.environ, "PYTHONPATH": str(tmp_path)},
        capture_output=True,
        text=True,
        check=False,
    )
    (tmp_path / "file").unlink()
    assert words in done.stdout, done.stderr[-500:]
