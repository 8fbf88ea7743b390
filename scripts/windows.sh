# Cross-build build/windows/fovscope.exe and a zip; --test also runs its tests under Wine
if (($# > 1)) || [[ ${1:---test} != --test ]]; then
    echo "usage: ./dev windows [--test]" >&2
    exit 2
fi
need "${build_packages[@]}" g++-mingw-w64-x86-64-posix libz-mingw-w64-dev icoutils librsvg2-bin
need_sources "${source_packages[@]}"
configure windows
build build/windows fovscope fovscope_launcher ${1:+fovlib_tests program_tests}
(cd "$root/build/windows" && cpack >/dev/null && ls "$PWD"/fovscope.exe "$PWD"/*.zip)

if (($#)); then
    need wine wine64 xvfb xauth xdotool openbox
    build_program # The tests compare the Windows program's output with this one's.
    on_display "$root/tests/windows/run.sh" "$root/build/windows" "$root/build/fovscope"
fi
