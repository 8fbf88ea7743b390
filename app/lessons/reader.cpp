#include "lessons/reader.hpp"

#include "formats/parsing/json_file.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "lessons/change.hpp"
#include "lessons/claim_reader.hpp"
#include "lessons/json_parts.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <fstream>

namespace fovscope::lessons {
namespace {

constexpr std::size_t max_marks = 64;

ChoiceQuestion choices_in(const JsonNode& node, const Document& page) {
    ChoiceQuestion question;
    for_each_item(node, "choices", max_choices, [&](const JsonNode& item) {
        allow_only(item, "text if why_not");
        question.choices.push_back({words_in(item.at("text"), max_title), claims_in(item, "if", page)});
        if (const auto why_not = item.find("why_not")) {
            question.choices.back().why_not = words_in(*why_not, max_paragraph, true);
        }
    });
    const std::vector<Choice>& choices = question.choices;
    if (choices.size() < 2) {
        node.reject(R"(a question needs "click", or two or more "choices")");
    }
    const auto unconditional = [](const Choice& each) { return each.holds_if.empty(); };
    if (std::any_of(choices.begin(), choices.end() - 1, unconditional) &&
        !std::all_of(choices.begin(), choices.end(), unconditional)) {
        node.at("choices").reject(R"(only the last choice may leave out "if", unless all do)");
    }
    const JsonNode answer = node.at("answer");
    while (choices[question.answer].text != answer.text()) {
        if (++question.answer == choices.size()) {
            answer.expected("the text of one of the choices");
        }
    }
    if (const auto then = node.find("then")) {
        question.then = anchor_in(*then, page.scene.map);
    }
    return question;
}

Question question_in(const JsonNode& node, const Document& page) {
    const auto click = node.find("click");
    allow_only(node, click ? "text click answer because hide" : "text choices answer because hide then");
    Question question{words_in(node.at("text"), max_paragraph, true),
                      HiddenCellQuestion{},
                      words_in(node.at("because"), max_paragraph, true),
                      {}};
    const Map& map = page.scene.map;
    if (!click) {
        question.form = choices_in(node, page);
    } else if (click->value() == "hidden") {
        question.form = HiddenCellQuestion{cell_on(node.at("answer"), map)};
    } else if (click->value().is_object()) {
        question.form = NextCellQuestion{pattern_in(*click, map), cell_on(node.at("answer"), map)};
    } else {
        click->expected(R"(an event, or "hidden")");
    }
    for_each_item(node, "hide", max_marks, [&](const JsonNode& item) {
        check_overlay(item, item.text());
        question.telling_overlays.push_back(item.text());
    });
    return question;
}

Highlight highlight_in(const JsonNode& node, const Map& map) {
    allow_only(node, "cells names lines widgets");
    Highlight highlight;
    if (const auto cells = node.find("cells")) {
        highlight.cells = cells_on(*cells, map);
    }
    if (const auto names = node.find("names")) {
        for (const auto& [name, cell] : names->members()) {
            if (name.size() != 1 || name[0] <= ' ' || name[0] > '~') {
                cell.reject("a name is one letter, digit or sign");
            }
            highlight.names.emplace_back(name, cell_on(cell, map));
        }
    }
    for_each_item(node, "lines", max_marks,
                  [&](const JsonNode& item) { highlight.lines.push_back(stroke_on(item, map)); });
    for_each_item(node, "widgets", max_marks,
                  [&](const JsonNode& item) { highlight.widgets.push_back(words_in(item, max_title)); });
    return highlight;
}

Lesson lesson_in(const JsonNode& file) {
    if (file.at("format").text() != lesson_format) {
        file.at("format").expected(fmt::format("\"{}\"", lesson_format));
    }
    if (const long long version = file.at("version").integer(1, 1'000'000); version > lesson_version) {
        refuse("it comes from a newer version of fovscope: its format version is {}, and fovscope {} reads up to {}",
               version, FOVSCOPE_VERSION, lesson_version);
    }
    allow_only(file, "format version title topic credit scene pages");
    Lesson lesson;
    lesson.title = words_in(file.at("title"), max_title);
    lesson.topic = file.find("topic") ? words_in(file.at("topic"), max_title) : "";
    lesson.credit = file.find("credit") ? words_in(file.at("credit"), 2 * max_title) : "";
    const JsonNode scene = file.at("scene");
    if (!scene.find("map")) {
        scene.reject("\"map\" is missing");
    }
    const Document common = document_after({}, scene);
    for (const JsonNode& page : items_of(file.at("pages"), max_pages)) {
        lesson.pages.push_back(read_page(page, common));
    }
    if (lesson.pages.empty()) {
        file.at("pages").expected("at least one page");
    }
    return lesson;
}

} // namespace

Page read_page(const JsonNode& node, const Document& common) {
    allow_only(node, "text scene stop area highlight claims try ask given");
    Page page;
    page.text = words_in(node.at("text"), max_paragraph, true);
    page.document = node.find("scene") ? document_after(common, node.at("scene")) : common;
    const Map& map = page.document.scene.map;
    if (const auto stop = node.find("stop")) {
        page.stop = anchor_in(*stop, map);
    }
    if (const auto area = node.find("area")) {
        page.area = area_on(*area, map);
    }
    if (const auto highlight = node.find("highlight")) {
        page.highlight = highlight_in(*highlight, map);
    }
    page.claims = claims_in(node, "claims", page.document);
    if (const auto to_try = node.find("try")) {
        allow_only(*to_try, "text claims");
        page.to_try = words_in(to_try->at("text"), max_paragraph, true);
        page.outcome = claims_in(*to_try, "claims", page.document);
    }
    if (const auto ask = node.find("ask")) {
        page.question = question_in(*ask, page.document);
    }
    for_each_item(node, "given", max_marks, [&](const JsonNode& item) {
        if (!item.value().is_number()) {
            item.expected("a number");
        }
        page.given.push_back(item.value().get<double>());
    });
    return page;
}

bool has_comments(std::string_view lesson_text) {
    return !nlohmann::json::accept(lesson_text);
}

bool looks_like_lesson(std::string_view bytes) {
    const std::string_view start = bytes.substr(0, max_lesson_bytes);
    const std::size_t first = start.find_first_not_of("\xef\xbb\xbf \t\r\n");
    return first != std::string_view::npos && start[first] == '{' &&
           start.find(fmt::format("\"{}\"", lesson_format)) != std::string_view::npos;
}

Lesson read_lesson(std::string_view bytes, std::string_view source) {
    try {
        if (bytes.size() > max_lesson_bytes) {
            refuse("it is larger than a lesson's limit of {} MB", max_lesson_bytes >> 20);
        }
        std::string converted;
        std::vector<std::string> notes;
        const std::string_view text = as_utf8(bytes, converted, notes);
        if (!starts_like_json(text)) {
            refuse("it is not a lesson, which is a JSON object with \"format\": \"{}\"", lesson_format);
        }
        Lesson lesson = lesson_in(JsonFile(text).root());
        lesson.source = text;
        return lesson;
    } catch (const Problem& problem) {
        refuse("{}: {}", source, problem.what());
    }
}

std::shared_ptr<const Lesson> lesson_in_file(const std::filesystem::path& path) {
    if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored)) {
        return nullptr;
    }
    std::string start(max_lesson_bytes + 1, '\0');
    std::ifstream file(path, std::ios::binary);
    file.read(start.data(), std::ssize(start));
    start.resize(static_cast<std::size_t>(file.gcount()));
    if (!looks_like_lesson(start)) {
        return nullptr;
    }
    Lesson lesson = read_lesson(start, path.string());
    std::error_code ignored;
    lesson.file = std::filesystem::absolute(path, ignored);
    return std::make_shared<const Lesson>(std::move(lesson));
}

} // namespace fovscope::lessons
