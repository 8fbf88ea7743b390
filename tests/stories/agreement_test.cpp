// A step is shown three ways: in a sentence, in a table and on the map. They must not contradict one another.
#include "drawing/squares.hpp"
#include "stories/common/quoted_numbers.hpp"
#include "stories/story.hpp"
#include "support/documents.hpp"
#include "support/text.hpp"
#include "timeline/event_text.hpp"

#include <gmock/gmock.h>

#include <algorithm>

namespace fovscope::agreement {
namespace {

using Numbers = std::vector<QuotedNumber>;

/// The slopes, angles and distances in a text. Whole numbers are left out, since they count or name too many things to
/// be compared.
Numbers measures_in(std::string_view text) {
    Numbers numbers = quoted_numbers(text);
    std::erase_if(numbers, [](const QuotedNumber& number) { return number.kind == QuotedNumber::Kind::whole; });
    return numbers;
}

bool among(const QuotedNumber& number, const Numbers& others) {
    return std::any_of(others.begin(), others.end(),
                       [&](const QuotedNumber& other) { return number.agrees_with(other.value, other.slack); });
}

/// Whether a line that runs that way has that angle, or that slope in some octant.
bool measures(const QuotedNumber& number, Point way) {
    if (glm::length(way) < 1e-4) {
        return false;
    }
    if (number.kind == QuotedNumber::Kind::angle) {
        const double turns = std::round((number.value - degrees_of(way)) / 180);
        return number.agrees_with(degrees_of(way) + 180 * turns, 1e-3);
    }
    const auto is_slope = [&](double rise, double run) {
        return run != 0 && (number.agrees_with(rise / run, 1e-4) || number.agrees_with(-rise / run, 1e-4));
    };
    return is_slope(way.x, way.y) || is_slope(way.y, way.x);
}

/// All that the window shows for one step.
struct Shown {
    std::string sentence;
    SideTable table;
    Drawing drawing;
    std::string table_text{};
    std::string label_text{};

    Shown(const Story& story, Step step)
        : sentence(story.event_sentence(step)), table(story.table(step)),
          drawing(story.scene().map, {story.scene().map.bounds(), 60}) {
        OverlayChoices all;
        for (const Overlay& overlay : story.info().overlays) {
            all[std::string(overlay.name)] = true;
        }
        story.draw(step, all, drawing);
        table_text = table.title + " | " + table.footnote.value_or("");
        for (std::size_t row = 0; row < table.rows; ++row) {
            for (const std::string& entry : table.row(row)) {
                table_text += " | " + entry;
            }
        }
        for (const Label& label : drawing.labels()) {
            label_text += " | " + label.text;
        }
    }

