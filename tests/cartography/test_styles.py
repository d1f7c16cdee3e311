import re

import pytest
from qgis.core import QgsExpressionContextUtils, QgsProject, QgsRenderContext, QgsVectorLayer

from microzona.cartography.styles import STYLES, apply_style
from microzona.cartography.symbols import STYLES_FOLDER
from microzona.scripts.generated.qml import style_files
from support import SHARED, at, layer, read_csv, rectangle, refusal, run


def drawn(qml, shape, **values):
    """The label and colour of each rule that draws a feature, by the shipped file alone."""
    styled = layer([shape], **{name: [value] for name, value in values.items()})
    assert styled.loadNamedStyle(str(STYLES_FOLDER / f"{qml}.qml"))[1]
    context, renderer, feature = QgsRenderContext(), styled.renderer(), next(styled.getFeatures())
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(styled))
    context.expressionContext().setFeature(feature)
    renderer.startRender(context, styled.fields())
    keys = renderer.legendKeysForFeature(feature, context)
    renderer.stopRender(context)
    return [
        (rule.label(), rule.symbol().color().name().upper())
        for rule in renderer.rootRule().children()
        if rule.ruleKey() in keys
    ]


SQUARE = rectangle(0, 0, 1, 1)


@pytest.mark.parametrize(
    ("name", "style", "geometry"), list(style_files()), ids=lambda value: value if isinstance(value, str) else ""
)
def test_the_qml_files_are_those_of_the_table_and_need_no_other_file(name, style, geometry):
    shipped, built = (QgsVectorLayer(geometry, "", "memory") for _ in range(2))
    assert shipped.loadNamedStyle(str(STYLES_FOLDER / name))[1]
    apply_style(built, style, every_zone=True)

    def summary(styled):
        rules = styled.renderer().rootRule().children()
        return [
            (
                rule.filterExpression(),
                rule.label(),
                [(each.layerType(), each.color().name()) for each in rule.symbol().symbolLayers()],
            )
            for rule in rules
        ]

    assert summary(shipped) == summary(built), "run scripts/generate"
    assert not re.search(r"\.svg|\.png", (STYLES_FOLDER / name).read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("qml", "values", "labels"),
    [
        ("mops", {"tipo_z": 2003}, ["2003"]),
        ("mops", {"Tipo_z": 2003, "Tipo_i": 30222003}, ["2003", "ZA FR"]),
        ("mops", {"tipo_z": 2003, "tipo_i": 30522003, "lpi": 5.0}, ["2003", "2 < IL ≤ 5"]),
        ("mops", {"tipo_z": 2003, "tipo_i": 30522003, "lpi": 5.1}, ["2003", "5 < IL ≤ 15"]),
        ("mops", {"tipo_z": None, "tipo_i": 3053}, ["non valutata", "ZR LQ"]),
        ("mops", {"tipo_z": 7}, ["non previsto"]),
        ("fa_pga", {"fa_pga": None, "tipo_z": 2001}, ["non dà il fattore"]),
        ("lpi", {"lpi": 0.0}, ["nullo"]),
        ("lpi", {"lpi": 15.0}, ["15 – alto"]),
        ("local_effects", {"level": 2, "built_up": 1}, ["secondo livello", "Insediamenti"]),
        ("local_effects", {"level": None}, ["non valutata"]),
        ("f0_srai", {"f0_hz": 0.0}, ["Nessun picco"]),
        ("f0_srai", {"f0_hz": 1.0}, ["0,9 – 1,5"]),
        ("f0_srai", {"f0_hz": 1.0, "a0": 3.5, "reliable": True}, ["0,9 – 1,5", "3 – 4"]),
        ("f0_srai", {"f0_hz": 1.0, "a0": 3.5, "reliable": False}, ["non affidabile"]),
        ("f0_srai", {"f0_hz": 62.0}, ["fuori dalla banda"]),
    ],
)
def test_what_a_feature_is_drawn_as(qml, values, labels):
    found = drawn(qml, at(0, 0) if qml.startswith("f0") else SQUARE, **values)
    assert len(found) == len(labels)
    assert all(words in label for words, (label, _) in zip(labels, found))


@pytest.mark.shared
def test_colours_and_breaks_are_the_standards():
    for row in read_csv(SHARED / "srai/zone_codes.csv"):
        if row["layer"] == "Stab" and row["fill_hex"]:
            assert drawn("mops", SQUARE, tipo_z=int(row["code"]))[0][1] == row["fill_hex"]
    for row in read_csv(SHARED / "srai/fa_classes.csv"):
        for value in (float(row["lower_exclusive"]) + 0.001, float(row["upper_inclusive"] or 9)):
            assert [colour for _, colour in drawn("fa_si2", SQUARE, fa_si2=value)] == [row["fill_hex"]]
    for row in read_csv(SHARED / "srai/f0_classes.csv"):
        assert [colour for _, colour in drawn("f0_srai", at(0, 0), f0_hz=float(row["upper_hz_inclusive"] or 0))] == [
            row["fill_hex"]
        ]


def test_applystyle(qgis_new_project):
    zones = QgsProject.instance().addMapLayer(layer([SQUARE], tipo_z=[2001]))
    number = {name: number for number, name in enumerate(STYLES)}
    run("applystyle", INPUT=zones, STYLE=number["mops"])
    assert "2001" in zones.renderer().dump()
    assert "needs the field lpi" in refusal("applystyle", INPUT=zones, STYLE=number["lpi"])
    assert "geometry" in refusal("applystyle", INPUT=zones, STYLE=number["f0_srai"])
