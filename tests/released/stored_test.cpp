// The files in stored/ were left by the window of release 1.1, under these names, when it was killed in mid-work.
// Each must still open whole: when it is written again, all that it held is still there.
#include "added_members.hpp"
#include "lessons/draft.hpp"
#include "storage/autosave.hpp"
#include "storage/settings.hpp"
#include "support/scratch.hpp"

namespace released {
namespace {

using nlohmann::json;

class StoredByTheWindow : public testing::Test {
public:
    StoredByTheWindow() {
        std::filesystem::copy(FOVSCOPE_TESTS_DIR "/released/stored", stored.path(),
                              std::filesystem::copy_options::recursive);
    }

    fixtures::Scratch stored;
    fixtures::Scratch again;
};

TEST_F(StoredByTheWindow, SettingsLoadWholeAndAreNotTakenForDamaged) {
    const json before = json::parse(stored.read("settings.json"));
    fovscope::save_settings(stored.path(), fovscope::load_settings(stored.path()));
    expect_only_added_members(before, json::parse(stored.read("settings.json")));
    EXPECT_FALSE(std::filesystem::exists(stored.path() / "settings.kept-1.json"));
}

TEST_F(StoredByTheWindow, AnAutosaveIsOfferedBackWhole) {
    const auto recovered = fovscope::find_recovered(stored.path());
    ASSERT_EQ(recovered.size(), 1U);
    fovscope::Autosave(again.path()).write(recovered[0].document, recovered[0].original);
    const auto rewritten = fovscope::find_recovered(again.path());
    ASSERT_EQ(rewritten.size(), 1U);
    expect_only_added_members(json::parse(std::ifstream(recovered[0].file)),
                              json::parse(std::ifstream(rewritten[0].file)));
}

// The draft is unfinished: its third page has no text yet.
TEST_F(StoredByTheWindow, ALessonDraftOpensWhole) {
    const std::string text = stored.read("drafts/6ed6cb0f11295676.json");
    json before = json::parse(text);
    ASSERT_EQ(before.erase("draft_of"), 1U); // names the lesson's own file, and is no part of the lesson
    expect_only_added_members(before, json::parse(lesson_file_text(fovscope::lessons::draft_from(text))));
}

} // namespace
} // namespace released
