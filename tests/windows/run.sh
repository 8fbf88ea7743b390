#!/usr/bin/env bash
# run.sh WINDOWS_BUILD LINUX_PROGRAM [PART...]: the tests under Wine, on the current display.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
built=$1 linux_program=$2
shift 2

# The tests have their own Wine prefix. With Mono and Gecko turned off, Wine downloads nothing.
export WINEPREFIX=$built/wine WINEARCH=win64 WINEDEBUG=-all LC_ALL=C.UTF-8
export WINEDLLOVERRIDES="mscoree=;mshtml=;winemenubuilder.exe=" WINEPATH="Z:$built;Z:$built/tests"
scratch=$(mktemp -d)
trap 'wineserver --kill || true; rm -rf "$scratch"' EXIT
mkdir -p "$WINEPREFIX"
wineserver --persistent || true # It fails if a server is already running.
wineboot >/dev/null 2>&1

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

library() {
    timeout 900 wine "$built/tests/fovlib_tests.exe" --gtest_brief=1
}

program() {
    timeout 900 wine "$built/tests/program_tests.exe" --gtest_brief=1
}

source "$here/same_as_linux.bash"
source "$here/window.bash"
cp "$built/fovscope.exe" "$scratch" # Alone in a folder, it proves that it needs no other file.

(($#)) || set -- library program same_as_linux window
cd "$scratch"
running=()
for part in "$@"; do
    "$part" >"$part.log" 2>&1 </dev/null &
    running+=($!)
    # Only the library's tests run beside another part. The rest could take the keyboard from the window's test.
    [[ $part == library ]] || wait $! || true
done

status=0
for process in "${running[@]}"; do
    result=passed
    wait "$process" || result=FAILED status=1
    echo "== Wine, $1: $result"
    cat "$1.log"
    shift
done
exit $status
