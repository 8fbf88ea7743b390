# Debian's sources of the libraries, which the web and Windows builds need.
# scripts/cmake/FromSource.cmake compiles them.

source_packages=(libsdl2 imgui freetype giflib fmtlib pugixml libspng)

# need_sources PACKAGE...: unpacks each that is missing into .cache/sources/PACKAGE.
need_sources() {
    local folder=$root/.cache/sources package missing=()
    for package in "$@"; do
        [[ -d $folder/$package ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    need dpkg-dev
    echo "Fetching the sources of: ${missing[*]}" >&2

    # apt gets private lists of source packages, so that the system's configuration is left alone.
    local apt=$folder/.apt list
    rm -rf "$apt"
    mkdir -p "$apt"/{parts,lists/partial,cache/archives/partial}
    for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
        [[ -f $list ]] || continue
        sed -e '/^deb-src/d' -e 's/^deb /deb-src /' -e 's/^Types:.*/Types: deb-src/' "$list" >"$apt/parts/${list##*/}"
    done
    local options=(-qq -o "Dir::Etc::SourceParts=$apt/parts" -o Dir::Etc::SourceList=/dev/null
        -o "Dir::State::Lists=$apt/lists" -o "Dir::Cache=$apt/cache" -o "APT::Sandbox::User=$(id -un)")
    apt-get "${options[@]}" update >&2 || echo "Going on with the lists that came." >&2

    # Each package has its own call, because apt unpacks nothing if any one file is missing.
    for package in "${missing[@]}"; do
        mkdir "$apt/$package"
        (cd "$apt/$package" && apt-get "${options[@]}" source --only-source "$package" >/dev/null)
        mv "$apt/$package"/*/ "$folder/$package"
    done
    rm -rf "$apt"
}
