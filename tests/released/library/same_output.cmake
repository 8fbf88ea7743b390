# Fails unless PROGRAM prints the lines of the file RECORD.
cmake_minimum_required(VERSION 3.21)

cmake_path(GET RECORD STEM name)
set(printed ${CMAKE_CURRENT_BINARY_DIR}/${name}-printed.txt)
execute_process(COMMAND ${PROGRAM} OUTPUT_FILE ${printed} COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND ${CMAKE_COMMAND} -E compare_files --ignore-eol ${RECORD} ${printed} RESULT_VARIABLE differs)
if(differs)
    message(FATAL_ERROR "The output has changed. To see how: diff ${RECORD} ${printed}")
endif()
