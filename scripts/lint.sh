# Run clang-format, clang-tidy, flake8, mypy and ESLint; ./dev lint --fix formats the code
need "${build_packages[@]}" "${test_packages[@]}" "${bench_packages[@]}" clang-format-19 clang-tidy-22 flake8 mypy
mapfile -t sources < <(find "$root"/{fovlib,app,tests,docs/examples,ports/windows} -name '*.cpp' -o -name '*.hpp' -o -name '*.c' -o -name '*.h')
if [[ ${1:-} == --fix ]]; then
    clang-format-19 -i "${sources[@]}"
    lint_javascript --fix
    exit 0
fi

# A finding stops nothing, so that one run shows them all.
status=0
cd "$root"
need_node_packages
clang-format-19 --dry-run -Werror "${sources[@]}" || status=1
lint_javascript || status=1
mapfile -t python < <(git ls-files --cached --others --exclude-standard '*.py')
flake8 --max-line-length 120 "${python[@]}" || status=1
mapfile -t typed < <(printf '%s\n' "${python[@]}" | grep -v '^tests/')
mypy --strict --cache-dir .cache/mypy "${typed[@]}" || status=1

# From version 22, clang-tidy no longer searches system headers, which was three quarters of its work.
configure build-lint
run-clang-tidy-22 -p build-lint -j "$(cores)" -quiet -config-file .clang-tidy \
    -extra-arg=-Wno-unknown-warning-option "$@" || status=1
exit $status
