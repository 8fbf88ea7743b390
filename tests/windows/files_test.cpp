#include "running.hpp"
#include "storage/autosave.hpp"
#include "support/problem.hpp"

namespace fovscope::platform {
namespace {

using testing::HasSubstr;

std::string failure_to_write(const Path& path, std::string_view bytes) {
    try {
        write_file(path, bytes);
        return "written";
    } catch (const Problem& problem) {
        return problem.what();
    }
}

std::ptrdiff_t files_in(const fixtures::Scratch& scratch) {
    return std::distance(std::filesystem::directory_iterator(scratch.path()), {});
}

TEST(Paths, AreMadeFromUtf8AndGiveItBack) {
    EXPECT_EQ(Path("é地😀.json").native(), L"\xe9\x5730\xd83d\xde00.json");
    EXPECT_EQ(Path("a😀").string(), "a😀");
    EXPECT_EQ(Path("a\xff\xe5z\xf0\x9f").native(), L"a\xfffd\xfffdz\xfffd\xfffd");
}

TEST(Saving, ChangesNothingUntilItIsPublished) {
    fixtures::Scratch scratch;
    const std::string file = scratch.write("é地😀.txt", "old");
    const std::string bytes("a\r\n\n\x1a\0b", 7);
    {
        const PendingFile dropped(file, "never");
    }
    PendingFile pending(file, bytes);
    EXPECT_EQ(read_file(file, 100), "old");
    pending.publish();
    EXPECT_EQ(read_file(file, 100), bytes);
    EXPECT_EQ(files_in(scratch), 1);
}

TEST(Saving, ToAnUnwritableTargetSaysWhy) {
    fixtures::Scratch scratch;
    const Path locked = scratch.write("locked.txt", "old");
    ::SetFileAttributesW(locked.c_str(), FILE_ATTRIBUTE_READONLY);
    EXPECT_THAT(failure_to_write(locked, "new"), HasSubstr("read-only"));
    ::SetFileAttributesW(locked.c_str(), FILE_ATTRIBUTE_NORMAL);
    EXPECT_EQ(scratch.read("locked.txt"), "old");
    EXPECT_THAT(failure_to_write(scratch.file("missing/level.txt"), "new"), HasSubstr("No such file"));
    EXPECT_THAT(failure_to_write(scratch.path(), "new"), HasSubstr("Is a directory"));
    EXPECT_THAT(failure_to_write(scratch.file("what?.txt"), "new"), HasSubstr("cannot write"));
    EXPECT_EQ(files_in(scratch), 1);
}

TEST(Saving, OverAFileThatIsHeldLeavesOnlyTheOldFile) {
    fixtures::Scratch scratch;
    const Path file = scratch.write("level.txt", "old");
    Handle reader(::CreateFileW(file.c_str(), GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr, OPEN_EXISTING,
                                0, nullptr));
    EXPECT_THAT(failure_to_write(file, "new"), HasSubstr("cannot write"));
    EXPECT_EQ(scratch.read("level.txt"), "old");
    EXPECT_EQ(files_in(scratch), 1);
    reader = Handle();
    EXPECT_EQ(failure_to_write(file, "new"), "written");
}

TEST(Saving, IsNotStoppedByTheDraftOfAKilledProgram) {
    fixtures::Scratch scratch;
    Path next_draft;
    {
        const PendingFile pending(scratch.file("level.txt"), "");
        const std::string name = std::filesystem::directory_iterator(scratch.path())->path().stem().string();
        const std::size_t number = name.rfind('-') + 1;
        next_draft = fmt::format("{}{}.tmp", name.substr(0, number), std::stoi(name.substr(number)) + 1);
    }
    scratch.write(next_draft.string(), "left over");
    EXPECT_EQ(failure_to_write(scratch.file("level.txt"), "new"), "written");
    EXPECT_EQ(scratch.read(next_draft.string()), "left over");
}

TEST(Saving, ToADeviceWritesToIt) {
    EXPECT_EQ(failure_to_write("NUL", "new"), "written");
}

TEST(Reading, StopsAtTheLimit) {
    fixtures::Scratch scratch;
    const std::string bytes(200'000, '#');
    const std::string file = scratch.write("level.txt", bytes);
    EXPECT_TRUE(read_file(file, bytes.size()) == bytes);
    EXPECT_THROW(read_file(file, bytes.size() - 1), Problem);
    EXPECT_THROW(read_file(scratch.path(), 1 << 20), Problem);
}

TEST(Folders, AreTheUsersOwn) {
    EXPECT_EQ(home_folder(), Path(::_wgetenv(L"USERPROFILE")));
    EXPECT_EQ(config_folder(), Path(::_wgetenv(L"APPDATA")) / "fovscope");
    EXPECT_EQ(data_folder(), Path(::_wgetenv(L"LOCALAPPDATA")) / "fovscope");
    EXPECT_THAT(drives(), testing::Contains(home_folder().root_path()));
}

TEST(Folders, AreMadeWithTheirParents) {
    fixtures::Scratch scratch;
    EXPECT_FALSE(can_write_in(scratch.path() / "é/地"));
    make_private_folder(scratch.path() / "é/地");
    EXPECT_TRUE(can_write_in(scratch.path() / "é/地"));
    EXPECT_THROW(make_private_folder(Path(scratch.write("file", "")) / "folder"), Problem);
}

TEST(Autosave, OfAKilledProgramIsOfferedBackWhole) {
    const fixtures::Scratch data;
    const std::string original = data.file("salle à manger 地.tmx");
    {
        const Started program("stand_in autosave " + in_quotes(data.path().string()) + ' ' + in_quotes(original));
        ASSERT_TRUE(comes_true([&] { return std::filesystem::exists(data.file("ready")); }));
        EXPECT_TRUE(find_recovered(data.path()).empty()) << "it still runs";
    }
    const std::vector<Recovered> found = find_recovered(data.path());
    ASSERT_EQ(found.size(), 1U);
    EXPECT_TRUE(found[0].document == Document{{fov::Grid(300, 300)}});
    EXPECT_EQ(found[0].original, Path(original));
    discard_recovered(found[0]);
    EXPECT_TRUE(std::filesystem::is_empty(data.path() / "autosave"));
}

TEST(Autosave, ThatAnotherProgramHoldsDoesNotHangItsDiscarding) {
    const fixtures::Scratch data;
    Autosave(data.path()).write({{fov::Grid(3, 3)}}, std::nullopt);
    const Recovered found = find_recovered(data.path()).at(0);
    Handle scanner(
        ::CreateFileW(found.file.c_str(), GENERIC_READ, FILE_SHARE_READ, nullptr, OPEN_EXISTING, 0, nullptr));
    discard_recovered(found);
    EXPECT_TRUE(std::filesystem::exists(found.file));
    scanner = Handle();
    discard_recovered(found);
    EXPECT_TRUE(std::filesystem::is_empty(data.path() / "autosave"));
}

} // namespace
} // namespace fovscope::platform
