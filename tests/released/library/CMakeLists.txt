add_custom_target(released_programs)

# Each program must print the text file of the same name, which it printed when linked to that release.
function(add_recorded_program name test)
    add_executable(released_${name} ${name}.cpp)
    target_link_libraries(released_${name} PRIVATE fov::fov)
    optimise_test_code(released_${name} -O0)
    add_dependencies(released_programs released_${name})
    add_test(NAME Released.${test}
             COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:released_${name}>
                     -DRECORD=${CMAKE_CURRENT_SOURCE_DIR}/${name}.txt -P ${CMAKE_CURRENT_SOURCE_DIR}/same_output.cmake)
    set_tests_properties(Released.${test} PROPERTIES LABELS released TIMEOUT 600)
endfunction()

add_recorded_program(program LibraryProgram)
add_recorded_program(program_1_1 LibraryProgram_1_1)
add_recorded_program(c_interface_1_1 CInterface_1_1)
