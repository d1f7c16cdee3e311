import math

import numpy as np
import pytest

import dialects
from dialects import Column
from microzona.core.messages import InputError
from microzona.formats import survey_tables
from microzona.formats.factor_table import read_factor_table
from microzona.formats.survey_tables import LAYERS, SITES, SPT, STATIONS
from microzona.formats.tables.choices import Choices, Report

METRES = {"m": 1, "cm": 100}
NAMES = ("Sito", "site_id", "Codice", "ID prova")


def read(path, kind, content=None, report=None):
    if content is not None:
        path = path / "tabella.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    reader = survey_tables.read_sites if kind in (SITES, STATIONS) else survey_tables.read_by_depth
    return reader(path, kind, Choices(), report or Report())


def profile(rows):
    return [(row["site_id"], None if math.isnan(row["thick_m"]) else row["thick_m"], row["vs_ms"]) for row in rows]


@pytest.mark.parametrize("seed", range(150))
def test_layers_in_random_dialects(tmp_path, seed):
    by_depth = [
        [Column(("Spessore", "thickness", "h"), [2.5, 12.0, None, 30.0, None], METRES)],
        [Column(("Profondità", "Prof.", "Letto"), [2.5, 14.5, None, 30.0, None], METRES, is_depth=True)],
        [
            Column(("da", "Tetto", "top"), [0.0, 2.5, 14.5, 0.0, 30.0], METRES, is_depth=True),
            Column(("a", "Letto"), [2.5, 14.5, None, 30.0, None], METRES, is_depth=True),
        ],
    ][seed % 3]
    speeds = Column(
        ("Vs", "Velocità onde S"), [180.0, 320.0, 1250.0, 240.0, 900.0], {"m/s": 1, "km/s": 0.001}, decimals=seed % 2
    )
    dialects.write(tmp_path / "a", [Column(NAMES, ["Città1"] * 3 + ["007"] * 2), speeds, *by_depth], seed)
    expected = [("Città1", 2.5, 180), ("Città1", 12, 320), ("Città1", None, 1250), ("007", 30, 240), ("007", None, 900)]
    assert profile(read(tmp_path / "a", LAYERS)) == expected


@pytest.mark.parametrize("seed", range(150))
def test_stations_in_random_dialects(tmp_path, seed):
    places = [
        ([254150.5, 254900.0, 255000.0], [4923280.0, 4923000.25, 4924000.0]),
        ([11.9, 11.925, 12.0], [44.4, 44.5, 44.425]),
        (["11°54'00\"E", "11°55'30\"E", "12°00'00\"E"], ["44°24'00\"N", "44°30'00\"N", "44°25'30\"N"]),
    ]
    headers = (("Est", "X"), ("Nord", "Y")) if seed % 3 == 0 else (("Longitudine", "Lon"), ("Latitudine", "lat"))
    columns = [
        Column(NAMES, ["HV1", "HV2", "HV3"]),
        *(Column(names, values, decimals=3) for names, values in zip(headers, places[seed % 3])),
        Column(("f0", "Frequenza di risonanza"), [0.94, 0.0, None], {"Hz": 1}),
        Column(("Località",), ["Lugo", "Forlì", "Russi"]),
    ]
    dialects.write(tmp_path / "a", columns, seed)
    sites = read(tmp_path / "a", STATIONS)
    assert [(site.name, site.values.get("f0_hz"), *site.extras.values(), site.fault) for site in sites] == [
        ("HV1", 0.94, "Lugo", None),
        ("HV2", 0, "Forlì", None),
        ("HV3", None, "Russi", None),
    ]
    assert np.transpose([(site.position.x, site.position.y) for site in sites]) == pytest.approx(
        np.array(places[min(seed % 3, 1)])
    )


