#include "lessons/reader.hpp"

#include "formats/parsing/json_file.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "lessons/change.hpp"
#include "lessons/json_parts.hpp"
#include "platform/host.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <fstream>

namespace fovscope::lessons {
namespace {

constexpr std::size_t max_claims = 30;
constexpr long long greatest_count = 1'000'000'000;

std::optional<Tally> tally_in(const std::optional<JsonNode>& node, const Map& map) {
    if (!node) {
        return std::nullopt;
    }
    if (node->value().is_array()) {
        return cells_on(*node, map);
    }
    return static_cast<std::size_t>(node->integer(0, greatest_count));
}

std::vector<Cell> claimed_cells(const std::optional<JsonNode>& node, const Map& map) {
    if (node && node->value().empty()) {
        node->expected("at least one cell");
    }
    return node ? cells_on(*node, map) : std::vector<Cell>{};
}

std::optional<Pattern> claimed_event(const std::optional<JsonNode>& node, const Map& map) {
    if (node && node->find("nth")) {
        node->at("nth").reject(R"(it belongs in "stop", "then", "happens" and "click" alone)");
    }
    return node ? std::optional(pattern_in(*node, map)) : std::nullopt;
}

Claim claim_in(const JsonNode& node, const Document& page) {
    allow_only(node, "with visible hidden seen_from sees gains loses one_way here next happens never count times "
                     "line crosses");
    for (const auto& [key, value] : node.members()) {
        if (value.value().is_null()) {
            value.reject("null claims nothing");
        }
    }
    const auto with = node.find("with");
    if (node.value().size() == (with ? 1U : 0U)) {
        node.reject("it claims nothing");
    }
    if (!with && (node.find("gains") || node.find("loses"))) {
        node.reject(R"("gains" and "loses" need "with", the change that gains or loses)");
    }
    const Map map = (with ? document_after(page, *with) : page).scene.map;
    Claim claim{node.path()};
    claim.with = with ? std::make_shared<const nlohmann::json>(with->value()) : nullptr;
    claim.visible = claimed_cells(node.find("visible"), map);
    claim.hidden = claimed_cells(node.find("hidden"), map);
    claim.seen_from = claimed_cells(node.find("seen_from"), map);
    claim.sees = tally_in(node.find("sees"), map);
    claim.gains = tally_in(node.find("gains"), map);
    claim.loses = tally_in(node.find("loses"), page.scene.map);
    claim.one_way = tally_in(node.find("one_way"), map);
    claim.here = claimed_event(node.find("here"), map);
    claim.next = claimed_event(node.find("next"), map);
    claim.never = claimed_event(node.find("never"), map);
    if (const auto happens = node.find("happens")) {
        claim.happens = sequence_in(*happens, map);
    }
    if (node.find("count") || node.find("times")) {
        claim.count = claimed_event(node.at("count"), map);
        claim.times = static_cast<std::size_t>(node.at("times").integer(0, greatest_count));
    }
    if (node.find("line") || node.find("crosses")) {
        claim.line = stroke_on(node.at("line"), map);
        claim.crosses = tally_in(node.at("crosses"), map);
    }
    return claim;
}

/// The list under `key`, which may be left out.
std::vector<Claim> claims_in(const JsonNode& owner, std::string_view key, const Document& page) {
    std::vector<Claim> claims;
    for_each_item(owner, key, max_claims, [&](const JsonNode& item) { claims.push_back(claim_in(item, page)); });
    return claims;
}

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
        read_highlight(*highlight, page.document);
        for_each_item(*highlight, "widgets", max_marks,
                      [&](const JsonNode& item) { page.widgets.push_back(words_in(item, max_title)); });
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
    Lesson lesson = read_lesson(start, platform::host().shown_name(path));
    std::error_code ignored;
    lesson.file = std::filesystem::absolute(path, ignored);
    return std::make_shared<const Lesson>(std::move(lesson));
}

} // namespace fovscope::lessons
