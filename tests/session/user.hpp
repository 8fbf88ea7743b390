// A session with no window, and a user who answers its questions as a test tells them to.
#pragma once

#include "formats/scene/scene_file.hpp"
#include "session/files/links.hpp"
#include "session/files/opening.hpp"
#include "session/files/saving.hpp"
#include "session/files/startup.hpp"
#include "session/lessons/drafting.hpp"
#include "session/lessons/making.hpp"
#include "support/documents.hpp"
#include "support/scratch.hpp"

#include <gmock/gmock.h>

#include <thread>

namespace fixtures {

using namespace fovscope;

class User final : public Front {
public:
    Scratch home;
    std::string notice;
    std::optional<Rect> area; ///< the part of the map in view
    std::optional<ImportSource> asked_to_import;

    explicit User(Start with = {}) { launch(std::move(with)); }

    Session& session() { return *session_; }
    Editor& editor() { return session_->editor; }
    const Scene& scene() { return editor().scene(); }
    bool starred() { return session_->title().ends_with(" *"); }

    /// The title of the question that waits for an answer, or an empty one.
    [[nodiscard]] std::string question() const { return questions_.empty() ? "" : questions_.back().title; }

    void answer(std::string_view label) {
        ASSERT_FALSE(questions_.empty()) << "nothing was asked, so " << label << " is no answer";
        const Asked asked = std::move(questions_.back());
        questions_.pop_back();
        const auto chosen = std::ranges::find(asked.answers, label, &Answer::label);
        ASSERT_NE(chosen, asked.answers.end()) << asked.title << " has no answer " << label;
        if (chosen->action) {
            chosen->action();
        }
        settle();
    }

    /// Answers the dialog that asks where to save.
    void name_file(std::string_view name) {
        ASSERT_TRUE(choose_path_) << "no name was asked for";
        std::exchange(choose_path_, nullptr)(home.path() / name);
        settle();
    }

    void toggle_wall(Cell cell) {
        editor().edit().map.set_opaque(cell, !scene().map.opaque(cell));
        settle();
    }

    void open(std::string_view name) {
        open_file(session(), home.path() / name);
        settle();
    }

    void paste(std::string text) {
        open_text(session(), std::move(text));
        settle();
    }

    /// Adds the view to the draft as a finished page.
    void make_page() {
        start_making(session());
        add_page(session());
        session().maker->page().text = "Look.";
        session().maker->draft.title = "Rooms";
        settle();
    }

    /// Does what the window does between two inputs, with time enough for every autosave to fall due.
    void settle() {
        editor().commit();
        for (int quiet = 0; quiet < 2;) {
            const bool working = Worker::any_busy();
            session_->update(Clock::now() + (waited_ += std::chrono::seconds(2)));
            quiet = working || Worker::any_busy() ? 0 : quiet + 1;
            if (quiet == 0) {
                std::this_thread::sleep_for(std::chrono::microseconds(100));
            }
        }
    }

    /// The program ends with no warning, and is started again.
    void crash() { launch({}); }

    /// A browser reloads the page, which has `address` in its address bar, or `next` if the user has typed that.
    void reload(const std::string& address = {}, const std::optional<std::string>& next = {}) {
        EXPECT_TRUE(session_->prepare_for_reload(address));
        const std::vector<Recovered> others = find_recovered(home.path() / "data");
        launch({.link = next.value_or(address), .stored_before_reload = [&others](const std::filesystem::path& file) {
                    return std::ranges::count(others, file, &Recovered::file) == 0;
                }});
    }

    void tell(std::string text) override { notice = std::move(text); }
    void ask(std::string title, std::string /*question*/, std::vector<Answer> answers) override {
        questions_.push_back({std::move(title), std::move(answers)});
    }
    void ask_where_to_save(std::string /*title*/, const std::filesystem::path& /*suggested*/, std::string /*ending*/,
                           PathAction chosen) override {
        choose_path_ = std::move(chosen);
    }
    void ask_how_to_import(ImportSource source) override { asked_to_import = std::move(source); }
    void edit_draft_question() override { ADD_FAILURE() << "no test leaves a question unfinished"; }
    void show_tab(Tab /*tab*/) override {}
    [[nodiscard]] bool user_is_busy() const override { return !questions_.empty(); }
    [[nodiscard]] std::optional<Rect> area_in_view() const override { return area; }
    void end_gesture() override {}
    void show_document(std::optional<Rect> part) override { area = part; }
    void set_view_aside() override { areas_aside_.push_back(area); }
    void bring_view_back() override {
        area = areas_aside_.back();
        areas_aside_.pop_back();
    }

private:
    struct Asked {
        std::string title;
        std::vector<Answer> answers;
    };

    void launch(Start with) {
        questions_.clear();
        areas_aside_.clear();
        session_.emplace(*this, Folders{home.path() / "config", home.path() / "data", home.path()});
        start(*session_, std::move(with));
        settle();
    }

    std::vector<Asked> questions_;
    PathAction choose_path_;
    std::vector<std::optional<Rect>> areas_aside_;
    std::chrono::seconds waited_{0};
    std::optional<Session> session_;
};

} // namespace fixtures
