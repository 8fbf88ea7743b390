#pragma once

#include "lessons/questions.hpp"
#include "session/editor.hpp"

#include <set>

namespace fovscope {

/// Where the learner is in a lesson, and how its question stands.
class Study {
public:
    explicit Study(Editor& editor) : editor_(editor) {}

    [[nodiscard]] const lessons::Bookmark& place() const { return place_; }
    /// With the view on the screen, if the learner has changed it since the page was turned to.
    [[nodiscard]] lessons::Bookmark place_as_shown() const;
    [[nodiscard]] const lessons::Lesson& lesson() const { return *place_.lesson; }
    [[nodiscard]] const lessons::Page& page() const { return lesson().pages[place_.page]; }
    [[nodiscard]] bool on_last_page() const { return place_.page + 1 == lesson().pages.size(); }

    struct Turned {
        Document document;   ///< for the editor to show
        std::string trouble; ///< what is wrong with the page, if anything is
    };
    Turned turn_to(const lessons::Bookmark& place);

    /// After an edit, goes back to the page's event unless the learner had stepped away from it.
    void keep_anchored();

    /// The page's question while it is unanswered.
    [[nodiscard]] const lessons::Question* open_question() const;
    [[nodiscard]] bool wants_cell() const;

    /// The cell that the keys have picked as an answer. It sets out from the origin.
    [[nodiscard]] std::optional<Cell> cursor() const;
    void move_cursor(Cell offset);

    /// With no reply, shows the answer.
    void answer(const std::optional<lessons::Reply>& reply);

    /// Whether every question of the lesson has been answered, or had its answer shown.
    [[nodiscard]] bool all_answered() const;

    [[nodiscard]] const std::string& feedback() const { return feedback_; }
    /// True once after each answer, so that the window can scroll to the feedback.
    bool take_new_feedback() { return std::exchange(feedback_is_new_, false); }

    /// Marks the cell that the keys have picked, and the one that was last given as an answer.
    void draw(Drawing& drawing) const;

private:
    enum class Standing : std::uint8_t { asked, missed, solved, shown };

    [[nodiscard]] bool has_run() const;
    [[nodiscard]] bool as_written(const lessons::Question& question, const lessons::Solution& found) const;
    [[nodiscard]] lessons::Solution solution(const lessons::Question& question) const;
    void show_solution(const lessons::Question& question, const lessons::Solution& found, const lessons::Reply& reply);

    lessons::Bookmark place_;
    Editor& editor_;
    std::optional<Document> as_written_; // absent if the page was opened with a view of its own
    std::shared_ptr<const Story> anchored_in_;
    Step anchored_at_ = 0;
    bool anchored_ = true;
    Standing standing_ = Standing::asked;
    std::set<std::size_t> answered_; // the indices of pages
    std::string feedback_;
    bool feedback_is_new_ = false;
    std::optional<Cell> cursor_;
    std::optional<Cell> marked_;
    unsigned marked_revision_ = 0;
};

} // namespace fovscope
