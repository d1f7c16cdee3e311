import io
import re
import shutil
import subprocess
import zipfile
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib.image import imsave

from basics import pdf_text
from documents import W, read_docx, read_html
from microzona.formats.documents import drafts, model
from microzona.formats.documents.docx import write_docx
from microzona.formats.documents.webpage import write_html

AWKWARD = """=Sant'Àgata <b>&amp; "[% 1+1 %]" ../x ]]> --> </script>"""
WRITERS = {"relazione.docx": write_docx, "relazione.html": write_html}


def document(text="testo"):
    png = io.BytesIO()
    imsave(png, np.zeros((30, 20)), format="png")
    blocks = [
        *(model.Heading(text), model.Paragraph(text), model.Notice(text), model.Bullets([text]), model.ToWrite(text)),
        *(model.Heading("Secondo"), model.Heading("Sezione", 2), model.Figure(text, [model.Picture(png.getvalue())])),
        model.Table(text, (text, "Valore"), [(text, f"{row},5") for row in range(90)]),
    ]
    return model.Document(text, text, text, [model.Paragraph(text)], blocks, text)


def test_text_stays_text_in_both_forms(tmp_path):
    for name, write in WRITERS.items():
        write(tmp_path / name, document(f"{AWKWARD}\x07"))
    page, tags = read_html(tmp_path / "relazione.html")
    for read in (read_docx(tmp_path / "relazione.docx"), page):
        assert read.paragraphs.count(f"{AWKWARD} ") >= 6
        assert read.tables[f"{AWKWARD} "][:2] == [[f"{AWKWARD} ", "Valore"], [f"{AWKWARD} ", "0,5"]]
    assert not tags & {"b", "script", "link"}


def test_the_docx_is_a_whole_package_with_real_styles(tmp_path):
    write_docx(tmp_path / "a.docx", document(AWKWARD))
    with zipfile.ZipFile(tmp_path / "a.docx") as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    trees = {name: ElementTree.fromstring(data) for name, data in parts.items() if not name.endswith(".png")}
    links = {each.get("Id"): each.get("Target") for each in trees["word/_rels/document.xml.rels"]}
    text = parts["word/document.xml"].decode()
    assert all(f"word/{links[name]}" in parts for name in re.findall(r'r:(?:id|embed)="(\w+)"', text))
    assert all(each.get("PartName", "/_rels/.rels")[1:] in parts for each in trees["[Content_Types].xml"])
    styles = {each.get(W + "styleId"): each[0].get(W + "val") for each in trees["word/styles.xml"].iter(W + "style")}
    used = {styles[each.get(W + "val")] for each in trees["word/document.xml"].iter(W + "pStyle")}
    assert {"Title", "heading 1", "heading 2", "caption", "toc 1", "List Bullet"} <= used
    assert set(re.findall(r'w:anchor="(\w+)"', text)) == set(re.findall(r'w:name="(_Toc\d+)"', text))
    assert text.count('"begin"') == text.count('"separate"') == text.count('"end"')
    assert text.count("<w:tblHeader/>") == 1
    assert b'<w:lang w:val="it-IT"/>' in parts["word/styles.xml"]
    # The picture is 2 by 3, and may be no higher than the page allows.
    assert re.search(r'<wp:extent cx="(\d+)" cy="(\d+)"', text).groups() == ("5160000", "7740000")


@pytest.mark.skipif(shutil.which("soffice") is None, reason="LibreOffice is not installed")
def test_libreoffice_lays_it_out_and_what_it_saves_is_kept(tmp_path):
    path = tmp_path / "relazione.docx"
    write_docx(path, document())
    office = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless", "--convert-to"]
    for kind in ("pdf", "docx"):
        subprocess.run([*office, kind, "--outdir", tmp_path / "saved", path], check=True, capture_output=True)
    text = pdf_text(tmp_path / "saved" / "relazione.pdf")
    assert re.search(r"Pagina 3 di \d", text)
    assert text.count("2.1 Sezione") == 2  # in the contents, and as LibreOffice numbers it
    assert text.count("testo Valore") >= 2  # the header, on each page of the table
    assert drafts.place_for(tmp_path / "saved" / "relazione.docx").name == "relazione_2.docx"


@pytest.mark.parametrize("name", WRITERS)
def test_only_an_untouched_draft_may_be_replaced(tmp_path, name):
    path = tmp_path / name
    WRITERS[name](path, document())
    assert drafts.place_for(path) == path
    for lock in (f".~lock.{name}#", f"~${name[2:]}"):
        (tmp_path / lock).touch()
        assert drafts.place_for(path).stem == "relazione_2"
        (tmp_path / lock).unlink()
    if path.suffix == ".docx":
        with zipfile.ZipFile(path, "a") as archive:  # keeps the comment that holds the seal
            archive.writestr("word/comments.xml", "<mine/>")
    else:
        path.write_bytes(path.read_bytes().replace(b"Secondo", b"Terzo"))
    path.with_stem("relazione_2").write_text("not ours at all")
    assert drafts.place_for(path).stem == "relazione_3"
