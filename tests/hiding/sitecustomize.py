"""On PYTHONPATH, it hides the libraries in MICROZONA_ABSENT from every Python that starts, QGIS's own included."""

import os
import sys
from pathlib import Path

_peers = os.environ.get("MICROZONA_PEERS")
if not _peers or Path(sys.prefix).resolve() != Path(_peers).resolve():  # the peers are other people's programs
    sys.modules.update(dict.fromkeys(os.environ.get("MICROZONA_ABSENT", "").split()))
