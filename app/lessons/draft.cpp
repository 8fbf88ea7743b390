#include "lessons/draft.hpp"

#include "drawing/fonts.hpp"
#include "formats/parsing/json_file.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "lessons/change.hpp"
#include "lessons/json_parts.hpp"
#include "lessons/reader.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>

namespace fovscope::lessons {
namespace {

struct WrittenPart {
    std::string_view name;
    std::string_view text;
    std::size_t most = max_paragraph;
    bool required = true;
};

std::optional<std::string> gap_among(const std::vector<WrittenPart>& parts) {
    for (const WrittenPart& part : parts) {
        if (part.required && trimmed(part.text).empty()) {
            return fmt::format("needs {}", part.name);
        }
        if (const std::size_t length = character_count(part.text); length > part.most) {
            return fmt::format("has {} of {}, and the limit is {}", part.name, counted(length, "character"),
                               grouped(part.most));
        }
        if (const auto missing = missing_glyphs(part.text, Surface::panel)) {
            return fmt::format("has {} in which {}", part.name, *missing);
        }
    }
    return std::nullopt;
}

std::string compact_json(const nlohmann::json& value) {
    return value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

/// On one line if it fits, and else a part a line.
std::string enclosed(std::string_view brackets, const std::vector<JsonText>& parts, bool one_a_line = false) {
    constexpr std::size_t longest_line = 96;
    std::string line = fmt::format("{}{}{}", brackets[0], fmt::join(parts, ", "), brackets[1]);
    if (parts.empty() || (!one_a_line && line.size() <= longest_line && line.find('\n') == std::string::npos)) {
        return line;
    }
    const std::string inner = fmt::format("\n{}", fmt::join(parts, ",\n"));
    std::string text(1, brackets[0]);
    for (const char byte : inner) {
        text += byte;
        text += byte == '\n' ? "  " : "";
    }
    return text + '\n' + brackets[1];
}

JsonText laid_out(const nlohmann::json& value, std::string_view key = {}) {
    if (!value.is_structured()) {
        return compact_json(value);
    }
    std::vector<JsonText> parts;
    for (auto item = value.begin(); item != value.end(); ++item) {
        parts.push_back(value.is_array() ? laid_out(*item)
                                         : compact_json(item.key()) + ": " + laid_out(*item, item.key()));
    }
    return enclosed(value.is_array() ? "[]" : "{}", parts, key == "map" || key == "symbols");
}

/// An object whose keys stay in the order in which they are added, and which leaves out what is empty.
class ObjectText {
public:
    void add(std::string_view key, const JsonText& value) {
        if (!value.empty()) {
            members_.push_back(fmt::format(R"("{}": {})", key, value));
        }
    }
    void carry(std::string_view key, const JsonText& value) {
        add(key, value.empty() ? "" : laid_out(nlohmann::json::parse(value)));
    }
    void add_words(std::string_view key, const std::string& words) {
        add(key, trimmed(words).empty() ? "" : compact_json(words));
    }

    [[nodiscard]] JsonText text() const { return enclosed("{}", members_); }

private:
    std::vector<JsonText> members_;
};

JsonText question_text(const DraftQuestion& question) {
    ObjectText ask;
    ask.add_words("text", question.text);
    if (question.form == DraftQuestion::Form::choice) {
        std::vector<JsonText> choices;
        for (const DraftChoice& choice : question.choices) {
            ObjectText item;
            item.add_words("text", choice.text);
            item.carry("if", choice.holds_if);
            item.add_words("why_not", choice.why_not);
            choices.push_back(item.text());
        }
        ask.add("choices", enclosed("[]", choices));
        if (question.right_choice < choices.size()) {
            ask.add_words("answer", question.choices[question.right_choice].text);
        }
        ask.carry("then", question.then);
    } else {
        ask.carry("click", question.form == DraftQuestion::Form::hidden_cell ? R"("hidden")" : question.event);
        ask.add("answer", fmt::format("[{}, {}]", question.right_cell.x, question.right_cell.y));
    }
    ask.add_words("because", question.because);
    ask.carry("hide", question.hide);
    return ask.text();
}

Document without_highlight(Document document) {
    take_highlight(document);
    return document;
}

JsonText page_text(const DraftPage& page, const Document& common) {
    ObjectText object;
    object.add_words("text", page.text);
    Document own = page.document;
    nlohmann::json highlight = take_highlight(own);
    if (!page.widgets.empty()) {
        highlight["widgets"] = nlohmann::json::parse(page.widgets);
    }
    if (own != common) {
        object.add("scene", laid_out(change_between(common, own)));
    }
    object.carry("stop", page.stop);
    if (const auto& area = page.area) {
        object.add("area", fmt::format("[{}, {}, {}, {}]", area->min.x, area->min.y, area->max.x, area->max.y));
    }
    object.add("highlight", highlight.empty() ? "" : laid_out(highlight));
    object.carry("claims", page.claims);
    if (page.question) {
        object.add("ask", question_text(*page.question));
    }
    if (!trimmed(page.to_try).empty()) {
        ObjectText to_try;
        to_try.add_words("text", page.to_try);
        to_try.carry("claims", page.outcome);
        object.add("try", to_try.text());
    }
    object.carry("given", page.given);
    return object.text();
}

std::string words_under(const JsonNode& owner, std::string_view key) {
    const auto found = owner.find(key);
    return found ? found->text() : "";
}

JsonText json_under(const JsonNode& owner, std::string_view key) {
    const auto found = owner.find(key);
    return found && !found->value().empty() ? compact_json(found->value()) : "";
}

DraftQuestion draft_question_in(const JsonNode& node, const Map& map) {
    DraftQuestion question{.text = words_under(node, "text"),
                           .because = words_under(node, "because"),
                           .then = json_under(node, "then"),
                           .hide = json_under(node, "hide")};
    if (const auto click = node.find("click")) {
        const bool hidden = click->value() == "hidden";
        question.form = hidden ? DraftQuestion::Form::hidden_cell : DraftQuestion::Form::next_cell;
        question.event = hidden ? "" : json_under(node, "click");
        question.right_cell = cell_on(node.at("answer"), map);
    }
    for_each_item(node, "choices", max_choices, [&](const JsonNode& item) {
        question.choices.push_back({words_under(item, "text"), words_under(item, "why_not"), json_under(item, "if")});
    });
    for (std::size_t index = question.choices.size(); index-- > 0;) {
        if (question.choices[index].text == words_under(node, "answer")) {
            question.right_choice = index;
        }
    }
    return question;
}

DraftPage draft_page_in(const JsonNode& node, const Document& common) {
    DraftPage page{.document = node.find("scene") ? document_after(common, node.at("scene")) : common,
                   .stop = json_under(node, "stop"),
                   .text = words_under(node, "text"),
                   .claims = json_under(node, "claims"),
                   .given = json_under(node, "given")};
    if (const auto highlight = node.find("highlight")) {
        read_highlight(*highlight, page.document);
        page.widgets = json_under(*highlight, "widgets");
    }
    if (const auto area = node.find("area")) {
        page.area = area_on(*area, page.document.scene.map);
    }
    if (const auto to_try = node.find("try")) {
        page.to_try = words_under(*to_try, "text");
        page.outcome = json_under(*to_try, "claims");
    }
    if (const auto ask = node.find("ask")) {
        page.question = draft_question_in(*ask, page.document.scene.map);
    }
    return page;
}

} // namespace

std::optional<std::string> gap_in(const DraftQuestion& question) {
    std::vector<WrittenPart> parts{{"a text", question.text}};
    const std::vector<DraftChoice>& choices = question.choices;
    if (question.form == DraftQuestion::Form::choice) {
        if (choices.size() < 2) {
            return "needs two choices";
        }
        for (auto choice = choices.begin(); choice != choices.end(); ++choice) {
            parts.push_back({"a text for each choice", choice->text, max_title});
            parts.push_back({"a reason", choice->why_not, max_paragraph, false});
            if (!choice->text.empty() && std::any_of(choices.begin(), choice, [&](const DraftChoice& other) {
                    return other.text == choice->text;
                })) {
                return fmt::format("has the choice “{}” twice", choice->text);
            }
        }
    }
    parts.push_back({"a reason for its answer", question.because});
    return gap_among(parts);
}

std::optional<Gap> first_gap(const Draft& draft) {
    if (draft.pages.empty()) {
        return Gap{"the lesson needs a page"};
    }
    for (std::size_t index = 0; index < draft.pages.size(); ++index) {
        const DraftPage& page = draft.pages[index];
        if (const auto gap =
                gap_among({{"a text", page.text}, {"a thing to try", page.to_try, max_paragraph, false}})) {
            return Gap{fmt::format("page {} {}", index + 1, *gap), index};
        }
        if (const auto gap = page.question ? gap_in(*page.question) : std::nullopt) {
            return Gap{fmt::format("the question of page {} {}", index + 1, *gap), index, true};
        }
    }
    const auto gap = gap_among({{"a title", draft.title, max_title},
                                {"a topic", draft.topic, max_title, false},
                                {"a credit", draft.credit, 2 * max_title, false}});
    return gap ? std::optional(Gap{"the lesson " + *gap}) : std::nullopt;
}

Lesson finished(const Draft& draft) {
    if (const auto gap = first_gap(draft)) {
        refuse("{}", gap->sentence);
    }
    return read_lesson(lesson_file_text(draft), "the lesson");
}

std::string lesson_file_text(const Draft& draft) {
    ObjectText file;
    file.add_words("format", std::string(lesson_format));
    file.add("version", std::to_string(lesson_version));
    file.add_words("title", draft.title);
    file.add_words("topic", draft.topic);
    file.add_words("credit", draft.credit);
    const Document common = draft.pages.empty() ? Document{} : without_highlight(draft.pages.front().document);
    std::vector<JsonText> pages;
    pages.reserve(draft.pages.size());
    for (const DraftPage& page : draft.pages) {
        pages.push_back(page_text(page, common));
    }
    if (!pages.empty()) {
        file.add("scene", laid_out(change_between({}, common)));
    }
    file.add("pages", enclosed("[]", pages, true));
    return file.text() + '\n';
}

Draft draft_from(std::string_view text) {
    const JsonFile json(text);
    const JsonNode file = json.root();
    Draft draft{words_under(file, "title"), words_under(file, "topic"), words_under(file, "credit")};
    const Document common = file.find("scene") ? document_after({}, file.at("scene")) : Document{};
    for (const JsonNode& page : items_of(file.at("pages"), max_pages)) {
        draft.pages.push_back(draft_page_in(page, common));
    }
    return draft;
}

Page page_from(const DraftPage& page) {
    const Document common = without_highlight(page.document);
    const nlohmann::json json = nlohmann::json::parse(page_text(page, common));
    return read_page(JsonNode(json), common);
}

} // namespace fovscope::lessons
