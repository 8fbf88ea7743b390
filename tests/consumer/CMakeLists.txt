# Each test takes the library as an outside project would. Sanitizers would add nothing to that.
if(FOVSCOPE_SANITIZE OR CMAKE_CROSSCOMPILING)
    return()
endif()

add_custom_target(consumer_tests)
add_dependencies(consumer_tests fov)

function(add_script_test name script)
    add_test(NAME Consumer.${name}
             COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/${name}
                     -DCOMPILER=${CMAKE_CXX_COMPILER} -DGENERATOR=${CMAKE_GENERATOR} ${ARGN}
                     -P ${CMAKE_CURRENT_SOURCE_DIR}/${script})
    set_tests_properties(Consumer.${name} PROPERTIES LABELS consumer TIMEOUT 600)
endfunction()

foreach(way find_package pkg_config from_source)
    add_script_test(${way} consume.cmake -DWAY=${way} -DLIBRARY_BUILD=${PROJECT_BINARY_DIR}/fovlib)
endforeach()

# The Python package's tests compare it with the program. They prefer the distribution's Python, which has its numpy.
if(FOVSCOPE_APP)
    add_dependencies(consumer_tests fovscope)
    find_program(FOVSCOPE_WHEEL_PYTHON python3 HINTS /usr/bin)
    add_script_test(python consume_python.cmake -DPYTHON=${FOVSCOPE_WHEEL_PYTHON} -DPROGRAM=$<TARGET_FILE:fovscope>)
endif()
