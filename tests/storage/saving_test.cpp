#include "platform/platform.hpp"
#include "support/problem.hpp"
#include "support/scratch.hpp"

#include <fcntl.h>
#include <gmock/gmock.h>
#include <grp.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

namespace fovscope {
namespace {

using testing::HasSubstr;

std::string failure_to_write(const std::string& path, std::string_view bytes) {
    try {
        platform::write_file(path, bytes);
        return "written";
    } catch (const Problem& problem) {
        return problem.what();
    }
}

TEST(Saving, ThatFailsHalfWaySaysWhyAndLeavesOnlyTheOldFile) {
    fixtures::Scratch scratch;
    const std::string file = scratch.write("level.txt", "old");
    rlimit before{};
    ASSERT_EQ(::getrlimit(RLIMIT_FSIZE, &before), 0);
    const rlimit small{100, before.rlim_max};
    ASSERT_EQ(::setrlimit(RLIMIT_FSIZE, &small), 0);
    const std::string message = failure_to_write(file, std::string(1000, '#'));
    ::setrlimit(RLIMIT_FSIZE, &before);
    EXPECT_EQ(message, "cannot write " + file + ": File too large");
    EXPECT_EQ(scratch.read("level.txt"), "old");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
}

TEST(Saving, ToAnUnwritableTargetSaysWhy) {
    fixtures::Scratch scratch;
    const std::string locked = scratch.write("locked.txt", "old");
    std::filesystem::permissions(locked, std::filesystem::perms::owner_read);
    std::filesystem::create_symlink("loop", scratch.file("loop"));
    EXPECT_THAT(failure_to_write(locked, "new"), HasSubstr("read-only"));
    EXPECT_EQ(scratch.read("locked.txt"), "old");
    EXPECT_THAT(failure_to_write(scratch.file("missing/level.txt"), "new"), HasSubstr("No such file"));
    EXPECT_THAT(failure_to_write(scratch.path(), "new"), HasSubstr("Is a directory"));
    EXPECT_THAT(failure_to_write(scratch.file("loop"), "new"), HasSubstr("symbolic links"));
    if (std::filesystem::is_character_file("/dev/full")) {
        EXPECT_THAT(failure_to_write("/dev/full", "new"), HasSubstr("No space left"));
    }
}

TEST(Saving, KeepsLinksAndPermissions) {
    using std::filesystem::perms;
    const fixtures::Scratch scratch;
    std::filesystem::create_symlink("real.txt", scratch.file("link.txt"));
    platform::write_file(scratch.file("link.txt"), "first");
    std::filesystem::permissions(scratch.file("real.txt"), perms::owner_all);
    platform::write_file(scratch.file("link.txt"), "second");
    EXPECT_EQ(scratch.read("real.txt"), "second");
    EXPECT_EQ(std::filesystem::status(scratch.file("real.txt")).permissions(), perms::owner_all);
}

TEST(Saving, IsNotStoppedByTheDraftOfAKilledProgram) {
    fixtures::Scratch scratch;
    std::string next_draft;
    {
        // Drafts are numbered in turn, so the name of this one gives that of the next.
        const platform::PendingFile pending(scratch.file("level.txt"), "");
        const std::string name = std::filesystem::directory_iterator(scratch.path())->path().stem().string();
        const std::size_t number = name.rfind('-') + 1;
        next_draft = fmt::format("{}{}.tmp", name.substr(0, number), std::stoi(name.substr(number)) + 1);
    }
    scratch.write(next_draft, "left over");
    EXPECT_EQ(failure_to_write(scratch.file("level.txt"), "new"), "written");
    EXPECT_EQ(scratch.read(next_draft), "left over");
}

TEST(Saving, ToAnOpenStreamAddsToWhatIsThere) {
    fixtures::Scratch scratch;
    const int log = ::open(scratch.write("log", "before\n").c_str(), O_WRONLY | O_APPEND);
    std::filesystem::create_symlink(fmt::format("/proc/self/fd/{}", log), scratch.file("stdout"));
    platform::write_file(fmt::format("/dev/fd/{}", log), "one\n");
    platform::write_file(scratch.file("stdout"), "two\n");
    ::close(log);
    EXPECT_EQ(scratch.read("log"), "before\none\ntwo\n");
}

TEST(Saving, ByAnotherMemberOfTheGroupKeepsTheGroup) {
    if (::geteuid() != 0) {
        GTEST_SKIP() << "only root can act as two users";
    }
    constexpr gid_t team = 4242;
    constexpr uid_t member = 4243;
    fixtures::Scratch scratch;
    const std::string file = scratch.write("level.txt", "old");
    ASSERT_EQ(::chmod(scratch.path().c_str(), 0777) | ::chown(file.c_str(), member + 1, team) |
                  ::chmod(file.c_str(), 0664),
              0);
    const auto save_as_member = [&] {
        const bool became = ::setgroups(1, &team) == 0 && ::setgid(member) == 0 && ::setuid(member) == 0;
        ::_exit(became && failure_to_write(file, "new") == "written" ? 0 : 1);
    };
    EXPECT_EXIT(save_as_member(), testing::ExitedWithCode(0), "");
    struct stat saved{};
    ASSERT_EQ(::stat(file.c_str(), &saved), 0);
    EXPECT_EQ(saved.st_gid, team);
    EXPECT_EQ(scratch.read("level.txt"), "new");
}

TEST(Folders, AreMadeForTheUserAloneAndThoseThatExistAreLeft) {
    using std::filesystem::perms;
    const fixtures::Scratch scratch;
    const perms before = std::filesystem::status(scratch.path()).permissions();
    platform::make_private_folder(scratch.path() / "share/fovscope");
    EXPECT_EQ(std::filesystem::status(scratch.path() / "share").permissions(), perms::owner_all);
    EXPECT_EQ(std::filesystem::status(scratch.path() / "share/fovscope").permissions(), perms::owner_all);
    EXPECT_EQ(std::filesystem::status(scratch.path()).permissions(), before);
}

TEST(Reading, StopsAtTheLimitEvenWhereThereIsNoEnd) {
    fixtures::Scratch scratch;
    const std::string bytes(200'000, '#');
    const std::string file = scratch.write("level.txt", bytes);
    EXPECT_EQ(platform::read_file(file, bytes.size()), bytes);
    EXPECT_THROW(platform::read_file(file, bytes.size() - 1), Problem);
    EXPECT_THROW(platform::read_file("/dev/zero", 1 << 20), Problem);
    EXPECT_THROW(platform::read_file(scratch.path(), 1 << 20), Problem);
    std::ifstream endless("/dev/zero");
    EXPECT_THROW(platform::read_standard_input(endless, 1 << 20), Problem);
}

} // namespace
} // namespace fovscope