@pytest.mark.parametrize("seed", range(100))
def test_tables_of_factors_in_random_dialects(tmp_path, seed):
    columns = [
        Column(("factor", "Fattore"), ["PGA", "PGA", "SI1", "SI1"]),
        Column(("H", "Spessore", "Profondità"), [5.0] * 4, {"m": 1}, decimals=0, is_depth=True),
        Column(("VsH", "Vs"), [200.0, 1000.0] * 2, {"m/s": 1}, decimals=0),
        Column(("value", "Valore"), [1.625, 1.0, 1.9, 1.1], decimals=3),
    ]
    dialects.write(tmp_path / "a", columns, seed)
    table = read_factor_table(tmp_path / "a")
    assert (table.h_m.tolist(), table.vs_ms.tolist(), table.values[0, :, :2].tolist()) == (
        [5],
        [200, 1000],
        [[1.625, 1.9], [1, 1.1]],
    )


@pytest.mark.parametrize(
    "text",
    [
        "Spessore (m);Vs (m/s)\n2;150\n8;300\nsemispazio;900\n",
        "Spessore;Vs\n2 m;150 m/s\n8 m;300 m/s\n0 m;900 m/s\n",
        "Profondità;Vs\n0;150\n2;300\n10;900\n",
        "Da;A;Vs\n10;inf;900\n0;2;150\n2;10;300\n",
        "Strato;Profondità;Spessore;Vs\n1;2;2;150\n2;10;8;300\n3;oo;oo;900\n",
        "Profondità;Spessore;Vs\n0;2;150\n2;8;300\n10;;900\nVs30;;415\n",
        "  Strato   Spessore    Vs\n  Limo A          2   150\n  Sabbia B        8   300\n  Marna C             900\n",
    ],
)
def test_layers_as_reports_give_them(tmp_path, text):
    assert profile(read(tmp_path, LAYERS, text)) == [("tabella", 2, 150), ("tabella", 8, 300), ("tabella", None, 900)]


def test_a_sheet_a_profile_with_its_other_columns(tmp_path):
    header = ["h", "Vs", "Densità (t/m3)", "Smorzamento (%)", "Litologia"]
    rows = read(
        tmp_path,
        LAYERS,
        dialects.workbook("xlsx", {name: [header, [30, vs, 2, 5, "limo"]] for name, vs in (("M1", 200), ("M2", 300))}),
    )
    assert profile(rows) == [("M1", 30, 200), ("M2", 30, 300)]
    assert (rows[0]["gamma_knm3"], rows[0]["damping"], rows[0]["extras"]) == (19.6133, 0.05, {"Litologia": "limo"})


@pytest.mark.parametrize("fault", ["B;5;l0;300", "B;6;10;300", "B;5;10;", "B;x;y;z"])
def test_a_profile_with_a_fault_is_left_out_whole(tmp_path, fault):
    report = Report()
    rows = read(tmp_path, LAYERS, f"Sito;Da;A;Vs\nA;0;30;200\nB;0;5;150\n{fault}\nB;10;30;400\n", report)
    assert profile(rows) == [("A", 30, 200)]
    assert "the profile of B is left out" in str(report.warnings[0])


def test_a_layer_of_text_does_not_vanish_from_a_profile_by_thickness(tmp_path):
    with pytest.raises(InputError, match="row 3"):
        read(tmp_path, LAYERS, "Spessore;Vs\n5;150\ncinque;n.d.\n20;400\n")


def test_spt(tmp_path):
    report = Report()
    rows = read(
        tmp_path,
        SPT,
        "Sondaggio;Da;A;N SPT;Fini (%)\nS1;3,0;3,45;12;15\n;6,0;6,45;8-11-14;\n;9,0;9,1;Rifiuto;\n",
        report,
    )
    assert [(row["site_id"], row["depth_m"], row["n_spt"]) for row in rows[:2]] == [
        ("S1", 3.225, 12),
        ("S1", 6.225, 25),
    ]
    assert rows[0]["fines_pct"] == 15
    assert [row["refusal"] for row in rows] == [0, 0, 1]
    assert not report.dropped
    assert read(tmp_path, SPT, "Prof.,N1,N2,N3\n3,4,5,6\n")[0]["n_spt"] == 11


