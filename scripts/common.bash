# What the commands of ./dev share. $root is the top of the checkout.

build_packages=(
    g++ cmake ninja-build pkg-config
    libsdl2-dev libimgui-dev libstb-dev libglm-dev libepoxy-dev libfreetype-dev
    libcli11-dev libfmt-dev nlohmann-json3-dev libpugixml-dev libspng-dev libgif-dev zlib1g-dev libzstd-dev
    libutfcpp-dev libxcb1-dev fonts-inter fonts-jetbrains-mono fonts-dejavu-core
    libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri
)
test_packages=(
    libgtest-dev libgmock-dev xvfb xauth xclip x11-utils x11-xserver-utils git librsvg2-bin libtcod-dev
    python3 python3-numpy python3-pip python3-setuptools python3-wheel
)
bench_packages=(libbenchmark-dev libtcod-dev)

# can_be_root ADVICE: ends the command if it cannot, and says what to run as root instead.
can_be_root() {
    if ((EUID != 0)) && ! command -v sudo >/dev/null; then
        echo "There is no sudo here. As root, run: $1" >&2
        exit 1
    fi
}

as_root() {
    ((EUID == 0)) || set -- sudo "$@"
    "$@"
}

# need PACKAGE...: installs those of the Debian packages that are missing.
need() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This system has no apt. Install its equivalents of these Debian packages if the build fails:" >&2
        echo "  $*" >&2
        return
    fi
    local package missing=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing missing packages: ${missing[*]}" >&2
    can_be_root "apt-get install ${missing[*]}"
    # The lock makes commands that run side by side take turns. If the update fails, the old lists may still do.
    as_root env DEBIAN_FRONTEND=noninteractive flock /var/lib/apt sh -c \
        'apt-get update -qq; apt-get install -y -qq --no-install-recommends "$@"' sh "${missing[@]}" >&2
}

# configure PRESET [CMAKE OPTION...]: one of CMakePresets.json, where a preset is named after its folder.
# Warnings are errors when the variable CI is set.
configure() {
    if command -v ninja >/dev/null; then
        local -x CMAKE_GENERATOR=Ninja # CMake reads this only when it makes a new build folder.
    fi
    cmake -S "$root" --preset "$@" ${CI:+-DFOVSCOPE_WERROR=ON} --log-level=WARNING >/dev/null
}

cores() {
    echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}"
}

# build FOLDER [TARGET...]: in CI it goes on after an error, so that one run shows them all.
build() {
    local folder=$root/$1
    shift
    local keep_going=(-k)
    [[ ! -f $folder/build.ninja ]] || keep_going=(-k 0)
    cmake --build "$folder" --parallel "$(cores)" ${1:+--target "$@"} ${CI:+-- "${keep_going[@]}"} >&2
}

build_program() {
    need "${build_packages[@]}"
    configure build
    build build fovscope
}

# on_display COMMAND...: runs it on a virtual display, so that tests never touch the desktop.
on_display() {
    if command -v xvfb-run >/dev/null; then
        env -u WAYLAND_DISPLAY xvfb-run --auto-servernum --server-args="-screen 0 2560x1440x24 -noreset" "$@"
    else
        "$@"
    fi
}

# run_tests FOLDER [CTEST OPTION...]
run_tests() {
    local folder=$root/$1
    shift
    on_display ctest --test-dir "$folder" --parallel "$(cores)" --output-on-failure --no-tests=error "$@"
}

source "$root/scripts/node.bash"
source "$root/scripts/sources.bash"
