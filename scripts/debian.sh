# Check ./dev run and ./dev test in a bare Debian 13: ./dev debian [--suite NAME] [CTEST OPTION...]
suite=trixie
if [[ ${1:-} == --suite ]]; then
    suite=${2:?"--suite takes the name of a Debian release, such as bookworm"}
    shift 2
fi
can_be_root "./dev debian"
need debootstrap debian-archive-keyring rsync

# The system is kept with its packages and its build folder, so a second run compiles only what has changed.
system=$root/.cache/debian-$suite
if [[ ! -e $system/.complete ]]; then
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    if [[ -z $mirror ]]; then
        echo "dev: apt knows no Debian mirror here. Add one to its sources, and run apt-get update" >&2
        exit 1
    fi
    mkdir -p "$system"
    as_root unshare --mount debootstrap --variant=minbase "$suite" "$system" "$mirror" >&2
    as_root touch "$system/.complete"
fi

# Only files that git would track go in. Those whose contents are unchanged keep their dates.
as_root rsync --recursive --links --perms --checksum --delete --exclude=/.git --filter=':- .gitignore' \
    "$root/" "$system/fovscope"

# The system reaches the network as this one does.
as_root cp --dereference /etc/resolv.conf /etc/hosts "$system/etc/"
environment=(HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin)
for name in http_proxy https_proxy no_proxy CMAKE_BUILD_PARALLEL_LEVEL; do
    [[ -z ${!name:-} ]] || environment+=("$name=${!name}")
done
if [[ -f ${NODE_EXTRA_CA_CERTS:-} ]]; then
    as_root cp "$NODE_EXTRA_CA_CERTS" "$system/etc/extra-certificates.pem"
    environment+=(NODE_EXTRA_CA_CERTS=/etc/extra-certificates.pem)
fi

# in_system COMMAND...: its mounts and its processes end with it.
in_system() {
    as_root unshare --mount --pid --fork --kill-child sh -ec \
        'mount -t proc proc "$0/proc"; mount --rbind /dev "$0/dev"; exec chroot "$0" "$@"' \
        "$system" env -i --chdir=/fovscope "${environment[@]}" "$@"
}

in_system ./dev run --version # before the tests' packages can hide one that the program lacks
in_system ./dev test "$@"