def test_one_bad_cell_is_its_sites_fault_alone(tmp_path):
    text = (
        "Sito;Lat;Lon;Falda;f0\nA;44,4;11,9;n.d.;nessun picco\n"
        "B;44,4;11,9;circa 2;l,5\nC;44°99';11,9;2;1\nD;;;;\n\nRilievo del 2019\n"
    )
    sites = read(tmp_path, SITES, text)
    assert [site.name for site in sites] == list("ABCD")
    assert [site.fault is None for site in sites] == [True, False, False, True]
    assert "row 3: 'circa 2' under 'Falda'" in str(sites[1].fault)
    assert [site.values.get("f0_hz") for site in read(tmp_path, STATIONS, text)] == [0, None, 1, None]


def test_implausible_velocities_get_a_warning(tmp_path):
    report = Report()
    read(tmp_path, LAYERS, "h,Vs\n2.5,250\n10,1.200\n", report)
    assert "implausible vs_ms" in str(report.warnings[0])


@pytest.mark.parametrize(
    "kind", [SITES, STATIONS, LAYERS, SPT, None], ids=["sites", "stations", "layers", "spt", "factors"]
)
def test_damaged_tables_give_a_result_or_our_own_error(tmp_path, kind):
    whole = {
        LAYERS: "Sito;Da;A;Spessore;Vs\nA;0;2,5;2,5;150\nA;2,5;10;7,5;300\nA;10;inf;;1.200\n",
        SPT: "Sito Prof. NSPT Fini\nA 3.0 12 15\nA 6.0 8-11-14 20\n",
        None: "FA PGA\nH;200;300\n5;2,0;1,5\n10;2,3;-\nFA SI1\nH;200;300\n5;1,1;1\n",
    }.get(
        kind,
        "UTM 33N WGS84\nSito,Est,Nord,Lat,Lon,Falda,f0\nA,254150,4923280,44°24',11°54',1.5,0.9\nB,,,44.5,11.9,2,\n",
    ).encode()
    random, outcomes = np.random.default_rng(0), set()
    for trial in range(600):
        content = bytearray(whole[: random.integers(1, len(whole))] if trial % 3 == 0 else whole)
        for place in random.integers(len(content), size=random.integers(4)):
            content[place] = random.integers(256) if trial % 2 else random.choice(list(b'0123456789.,;-e"\n '))
        (tmp_path / "a").write_bytes(content)
        try:
            read(tmp_path / "a", kind) if kind else read_factor_table(tmp_path / "a")
            outcomes.add("read")
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}


def sheet(*lines):
    return [line.split("|") for line in lines]


@pytest.mark.parametrize(
    "content",
    [
        "Spessore (m);Velocità (m/s);\n;Vp;Vs\n3;400;150\n7;600;220\n",
        "Spessore (m);Velocità (m/s);\n;Onde P;Onde S\n3;400;150\n7;600;220\n",
        "Profondità (cm);;Vs\nda;a;m/s\n0;300;150\n300;1000;220\n",
        "ID;Spessore;Vs\n1;3;150\n2;7;220\nVs,eq (m/s);;193\n",
        "Profondità;Vs\n0-3;150\n3 - 10;220\n",
        "Profondità;Vs\n0;150\n3;150\n3;220\n10;220\n",
        "Spessore;Vs\n3;150\n\nSpessore;Vs\n7;220\n",
    ],
)
def test_one_profile_in_awkward_layouts(tmp_path, content):
    assert profile(read(tmp_path, LAYERS, content)) == [("tabella", 3, 150), ("tabella", 7, 220)]


