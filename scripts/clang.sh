# Build with Clang and libc++, which is what macOS has, and run the tests; the arguments go to ctest
need "${build_packages[@]}" "${test_packages[@]}" clang-19 libc++-19-dev libc++abi-19-dev googletest
need_node_packages
export CXXFLAGS=-stdlib=libc++ # The outside projects that the tests build must use it too.
configure build-tests -B "$root/build-clang" -DCMAKE_C_COMPILER=clang-19 -DCMAKE_CXX_COMPILER=clang++-19 \
    -DCMAKE_CXX_FLAGS_RELEASE=-O1 -DFOVSCOPE_LIBCXX=ON -DFOVSCOPE_WERROR=ON
build build-clang
run_tests build-clang "$@"
