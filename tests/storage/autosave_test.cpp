#include "formats/import.hpp"
#include "storage/autosave.hpp"
#include "support/scratch.hpp"

#include <gtest/gtest.h>
#ifndef _WIN32
#include <sys/wait.h>
#include <unistd.h>
#endif

#include <csignal>
#include <thread>

namespace fovscope {
namespace {

Document work_of_width(int width) {
    return {{fov::Grid(width, 300)}, {.step = 7}};
}

#ifndef _WIN32 // tests/windows has its like
TEST(Autosave, OfAKilledProgramIsOfferedBackWhole) {
    const fixtures::Scratch data;
    const std::filesystem::path original = "/maps/salle à manger \xff.tmx";
    std::array<int, 2> saved{};
    ASSERT_EQ(::pipe(saved.data()), 0);
    const pid_t child = ::fork();
    ASSERT_GE(child, 0);
    if (child == 0) {
        ::alarm(60);
        Autosave autosave(data.path());
        autosave.write(work_of_width(300), original);
        ::close(saved[1]);
        for (;;) {
            autosave.write(work_of_width(300), original);
        }
    }
    ::close(saved[1]);
    char nothing = 0;
    EXPECT_EQ(::read(saved[0], &nothing, 1), 0);
    ::close(saved[0]);
    EXPECT_TRUE(find_recovered(data.path()).empty()) << "it still runs";
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    ::kill(child, SIGKILL);
    ::waitpid(child, nullptr, 0);

    const std::vector<Recovered> found = find_recovered(data.path());
    ASSERT_EQ(found.size(), 1U);
    EXPECT_TRUE(found[0].document == work_of_width(300));
    EXPECT_EQ(found[0].original, original);
    EXPECT_TRUE(import_file(found[0].file, {}).notes.empty()) << "it is an ordinary scene file";
    discard_recovered(found[0]);
    EXPECT_TRUE(std::filesystem::is_empty(data.path() / "autosave"));
}
#endif

TEST(Autosave, SlotsNeverTakeEachOthersWork) {
    const fixtures::Scratch data;
    Autosave(data.path()).write(work_of_width(1), std::nullopt);
    const Recovered older = find_recovered(data.path()).at(0);
    std::filesystem::last_write_time(older.file, std::filesystem::last_write_time(older.file) - std::chrono::hours(1));
    {
        Autosave kept(data.path());
        Autosave closed(data.path());
        kept.write(work_of_width(9), std::nullopt);
        kept.discard();
        kept.write(work_of_width(2), std::nullopt);
        closed.write(work_of_width(3), std::nullopt);
        EXPECT_EQ(find_recovered(data.path()).size(), 1U);
        closed.discard();
    }
    const std::vector<Recovered> found = find_recovered(data.path());
    ASSERT_EQ(found.size(), 2U);
    EXPECT_TRUE(found[0].document == work_of_width(2));
    EXPECT_TRUE(found[1].document == work_of_width(1));
    EXPECT_EQ(found[0].original, std::nullopt);
}

TEST(Autosave, ThatIsDamagedIsPassedOverAndLeft) {
    fixtures::Scratch data;
    EXPECT_TRUE(find_recovered(data.path()).empty());
    std::filesystem::create_directories(data.path() / "autosave" / "old");
    const std::string file = data.write("autosave/old/scene.fov.json", "{\"map\": [");
    EXPECT_TRUE(find_recovered(data.path()).empty());
    EXPECT_TRUE(std::filesystem::exists(file));
}

TEST(Autosave, SaysWhenItCannotWriteAndGoesOnOnceItCan) {
    fixtures::Scratch scratch;
    const std::string data = scratch.write("data", "a file in the way");
    {
        Autosave autosave(data);
        EXPECT_THROW(autosave.write(work_of_width(1), std::nullopt), Problem);
        std::filesystem::remove(data);
        autosave.write(work_of_width(1), std::nullopt);
#ifndef _WIN32 // which keeps a folder that holds an open file
        std::filesystem::remove_all(data);
#endif
        autosave.write(work_of_width(2), std::nullopt);
    }
    EXPECT_TRUE(find_recovered(data).at(0).document == work_of_width(2));
}

} // namespace
} // namespace fovscope
