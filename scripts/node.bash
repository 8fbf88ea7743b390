# Node.js and the packages of ports/web/package.json: for the web page, the tests and the linters.

need_node_packages() {
    # A Node.js from elsewhere brings its own npm, which Debian's package would conflict with.
    command -v node >/dev/null || need nodejs
    command -v npm >/dev/null || need npm
    local installed=$root/ports/web/node_modules/.installed-from
    if ! cmp -s "$root/ports/web/package-lock.json" "$installed"; then
        npm --prefix "$root/ports/web" ci --no-audit --no-fund >&2
        cp "$root/ports/web/package-lock.json" "$installed"
    fi
    # Node.js looks for packages only in the folders above a script.
    ln -sfn ../ports/web/node_modules "$root/tests/node_modules"
}

# lint_javascript [ESLINT OPTION...]
lint_javascript() {
    need_node_packages
    local status=0
    npm --prefix "$root/ports/web" run --silent lint -- "$@" || status=1
    npm --prefix "$root/ports/web" run --silent check-types || status=1
    return $status
}
