"""A long table is read by columns where that gives what QGIS shows, and by features elsewhere."""

import sqlite3
from contextlib import closing

import pytest
from osgeo import ogr
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from microzona.cartography.compat import new_field
from microzona.core.messages import SILENT
from microzona.processing_provider.framework import bulk
from microzona.processing_provider.sites.surveys import READINGS
from support import points, run

NAMES = ["CPT 1", "città", "", None, "x" * 300, "it's ", "007"]
N_ROWS = 70_000  # more than one of GDAL's batches


def geopackage(path, fields, rows):
    source = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    table = source.CreateLayer("readings", None, ogr.wkbNone)
    for name, kind in fields.items():
        table.CreateField(ogr.FieldDefn(name, kind))
    del table, source
    with closing(sqlite3.connect(path)) as database, database:
        database.executemany(f"INSERT INTO readings VALUES (?{', ?' * len(fields)})", rows)
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = (SELECT count(*) FROM readings)")
    return str(path)


@pytest.fixture
def by_features(monkeypatch):
    """The names of the layers that were read that way."""
    names, get_features = [], QgsProcessingFeatureSource.getFeatures

    def counted(source, *arguments):
        names.append(source.sourceName())
        return get_features(source, *arguments)

    monkeypatch.setattr(QgsProcessingFeatureSource, "getFeatures", counted)
    return names


def read(given, project=None):
    context = QgsProcessingContext()
    context.setProject(project)
    table = READINGS.resolve(READINGS.definition(), {READINGS.name: given}, context).read(SILENT, with_geometry=False)
    return list(zip(*(table.values(column) for column in range(len(table.fields)))))


@pytest.mark.parametrize("fid_step", [1, 3])
def test_every_value_comes_back(tmp_path, by_features, fid_step):
    rows = [
        (
            1 + row * fid_step,
            NAMES[row // 50 % 7],
            row / 7 if row % 11 else None,
            row if row % 13 else None,
            2**60 + row,
        )
        for row in range(N_ROWS)
    ]
    fields = {"site_id": ogr.OFTString, "depth_m": ogr.OFTReal, "blows": ogr.OFTInteger, "key": ogr.OFTInteger64}
    assert read(geopackage(tmp_path / "a.gpkg", fields, rows)) == rows
    assert not by_features


def test_a_table_with_dates_is_read_by_features(tmp_path, by_features):
    rows = [(row + 1, "2020-01-31") for row in range(bulk.LEAST_ROWS)]
    assert read(geopackage(tmp_path / "a.gpkg", {"day": ogr.OFTDate}, rows))[0][1].dayOfYear() == 31
    assert by_features


@pytest.fixture
def opened(tmp_path):
    """Rows, and their layer in a project."""
    rows = [(row + 1, f"S{row // 100}", (row % 100 + 1) / 5, 4.0, 25.0) for row in range(3 * bulk.LEAST_ROWS)]
    fields = {"site_id": ogr.OFTString, **dict.fromkeys(("depth_m", "qc_mpa", "fs_kpa"), ogr.OFTReal)}
    project = QgsProject()
    yield rows, project.addMapLayer(QgsVectorLayer(geopackage(tmp_path / "a.gpkg", fields, rows), "r", "ogr")), project
    project.clear()


def test_a_filter_is_honoured(opened):
    rows, table, project = opened
    table.setSubsetString("depth_m <= 15")
    assert read(table, project) == read(table.source()) == [row for row in rows if row[2] <= 15]


def test_a_selection_is_honoured(opened):
    rows, table, project = opened
    table.selectByIds(list(range(2, len(rows) + 1)))
    assert sorted(read(QgsProcessingFeatureSourceDefinition(table.id(), True), project)) == rows[1:]
    assert read(table, project) == rows


def test_a_limit_is_honoured(opened):
    rows, table, project = opened
    assert read(QgsProcessingFeatureSourceDefinition(table.id(), False, len(rows) - 1), project) == rows[:-1]


def test_an_expression_in_the_dialog_is_honoured(opened):
    rows, table, project = opened
    given = QgsProcessingFeatureSourceDefinition(table.id())
    if not hasattr(given, "filterExpression"):
        pytest.skip("QGIS has it from 3.32")
    given.filterExpression = "depth_m > 1"
    assert read(given, project) == [row for row in rows if row[2] > 1]


@pytest.mark.parametrize("is_saved", [False, True])
def test_edits_are_honoured(opened, is_saved):
    rows, table, project = opened
    table.startEditing()
    table.changeAttributeValue(5, 3, 9.5)
    assert not is_saved or table.commitChanges()
    assert sorted(read(table, project)) == [*rows[:4], (5, "S0", 1.0, 9.5, 25.0), *rows[5:]]
    table.rollBack()


def test_a_virtual_field_is_honoured(opened):
    rows, table, project = opened
    table.addExpressionField("fs_kpa * 2", new_field("u2_kpa", float))
    assert read(table, project) == [(*row, 50.0) for row in rows]


def test_the_result_is_the_same_either_way(opened, by_features):
    _, table, _ = opened
    given = {"SITES": points([(0, 0), (50, 0)], gwt_m=[1.0, 3.0]), "READINGS": table, "AMAX": 0.3, "MAGNITUDE": 6.5}
    by_columns = run("liquefactioncpt", **given).rows()
    assert "r" not in by_features
    table.startEditing()
    assert run("liquefactioncpt", **given).rows() == by_columns
    assert "r" in by_features
    assert by_columns[0]["lpi"] > by_columns[1]["lpi"] > 0
    table.rollBack()