    /// Whether an edge of something that is drawn for this very step has that slope or angle.
    [[nodiscard]] bool draws(const QuotedNumber& number) const {
        for (const Shape& shape : drawing.shapes()) {
            for (std::size_t at = 0; shape.style.role == ColourRole::step && at < shape.points.size(); ++at) {
                if (measures(number, shape.points[(at + 1) % shape.points.size()] - shape.points[at])) {
                    return true;
                }
            }
        }
        return false;
    }
};

/// Whether it is a field of the event, the ratio of two neighbouring fields, or the direction of the event's cell.
bool is_of_event(const QuotedNumber& number, const Story& story, Step step) {
    const fov::Event& event = story.timeline().at(step);
    std::string json = event_json(event);
    std::replace(json.begin(), json.end(), ',', ' ');
    const Numbers fields = quoted_numbers(json);
    for (std::size_t at = 1; at < fields.size(); ++at) {
        if (number.kind != QuotedNumber::Kind::angle && measures(number, {fields[at - 1].value, fields[at].value})) {
            return true;
        }
    }
    const auto cell = cell_of(event);
    const Point way = cell ? centre_of(*cell) - centre_of(story.scene().query.origin) : Point(0);
    return among(number, fields) || measures(number, way) || number.agrees_with(glm::length(way), 0.01);
}

bool is_of_settings(const QuotedNumber& number, const fov::Query& query) {
    const auto is_radius = [&](const fov::Light& light) { return number.agrees_with(light.radius); };
    return number.agrees_with(query.radius) || std::any_of(query.lights.begin(), query.lights.end(), is_radius) ||
           (query.arc && (number.agrees_with(query.arc->from, 1e-3) || number.agrees_with(query.arc->to, 1e-3)));
}

void check_sentence(const Story& story, Step step, const Shown& shown, std::vector<std::string>& faults) {
    const Numbers elsewhere = quoted_numbers(shown.table_text + shown.label_text);
    // A reveal is explained by the test that came just before it.
    const bool reveals = step > 1 && story.timeline().get_if<fov::event::Reveal>(step) != nullptr;
    for (const QuotedNumber& number : measures_in(shown.sentence)) {
        if (!among(number, elsewhere) && !shown.draws(number) && !is_of_event(number, story, step) &&
            !(reveals && is_of_event(number, story, step - 1)) && !is_of_settings(number, story.scene().query)) {
            faults.push_back("the sentence's " + number.text + " is in neither the table, the drawing nor the event");
        }
    }
}

void check_drawing(const Story& story, Step step, const Shown& shown, std::vector<std::string>& faults) {
    const std::string words = shown.sentence + shown.table_text;
    const Numbers said = quoted_numbers(words);
    for (const Label& label : shown.drawing.labels()) {
        for (const QuotedNumber& number : measures_in(label.text)) {
            const bool own_slope =
                !label.plate && measures(number, label.centre - centre_of(story.scene().query.origin));
            if (!own_slope && !among(number, said) && !is_of_event(number, story, step)) {
                faults.push_back("the map's " + number.text + " is in neither the sentence, the table nor the event");
            }
        }
    }
}

void check_table(const Story& story, const Shown& shown, std::vector<std::string>& faults) {
    for (std::size_t row = 0; row < shown.table.rows; ++row) {
        const std::vector<std::string> entries = shown.table.row(row);
        for (std::size_t column = 0; column < entries.size(); ++column) {
            const std::string_view heading = shown.table.columns.at(column);
            const std::string& entry = entries[column];
            const bool has_letter =
                std::any_of(entry.begin(), entry.end(), [](char c) { return c >= 'a' && c <= 'z'; });
            if ((heading == "from" || heading == "to") && has_letter && quoted_numbers(entry).empty()) {
                faults.push_back(fmt::format(R"(the column "{}" reads "{}")", heading, entry));
            }
            Drawing pointed(story.scene().map, shown.drawing.viewport());
            if (heading == "cell" && shown.table.point_at) {
                shown.table.point_at(row, pointed);
            }
            const auto is_box = [](const Shape& shape) { return shape.style.glyph == Glyph::box; };
            const auto is_named = [&](const Shape& shape) {
                return is_box(shape) && fmt::format("{}", cell_at(shape.points[0])) == entry;
            };
            const std::vector<Shape>& shapes = pointed.shapes();
            if (entry.starts_with('(') && std::any_of(shapes.begin(), shapes.end(), is_box) &&
                std::none_of(shapes.begin(), shapes.end(), is_named)) {
                faults.push_back("pointing at the row of " + entry + " marks another cell");
            }
        }
    }
}

std::vector<std::string> disagreements(const Story& story, Step step) {
    const Shown shown(story, step);
    std::vector<std::string> faults;
    check_sentence(story, step, shown, faults);
    check_drawing(story, step, shown, faults);
    check_table(story, shown, faults);
    for (std::string& fault : faults) {
        fault = fmt::format("{}\n  step {}: {}\n  sentence: {}\n  table: {}\n  map: {}", fault, step,
                            event_json(story.timeline().at(step)), shown.sentence, shown.table_text.substr(0, 300),
                            shown.label_text.substr(0, 200));
    }
    return faults;
}

class SentenceTableAndMap : public testing::TestWithParam<fov::AlgorithmInfo> {};

TEST_P(SentenceTableAndMap, GiveTheSameNumbers) {
    std::mt19937 random(21);
    std::map<std::string_view, std::string> first_of_kind;
    for (int round = 0; round < 30; ++round) {
        const Scene scene = fixtures::random_scene(random, GetParam().algorithm, 13);
        const auto story = Story::of(Timeline::of_result(scene).recorded(Progress()));
        const Step last = story->timeline().last();
        for (Step step = 1; step < last; ++step) {
            if (random() % last >= 150) {
                continue;
            }
            if (const auto faults = disagreements(*story, step); !faults.empty()) {
                first_of_kind.emplace(kind_of(story->timeline().at(step)), faults.front());
            }
        }
    }
    for (const auto& [kind, fault] : first_of_kind) {
        ADD_FAILURE() << fault;
    }
}

INSTANTIATE_TEST_SUITE_P(Algorithms, SentenceTableAndMap,
                         testing::ValuesIn(fov::algorithms().begin(), fov::algorithms().end()),
                         [](const auto& test) { return std::string(test.param.name); });

// `check_table` finds its columns by their headings, and checks nothing once those are reworded.
TEST(CheckedColumns, AreStillSoHeaded) {
    const auto story =
        Story::of(Timeline::of_result(fixtures::document_of(fixtures::pillared_room).scene).recorded(Progress()));
    EXPECT_THAT(story->table(20).columns, testing::IsSupersetOf({"cell", "from", "to"}));
}

TEST(QuotedNumbers, AreReadAsAReaderWould) {
    std::vector<double> values;
    for (const QuotedNumber& number :
         quoted_numbers("At (3, −4), x2 is −7/16, .60 or 45.5°: 1,005 steps, 2-3, 4. End.")) {
        values.push_back(number.value);
    }
    EXPECT_THAT(values, testing::Pointwise(testing::DoubleNear(1e-9), {-7.0 / 16, 0.6, 45.5, 1005.0, 2.0, 3.0, 4.0}));
}

TEST(StrictNarration, NeverRoundsADistanceUpToTheHalfThatItIsLessThan) {
    // On the line to (26, 15), one step is 15/√901 = 0.4997 away.
    const auto story =
        Story::of(Timeline::of_result({fov::Grid(27, 16), {{0, 0}, fov::Algorithm::strict}}).recorded(Progress()));
    bool met = false;
    for (const Step step : story->timeline().steps<fov::event::LineStep>(story->timeline().last() - 1)) {
        const std::string sentence = story->event_sentence(step);
        ASSERT_THAT(sentence, testing::Not(testing::HasSubstr("0.500 from the line. That is less")));
        met = met || sentence.find("0.499 from the line. That is less") != std::string::npos;
    }
    EXPECT_TRUE(met);
}

} // namespace
} // namespace fovscope::agreement