@pytest.mark.parametrize(
    "content",
    [
        "Sito;Spessore;Vs\nM1;;\n;3;150\nM2;;\n;5;180\n",
        "M1\nModello di velocità\nSpessore;Vs\n3;150\nM2\nModello di velocità\nSpessore;Vs\n5;180\n",
        dialects.workbook(
            "xlsx", {name: sheet("Sito:|Lugo", "Spessore|Vs", row) for name, row in (("M1", "3|150"), ("M2", "5|180"))}
        ),
    ],
    ids=["names on rows of their own", "titles", "sheets of one place"],
)
def test_profiles_are_never_stacked(tmp_path, content):
    assert profile(read(tmp_path, LAYERS, content)) == [("M1", 3, 150), ("M2", 5, 180)]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Rilievo;Spessore;Vs\nM1;3;150\nM1;7;220\nM2;5;180\nM2;9;300\n", "site_id=1"),
        ("Da;A;Spessore;Vs\n2;5;3;150\n8;15;7;220\n", "contradict"),
    ],
)
def test_layers_that_would_give_a_wrong_vs30_are_refused(tmp_path, content, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path, LAYERS, content)


@pytest.mark.parametrize(
    "content",
    ["N;Prof;N1;N2;N3\n1;3,0;4;6;8\n", "Prof;Colpi;;\n;0-15;15-30;30-45\n3,0;4;6;8\n", "Prof;NSPT\n2,80-3,20;14\n"],
)
def test_the_blow_count_is_that_of_the_last_30_cm(tmp_path, content):
    assert [(row["depth_m"], row["n_spt"]) for row in read(tmp_path, SPT, content)] == [(3, 14)]


@pytest.mark.parametrize(
    ("content", "x", "y", "crs"),
    [
        ("ID;Latitudine;;;Longitudine;;\n;°;';'';°;';''\nA;44;25;30;11;54;0\n", 11.9, 44.425, None),
        ("ID;Lat gradi;Lat primi;Lon gradi;Lon primi\nA;44;25,5;11;54\n", 11.9, 44.425, None),
        ("Coordinate Roma40\nID;Lat;Lon\nA;44°25'30'';0°30' W\n", -0.5, 44.425, "EPSG:4806"),
        ("ID;X UTM32;Y UTM32;Lat WGS84;Lon WGS84\nA;731000;4923000;44,425;11,9\n", 11.9, 44.425, "EPSG:4326"),
        ("N;ID;Est;Nord\n1;A;731000;4923000\n", 731000, 4923000, None),
    ],
)
def test_positions_in_awkward_layouts(tmp_path, content, x, y, crs):
    (site,) = read(tmp_path, SITES, content)
    assert (site.position.x, site.position.y, site.position.crs) == (pytest.approx(x), pytest.approx(y), crs)


def test_a_level_above_the_sea_is_no_depth_and_a_spread_is_no_fault(tmp_path):
    text = "ID;Lat;Lon;Livello falda;f0\n;;;m s.l.m.;Hz\nA;44,4;11,9;12,5;0,94 ± 0,05\n"
    assert [read(tmp_path, kind, text)[0].values for kind in (SITES, STATIONS)] == [{}, {"f0_hz": 0.94}]


def test_titles_part_profiles(tmp_path):
    text = "Spessore (m);Vs (m/s)\nMASW 1;\n3;150\n27;220\nMASW 2;\n30;300\n"
    assert profile(read(tmp_path, LAYERS, text)) == [("MASW 1", 3, 150), ("MASW 1", 27, 220), ("MASW 2", 30, 300)]


def test_the_site_of_a_blow_count_is_its_borehole(tmp_path):
    text = "Prova;Sondaggio;Prof (m);Nspt\nSPT1;S1;3,00;14\nSPT2;S1;6,00;20\nSPT1;S2;3;9\n"
    assert [row["site_id"] for row in read(tmp_path, SPT, text)] == ["S1", "S1", "S2"]
