# Run the tests under ASan and UBSan, and the library's threads under TSan
need "${build_packages[@]}" "${test_packages[@]}"
need_node_packages

# A failure stops nothing, so that one run shows them all.
status=0
configure build-sanitize
build build-sanitize || status=1
run_tests build-sanitize "$@" || status=1

configure build-threads
build build-threads fovlib_tests || status=1
# GCC 12's TSan cannot start where the kernel spreads addresses widely.
fixed_addresses=()
if setarch -R true 2>/dev/null; then
    fixed_addresses=(setarch -R)
fi
"${fixed_addresses[@]}" ctest --test-dir "$root/build-threads" --output-on-failure --no-tests=error -R Threads || status=1
exit $status
