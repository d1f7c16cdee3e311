"""Checks on anyone's delivery. Nothing in it is changed."""

from __future__ import annotations

from pathlib import Path

from ....core.messages import Monitor
from .coverage import check_coverage
from .findings import Finding, Findings
from .shapefiles import check_shapefiles
from .tables import check_tables
from .tree import Tree, check_tree


def check_delivery(folder: Path, monitor: Monitor) -> list[Finding]:
    """The errors come first."""
    tree, findings = Tree.under(folder), Findings()
    check_tree(tree, findings)
    shapefiles = check_shapefiles(tree, findings, monitor.part(0.0, 0.3))
    check_coverage(tree, shapefiles, findings, monitor.part(0.3, 0.6))
    check_tables(tree, shapefiles, findings, monitor.part(0.6, 1.0))
    return findings.in_order()
