# Sourced by scripts/serve and scripts/test, which set $root first. Brings .venv up to date and puts it on PATH.
# shellcheck shell=sh

venv="${root:?}/.venv"

is_supported() {
    "$1" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null
}

find_python() {
    if [ -n "${PYTHON:-}" ]; then
        set -- "$PYTHON"
    else
        set -- python3 python python3.13 python3.12 python3.11
    fi
    for candidate; do
        if is_supported "$candidate"; then
            echo "$candidate"
            return
        fi
    done
    echo "Raceway needs Python 3.11 or later (tried: $*). Install it, or set PYTHON to its path." >&2
    return 1
}

# install_once NAME INPUT... runs the function install_NAME, unless it has already succeeded for these input files
# in this folder.
install_once() {
    name=$1
    shift
    stamp="$venv/.installed-$name"
    wanted=$({ echo "$root"; cat "$@"; } | cksum)
    if [ "$(cat "$stamp" 2>/dev/null)" != "$wanted" ]; then
        rm -f "$stamp"
        "install_$name"
        echo "$wanted" >"$stamp"
    fi
}

# pip_install EXTRAS installs the checkout, editable.
pip_install() {
    echo "Installing Python packages into .venv" >&2
    (cd "$root" && python -m pip install --disable-pip-version-check --constraint constraints.txt --editable ".$1") >&2
}

if ! is_supported "$venv/bin/python" || [ ! -e "$venv/bin/pip" ]; then
    python=$(find_python)
    echo "Creating .venv with $("$python" --version)" >&2
    "$python" -m venv --clear "$venv"
fi
PATH="$venv/bin:$PATH"
export PATH
