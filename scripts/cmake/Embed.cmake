# Run as a script: writes OUTPUT, a C++ file with the bytes of each "name=path" line of the file LIST.
# Strings compile far quicker than lists of characters, but MSVC refuses strings over 64 KB, so it gets AS_LISTS.
file(STRINGS "${LIST}" entries ENCODING UTF-8)
set(arrays "")
set(rows "")
set(count 0)
foreach(entry IN LISTS entries)
    string(REGEX MATCH "^([^=]*)=(.*)$" _ "${entry}")
    set(name "${CMAKE_MATCH_1}")
    file(READ "${CMAKE_MATCH_2}" hex HEX)
    string(LENGTH "${hex}" digits)
    math(EXPR size "${digits} / 2")
    if(AS_LISTS)
        string(REGEX REPLACE "(..)" "'\\\\x\\1',\n" bytes "${hex}")
        set(bytes "{${bytes}0}")
    else()
        string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${hex}")
        set(bytes "\"${bytes}\"")
    endif()
    math(EXPR count "${count} + 1")
    string(APPEND arrays "static const char file_${count}[] = ${bytes};\n")
    string(APPEND rows "        {\"${name}\", {file_${count}, ${size}}},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"support/embedded.hpp\"

${arrays}
std::span<const fovscope::EmbeddedFile> fovscope::embedded_files() {
    static constexpr EmbeddedFile files[] = {
${rows}    };
    return files;
}
")
