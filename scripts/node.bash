# Node.js and the packages of package.json: for the web page, the tests and the linters.

need_node_packages() {
    # A Node.js from elsewhere brings its own npm, which Debian's package would conflict with.
    command -v node >/dev/null || need nodejs
    command -v npm >/dev/null || need npm
    local installed=$root/node_modules/.installed-from
    if ! cmp -s "$root/package-lock.json" "$installed"; then
        npm --prefix "$root" ci --no-audit --no-fund >&2
        cp "$root/package-lock.json" "$installed"
    fi
}

# lint_javascript [ESLINT OPTION...]
lint_javascript() {
    need_node_packages
    npm --prefix "$root" run --silent lint -- "$@"
    npm --prefix "$root" run --silent check-types
}
