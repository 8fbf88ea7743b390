# Fuzz the file readers under ASan and UBSan: ./dev fuzz [SECONDS each, 60] [TARGET]...
seconds=${1:-60}
targets=("${@:2}")
mapfile -t known < <(basename -s _fuzz.cpp "$root"/tests/fuzz/*_fuzz.cpp)
((${#targets[@]})) || targets=("${known[@]}")
if [[ ! $seconds =~ ^[1-9][0-9]*$ ]]; then
    echo "dev: \"$seconds\" is not a number of seconds, such as 60" >&2
    exit 2
fi
for target in "${targets[@]}"; do
    if [[ ! -f $root/tests/fuzz/${target}_fuzz.cpp ]]; then
        echo "dev: there is no fuzz target \"$target\": use one of ${known[*]}" >&2
        exit 2
    fi
done

need "${build_packages[@]}" clang-19 libclang-rt-19-dev llvm-19 # llvm names the functions in a report's stack.
configure build-fuzz -DCMAKE_CXX_COMPILER="$(command -v clang++-19 || echo clang++)"
build build-fuzz "${targets[@]/%/_fuzz}"

# The corpus grows from run to run. An input that fails is left beside it, and ends the command.
for target in "${targets[@]}"; do
    corpus=$root/build-fuzz/corpus/$target
    mkdir -p "$corpus"
    "$root/build-fuzz/tests/fuzz/${target}_fuzz" -max_total_time="$seconds" -max_len=4096 -timeout=20 \
        -malloc_limit_mb=512 -verbosity=0 -print_funcs=0 -print_final_stats=1 -artifact_prefix="$corpus-" \
        "$corpus" "$root/tests/fuzz/seeds/$target" "$root/tests/fixtures"
done
