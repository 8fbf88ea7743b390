# For daily work: build build-dev/fovscope unoptimised, or other targets: ./dev quick [TARGET]...
need "${build_packages[@]}" "${test_packages[@]}"
configure build-dev
build build-dev "${@:-fovscope}"
