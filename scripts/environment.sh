# Sourced by the other scripts. Installs what is missing, and leaves the user's own QGIS profile alone.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
SYSTEM_PYTHON=/usr/bin/python3 # PyQGIS belongs to Debian's own Python, which may not be first on PATH
export QT_QPA_PLATFORM=offscreen

RUN_PACKAGES=(
  qgis python3-qgis python3-gdal python3-numpy python3-scipy python3-shapely python3-rasterio
  python3-matplotlib python3-openpyxl python3-xlrd fonts-liberation fonts-dejavu-core
)

need_packages() {
  local missing=() package as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. It is assumed that you have: $*" >&2
    return
  fi
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing from Debian's packages: ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# need_venv FOLDER REQUIREMENTS [venv options]: made again whenever the requirements or the Python change.
need_venv() {
  local folder=$1 requirements=$2 stamp
  shift 2
  stamp=$(cat "$requirements" && "$SYSTEM_PYTHON" --version && echo "$folder")
  [[ -f $folder/stamp && $(<"$folder/stamp") == "$stamp" ]] && return
  need_packages python3-venv
  echo "Installing $(basename "$requirements") in $folder"
  "$SYSTEM_PYTHON" -m venv --clear "$@" "$folder"
  "$folder/bin/python" -m pip install --quiet --use-pep517 --requirement "$requirements"
  echo "$stamp" >"$folder/stamp"
}

need_test_tools() {
  need_packages "${RUN_PACKAGES[@]}" poppler-utils
  VENV=${MICROZONA_VENV:-$ROOT/.venv}
  need_venv "$VENV" "$ROOT/tests/requirements.txt" --system-site-packages
}

# An environment of its own: these peers need a newer numpy than Debian 12's QGIS has.
need_peers() {
  export MICROZONA_PEERS=${MICROZONA_PEERS:-$ROOT/.venv-peers}
  need_venv "$MICROZONA_PEERS" "$ROOT/benchmarks/requirements.txt"
}

# The checkout may have any name. $SCRATCH/plugins/microzona is a link to it, for Python and for QGIS.
use_scratch_profile() {
  SCRATCH=$(mktemp -d)
  trap 'rm -rf "$SCRATCH"' EXIT
  mkdir -m 700 "$SCRATCH/plugins" "$SCRATCH/runtime"
  ln -s "$ROOT" "$SCRATCH/plugins/microzona"
  export QGIS_PLUGINPATH=$SCRATCH/plugins QGIS_CUSTOM_CONFIG_PATH=$SCRATCH/profile XDG_RUNTIME_DIR=$SCRATCH/runtime
  export PYTHONPATH=$SCRATCH/plugins${PYTHONPATH:+:$PYTHONPATH}
}
