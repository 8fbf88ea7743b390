# Leave a wheel of the Python package in build/
need g++ cmake make python3-build python3-setuptools python3-wheel
# Debian's packages are for its own Python, which may not be the first on the path.
python=${PYTHON:-/usr/bin/python3}
[[ -x $python ]] || python=$(command -v "${PYTHON:-python3}")
# The wheel is built from a source archive, so that nothing left in the checkout can get into the wheel.
"$python" -m build --no-isolation --outdir "$root/build" "$root" >&2
ls "$root"/build/fovlib-*.whl
