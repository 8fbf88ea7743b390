// A lesson as its file states it. docs/lessons.md describes the file.
#pragma once

#include "scene/document.hpp"

#include <nlohmann/json_fwd.hpp>

#include <array>
#include <filesystem>
#include <memory>

namespace fovscope::lessons {

/// Small enough for a page to be worked out between two frames.
inline constexpr int max_lesson_side = 128;
inline constexpr std::size_t max_lesson_cells = 6400;

inline constexpr std::size_t max_pages = 40;
inline constexpr std::size_t max_marks = 64; ///< of highlighted lines, widgets and the like, on one page
inline constexpr std::size_t max_title = 60; ///< this limit and the next are in characters
inline constexpr std::size_t max_paragraph = 1500;

/// Matches the events that have all of `fields`, as a trace prints them.
struct Pattern {
    std::string kind;
    std::optional<Cell> cell;
    std::shared_ptr<const nlohmann::json> fields;
    std::size_t nth = 1;
};

/// Events that follow one another, with any others between them.
using Sequence = std::vector<Pattern>;

struct StartOfRun {};
struct EndOfRun {};
using Anchor = std::variant<EndOfRun, StartOfRun, Sequence>;

/// Keys of a scene file to lay over a scene, and "walls" and "floors" to paint on it.
using Change = std::shared_ptr<const nlohmann::json>;

/// The x and y of each end, where cell (0, 0) spans 0 to 1.
using Stroke = std::array<double, 4>;

/// An exact number of cells, or an exact list of them.
using Tally = std::variant<std::size_t, std::vector<Cell>>;

/// Facts about a run: of the page's scene, or of that scene after a change. All that are present must hold.
struct Claim {
    std::string path; ///< in the file
    Change with{};
    std::vector<Cell> visible{};
    std::vector<Cell> hidden{};
    std::vector<Cell> seen_from{};
    std::optional<Tally> sees{};
    std::optional<Tally> gains{};
    std::optional<Tally> loses{};
    std::optional<Tally> one_way{};
    std::optional<Pattern> here{};
    std::optional<Pattern> next{};
    Sequence happens{};
    std::optional<Pattern> never{};
    std::optional<Pattern> count{};
    std::size_t times = 0;
    Stroke line{};
    std::optional<Tally> crosses{}; ///< the walls whose inside `line` crosses
};

struct Choice {
    std::string text;
    std::vector<Claim> holds_if; ///< the first choice whose claims all hold is the right one
    std::string why_not{};       ///< told to whoever wrongly picks it
};

/// Answered by the cell of the next event that matches.
struct NextCellQuestion {
    Pattern event;
    Cell answer;
};

/// Answered by any cell that the run leaves hidden.
struct HiddenCellQuestion {
    Cell answer;
};

inline constexpr std::size_t max_choices = 7;

struct ChoiceQuestion {
    std::vector<Choice> choices;
    std::size_t answer = 0;
    std::optional<Anchor> then{}; ///< where the run goes once it is answered

    /// It makes no claim about the map, so `answer` stands whatever the scene.
    [[nodiscard]] bool plain() const { return choices.front().holds_if.empty(); }
};

struct Question {
    std::string text;
    std::variant<NextCellQuestion, HiddenCellQuestion, ChoiceQuestion> form;
    std::string because;                       ///< explains the answer on the page's own scene
    std::vector<std::string> telling_overlays; ///< kept off until it is answered
};

struct Page {
    std::string text;
    Document document; ///< what the page highlights on the map is among its annotations
    Anchor stop;
    std::optional<Rect> area;         ///< the part of the map that it shows, if not all of it
    std::vector<std::string> widgets; ///< the names of those that it points at
    std::vector<Claim> claims;
    std::string to_try;
    std::vector<Claim> outcome; ///< what holds once the reader has tried `to_try`
    std::optional<Question> question;
    std::vector<double> given; ///< numbers that it quotes from elsewhere, and that the screen does not show
};

struct Lesson {
    std::string name; ///< empty for one that is not built in
    std::string title;
    std::string topic;
    std::string credit;
    std::vector<Page> pages;
    std::string source;         ///< the text of its file, for a link to it and for editing it
    std::filesystem::path file; ///< empty unless it was read from one
};

struct Bookmark {
    std::shared_ptr<const Lesson> lesson;
    std::size_t page = 0;
    std::shared_ptr<const Document> view{}; ///< the page as the reader had it, if not as it is written
};

} // namespace fovscope::lessons
