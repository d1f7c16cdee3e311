"""A study's layers as a QGIS project with a layout for each sheet, and the sheets as PDF. Main thread only."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
    QgsLayoutExporter,
    QgsMapLayer,
    QgsPathResolver,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)

from ..core.messages import InputError, Monitor
from ..formats.staging import unwritable
from .compat import is_null
from .layout import View, Wording, build_layout
from .legend import Section
from .page import PAPERS, Page
from .raster_styles import apply_raster_style
from .sheets import Drawn, Facts, Sheet, all_sheets
from .styles import STYLES, apply_style

_OPACITY_OVER_BASE_MAP = 0.65
_FILLED = ("mops", "liquefaction", "local_effects", "settlement")


@dataclass(frozen=True)
class RasterFile:
    path: Path
    title: str
    style: str


@dataclass(frozen=True)
class Atlas:
    geopackage: Path
    layers: Sequence[str]
    rasters: Sequence[RasterFile]
    crs: QgsCoordinateReferenceSystem
    facts: Facts
    title: str
    notice: str
    credit: str
    paper: str
    scale: float | None
    f0_style: str
    base_map: QgsMapLayer | None


def publish(
    atlas: Atlas, project_file: Path, final_folder: Path, place_for: Callable[[str], Path], monitor: Monitor
) -> list[str]:
    """Write the project, and each sheet where `place_for` says. Returns the names of the sheets made.

    The files may be written aside: `final_folder` is where they will be opened.
    """
    project = QgsProject()
    try:
        project.setCrs(atlas.crs)
        project.setTitle(atlas.title)
        layouts = _Builder(project, atlas, monitor).build()
        for done, layout in enumerate(layouts):
            monitor.progress(done / len(layouts))
            _export(layout, place_for(f"{layout.name()}.pdf"))
        _write(project, project_file, final_folder)
        return [layout.name() for layout in layouts]
    finally:
        project.clear()  # closes the files, so that they can be moved


class _Builder:
    def __init__(self, project: QgsProject, atlas: Atlas, monitor: Monitor) -> None:
        self.project, self.atlas, self.monitor = project, atlas, monitor
        self.sources = {name: self._open(name, name) for name in atlas.layers}

    def build(self) -> list[QgsPrintLayout]:
        sheets = [
            (number, sheet)
            for number, sheet in enumerate(all_sheets(self.atlas.f0_style), start=1)
            if self._has_subject(sheet)
        ]
        if not sheets:
            raise InputError("The layers have nothing to draw. Give the outputs of the other Microzona algorithms.")
        view, notice = self._view()
        self.project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view.extent, view.crs))
        base = [self.project.addMapLayer(self.atlas.base_map.clone(), False)] if self.atlas.base_map else []
        opened = next((sheet for _, sheet in sheets if sheet.name.endswith("mops")), sheets[0][1])
        layouts = []
        for number, sheet in sheets:
            group = self.project.layerTreeRoot().addGroup(f"{number}. {': '.join(sheet.title.splitlines())}")
            group.setItemVisibilityChecked(sheet is opened)
            group.setExpanded(sheet is opened)
            sections = [section for drawn in sheet.drawn if (section := self._section(drawn, view))]
            _label_once([section.layer for section in sections])
            for section in sections:
                group.addLayer(self.project.addMapLayer(section.layer, False))
            wording = Wording(
                self.atlas.title, sheet.title, number, notice, sheet.method(self.atlas.facts), self.atlas.credit
            )
            layers = [*(section.layer for section in sections), *base]
            legend = sorted(sections, key=lambda section: section.heading in _context_headings(sheet))
            layouts.append(build_layout(self.project, sheet.name, view, wording, layers, legend))
        self._add_rasters()
        for layer in base:
            self.project.layerTreeRoot().addLayer(layer)
        return layouts

    def _open(self, name: str, title: str) -> QgsVectorLayer:
        return QgsVectorLayer(f"{self.atlas.geopackage}|layername={name}", title, "ogr")

    def _can_draw(self, drawn: Drawn) -> bool:
        layer, field = self.sources.get(drawn.layer), STYLES[drawn.style].field
        if layer is None or field is None:
            return layer is not None
        column = layer.fields().lookupField(field)
        # Zones without a factor are worth a sheet that says so; sites without the value are not.
        return column >= 0 and (
            (drawn.layer == "mops" and field != "vs30_ms") or not all(map(is_null, layer.uniqueValues(column, 2)))
        )

    def _has_subject(self, sheet: Sheet) -> bool:
        return any(drawn.is_subject and self._can_draw(drawn) for drawn in sheet.drawn)

    def _view(self) -> tuple[View, str]:
        """The study area if there is one, else all the layers. Also the notice to print."""
        framing = [self.sources["study_area"]] if "study_area" in self.sources else list(self.sources.values())
        extents = [
            QgsCoordinateTransform(layer.crs(), self.atlas.crs, self.project).transformBoundingBox(layer.extent())
            for layer in framing
            if layer.isSpatial()
        ]
        ground = QgsRectangle(
            min(box.xMinimum() for box in extents),
            min(box.yMinimum() for box in extents),
            max(box.xMaximum() for box in extents),
            max(box.yMaximum() for box in extents),
        )
        page, notice = Page(self.atlas.paper), self.atlas.notice
        scale = self.atlas.scale or page.round_scale(ground)
        if scale < page.least_scale(ground):
            self.monitor.warn(
                "At 1:{scale:.0f} the sheets show only the middle of the area. It fits {paper} at 1:{fits}; "
                "paper that takes it whole at your scale: {larger}.",
                scale=scale,
                paper=page.paper,
                fits=page.round_scale(ground),
                larger=next((paper for paper in PAPERS if Page(paper).least_scale(ground) <= scale), "-"),
            )
            notice = f"{notice}\nEstratto: a questa scala la tavola non copre tutta l’area di studio.".strip()
        return View(page, self.atlas.crs, page.view(ground, scale), scale), notice

    def _section(self, drawn: Drawn, view: View) -> Section | None:
        if not self._can_draw(drawn):
            return None
        layer = self._open(drawn.layer, drawn.heading)
        style = STYLES[drawn.style]
        apply_style(layer, style)
        if self.atlas.base_map and drawn.layer in _FILLED:
            layer.setOpacity(_OPACITY_OVER_BASE_MAP)
        section = Section.of(layer, drawn.heading, self._shown(layer, view))
        return section if section.labels or drawn.is_subject else None

    def _shown(self, layer: QgsVectorLayer, view: View) -> list[QgsFeature]:
        request = QgsFeatureRequest().setDestinationCrs(view.crs, self.project.transformContext())
        return [feature for feature in layer.getFeatures(request) if feature.geometry().intersects(view.extent)]

    def _add_rasters(self) -> None:
        if not self.atlas.rasters:
            return
        group = self.project.layerTreeRoot().addGroup("Superfici interpolate")
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
        for raster in self.atlas.rasters:
            layer = QgsRasterLayer(str(raster.path), raster.title)
            apply_raster_style(layer, raster.style)
            group.addLayer(self.project.addMapLayer(layer, False))


def _label_once(layers: Sequence[QgsVectorLayer]) -> None:
    """H/V stations often are the velocity sites too. Their names are then printed by the lower, larger symbol."""
    named: set[str] = set()
    for layer in reversed(layers):
        column = layer.fields().lookupField("site_id")
        if column >= 0 and layer.labelsEnabled():
            names = set(map(str, layer.uniqueValues(column)))
            layer.setLabelsEnabled(not names <= named)
            named |= names


def _context_headings(sheet: Sheet) -> set[str]:
    return {drawn.heading for drawn in sheet.drawn if not drawn.is_subject}


def _export(layout: QgsPrintLayout, path: Path) -> None:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    settings.forceVectorOutput = True
    exporter = QgsLayoutExporter(layout)
    if exporter.exportToPdf(str(path), settings) != QgsLayoutExporter.ExportResult.Success:
        raise unwritable(path.name, "the PDF export failed")


def _write(project: QgsProject, path: Path, final_folder: Path) -> None:
    """Files in the project's folder get relative paths. A base map elsewhere keeps its absolute one."""
    from_final_folder = QgsReadWriteContext()
    from_final_folder.setPathResolver(QgsPathResolver(str(final_folder / path.name)))

    def keep_base_map(layer: QgsMapLayer, element: Any, _document: Any) -> None:
        source = layer.source()
        if Path(source.split("|")[0]).parent != path.parent:
            inside = final_folder in Path(source.split("|")[0]).parents
            stored = layer.encodedSource(source, from_final_folder if inside else QgsReadWriteContext())
            element.firstChildElement("datasource").firstChild().setNodeValue(stored)

    project.writeMapLayer.connect(keep_base_map)
    if not project.write(str(path)):
        raise unwritable(path.name, project.error())
