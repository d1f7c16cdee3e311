"""The files that make up one dataset, and the layers that it holds."""

from __future__ import annotations

from pathlib import Path

STYLE_SUFFIXES = (".qml", ".qmd")
_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_PARTS = {".shp": _SHAPEFILE, ".dbf": _SHAPEFILE, ".csv": (".csvt", ".prj"), ".tab": (".dat", ".id", ".map")}
_OF_A_RASTER = (".tfw", ".prj", ".hdr")
_RASTERS = (".tif", ".tiff", ".asc", ".bil", ".flt")


def is_same_file(one: Path, other: Path) -> bool:
    """Also through a link, or in another case where the file system ignores that."""
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return False


def parts_of(path: Path) -> list[Path]:
    """The file, and those beside it without which it would read differently."""
    suffix = path.suffix.lower()
    suffixes = _PARTS.get(suffix, _OF_A_RASTER if suffix in _RASTERS else ())
    beside = (path.with_suffix(spelled) for each in suffixes for spelled in (each, each.upper()))
    parts = [path]
    for part in (*beside, *(_sources_of(path) if suffix == ".vrt" else ())):
        if part.is_file() and not any(is_same_file(part, each) for each in parts):
            parts.append(part)
    return parts


def layer_names(path: Path) -> list[str]:
    """With the rasters and projects of a GeoPackage, but not its styles."""
    from osgeo import gdal

    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY)
    except RuntimeError:
        dataset = None
    if dataset is None:
        return []
    names = [dataset.GetLayer(number).GetName() for number in range(dataset.GetLayerCount())]
    if dataset.GetDriver().ShortName == "GPKG":
        listing = dataset.ExecuteSQL(
            "SELECT table_name FROM gpkg_contents UNION SELECT name FROM sqlite_master WHERE name = 'qgis_projects'"
        )
        if listing is not None:
            names += [row.GetField(0) for row in listing]
            dataset.ReleaseResultSet(listing)
    return [name for name in dict.fromkeys(names) if name != "layer_styles"]


def _sources_of(mosaic: Path) -> list[Path]:
    from osgeo import gdal

    try:
        dataset = gdal.OpenEx(str(mosaic), gdal.OF_READONLY)
    except RuntimeError:
        return []
    return [] if dataset is None else [Path(name) for name in dataset.GetFileList() or ()]
