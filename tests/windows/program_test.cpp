// The real fovscope.exe and fovscope.com, as a prompt runs them.
#include "running.hpp"

#include <cstring>

namespace fovscope::platform {
namespace {

Path found_on_path(const wchar_t* name) {
    std::wstring path(32'768, L'\0');
    path.resize(::SearchPathW(nullptr, name, nullptr, static_cast<DWORD>(path.size()), path.data(), nullptr));
    return path;
}

WORD subsystem_of(const wchar_t* name) {
    const std::string bytes = read_file(found_on_path(name), 1 << 28);
    IMAGE_DOS_HEADER start{};
    IMAGE_NT_HEADERS64 headers{};
    std::memcpy(&start, bytes.data(), sizeof start);
    std::memcpy(&headers, bytes.data() + start.e_lfanew, sizeof headers);
    return headers.OptionalHeader.Subsystem;
}

TEST(Program, OpensNoConsoleButItsLauncherIsWaitedFor) {
    EXPECT_EQ(subsystem_of(L"fovscope.exe"), IMAGE_SUBSYSTEM_WINDOWS_GUI);
    EXPECT_EQ(subsystem_of(L"fovscope.com"), IMAGE_SUBSYSTEM_WINDOWS_CUI);
}

TEST(Program, HasAnIconAVersionAndAManifest) {
    HMODULE program = ::LoadLibraryExW(found_on_path(L"fovscope.exe").c_str(), nullptr, LOAD_LIBRARY_AS_DATAFILE);
    for (const char* kind : {RT_GROUP_ICON, RT_VERSION, RT_MANIFEST}) {
        EXPECT_NE(::FindResourceA(program, MAKEINTRESOURCEA(1), kind), nullptr);
    }
    ::FreeLibrary(program);
}

TEST(Program, PassesStreamsAndItsStatusThroughTheLauncher) {
    const JobOutcome converted = outcome_of("fovscope.com convert -", "1,2\r\n0,1\r\n");
    EXPECT_EQ(converted.output, "##\n.#\n");
    EXPECT_EQ(converted.errors, "note: took 1 and 2 for walls\n");
    EXPECT_EQ(converted.code, 0);
    const JobOutcome failed = outcome_of("fovscope.com convert \"é 地😀.txt\"");
    EXPECT_EQ(failed.errors, "fovscope: cannot read é 地😀.txt: No such file or directory\n");
    EXPECT_EQ(failed.code, 2);
}

TEST(Program, TakesAPictureThroughAPipeAndPrintsToAFile) {
    const fixtures::Scratch scratch;
    const std::string picture =
        in_quotes(Path(FOVSCOPE_TESTS_DIR "/fixtures/picture-v1.png").make_preferred().string());
    const std::string expected = outcome_of("fovscope.com convert " + picture).output;
    outcome_of("stand_in cat < " + picture + " | fovscope.com convert - > " + in_quotes(scratch.file("é地.txt")));
    EXPECT_THAT(expected, testing::HasSubstr("#"));
    EXPECT_EQ(scratch.read("é地.txt"), expected);
}

TEST(Program, PrintsUnicodeToTheConsoleThatItWasRunFrom) {
    for (const std::string name : {"fovscope.exe", "fovscope.com"}) {
        EXPECT_THAT(outcome_of("stand_in console \"" + name + " convert é地.txt\"").output,
                    testing::StartsWith("fovscope: cannot read é地"))
            << name;
    }
}

} // namespace
} // namespace fovscope::platform
