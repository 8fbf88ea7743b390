# Build the page in build/web; --serve [PORT] serves it, and --test tests it in Chromium
case ${1:-} in
"" | --serve | --test) ;;
*)
    echo "usage: ./dev web [--serve [PORT] | --test [NODE TEST OPTION...]]" >&2
    exit 2
    ;;
esac

need "${build_packages[@]}" emscripten libharfbuzz-bin
need_sources "${source_packages[@]}"
need_node_packages

# The flags reach fovlib and the libraries too: all parts must implement exceptions and longjmp in the same way.
flags="-fwasm-exceptions -sSUPPORT_LONGJMP=wasm"
cmake -S "$root" -B "$root/build-web" -G Ninja --log-level=WARNING -DCMAKE_BUILD_TYPE=MinSizeRel \
    -DCMAKE_TOOLCHAIN_FILE="$(em-config EMSCRIPTEN_ROOT)/cmake/Modules/Platform/Emscripten.cmake" \
    -DCMAKE_C_FLAGS="$flags" -DCMAKE_CXX_FLAGS="$flags" -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 >/dev/null
build build-web fovscope
node "$root/ports/web/tools/assemble.js" "$root/build-web" "$root/build/web"

case ${1:-} in
--serve) node "$root/ports/web/tools/serve.js" "$root/build/web" "${2:-8000}" ;;
--test)
    need chromium
    [[ -n ${FOVSCOPE:-} ]] || build_program
    FOVSCOPE=${FOVSCOPE:-$root/build/fovscope} node --test-reporter=spec "${@:2}" "$root/tests/web/all.js"
    ;;
esac
