# What the scripts here share. Each works in SCRATCH, which starts empty.
file(REMOVE_RECURSE ${SCRATCH})
file(MAKE_DIRECTORY ${SCRATCH})

# As one unoptimised unit the library compiles in a tenth of the time.
set(quick_build -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0)

# Fails if the command does, and leaves what it printed in `output`.
function(run)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${SCRATCH} OUTPUT_VARIABLE output ECHO_OUTPUT_VARIABLE
                    COMMAND_ERROR_IS_FATAL ANY)
    set(output "${output}" PARENT_SCOPE)
endfunction()

function(expect_output pattern)
    run(${ARGN})
    if(NOT output MATCHES "${pattern}")
        message(FATAL_ERROR "${ARGN} did not print ${pattern}")
    endif()
endfunction()

# Writes a page's first example in that language to a file.
function(take_example page language file)
    file(READ ${SOURCE}/${page} text)
    if(NOT text MATCHES "```${language}\n([^`]*)```")
        message(FATAL_ERROR "${page} has no example in ${language}")
    endif()
    file(WRITE ${SCRATCH}/${file} "${CMAKE_MATCH_1}")
endfunction()

# What each of the examples that open docs/library.md prints.
set(example_output "^18 cells. 4,0 is hidden\n$")

# Makes SCRATCH/repository of those files. It holds uncommitted work too, and needs no .git in the source tree.
function(make_repository)
    foreach(path IN LISTS ARGN)
        cmake_path(GET path PARENT_PATH folder)
        file(COPY ${SOURCE}/${path} DESTINATION ${SCRATCH}/repository/${folder})
    endforeach()
    # Run from a git hook, these would point git at the real repository.
    foreach(variable GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE)
        unset(ENV{${variable}})
    endforeach()
    set(ENV{GIT_CONFIG_GLOBAL} /dev/null)
    run(git -C repository init --quiet --initial-branch=main)
    run(git -C repository add .)
    run(git -C repository -c user.name=test -c user.email=test@example.invalid commit --quiet --message=Snapshot)
endfunction()
