# Build and run the tests: ./dev test [FOLDER OF tests/]... [CTEST OPTION...]
suites=()
while [[ ${1:--} != -* ]]; do
    suites+=("$1")
    shift
done
((${#suites[@]} == 0)) || set -- --label-regex "^($(IFS='|' && echo "${suites[*]}"))\$" "$@"

need "${build_packages[@]}" "${test_packages[@]}"
need_node_packages
configure build-tests
build build ${suites[@]+"${suites[@]/%/_tests}"}
run_tests build "$@"
