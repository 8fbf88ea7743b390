#include "formats/link/link.hpp"

#include "formats/link/packing.hpp"
#include "formats/parsing/json_file.hpp"
#include "formats/parsing/text_encoding.hpp"
#include "formats/scene/scene_file.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <charconv>

namespace fovscope {
namespace {

using LinkFields = std::map<std::string, std::string, std::less<>>;

bool is_web_address(std::string_view text) {
    const std::string start = lowered(text.substr(0, 8));
    return start.starts_with("http://") || start.starts_with("https://");
}

bool is_blank_or_control(unsigned char byte) {
    return byte <= ' ' || byte == 0x7f;
}

/// Undoes what mail and chat do to a link: they wrap it, and write its signs as %3D or &amp;.
std::string as_first_written(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        auto byte = static_cast<unsigned char>(text[at]);
        if (byte == '%' && at + 2 < text.size()) {
            const char* digits = &text[at + 1];
            unsigned char coded = 0;
            if (std::from_chars(digits, digits + 2, coded, 16).ptr == digits + 2) {
                byte = coded;
                at += 2;
            }
        } else if (text.substr(at, 5) == "&amp;") {
            at += 4;
        }
        if (!is_blank_or_control(byte)) {
            plain += static_cast<char>(byte);
        }
    }
    return plain;
}

LinkFields link_fields(std::string_view fragment) {
    constexpr std::ptrdiff_t most_fields = 32;
    const std::string plain = as_first_written(fragment);
    if (std::count(plain.begin(), plain.end(), '&') >= most_fields) {
        refuse("it is damaged: it has more than {} parts", most_fields);
    }
    LinkFields fields;
    for (const std::string_view field : split(plain, '&')) {
        const std::size_t equals = field.find('=');
        fields.emplace(field.substr(0, equals), equals == std::string_view::npos ? "" : field.substr(equals + 1));
    }
    return fields;
}

void check_link_version(const LinkFields& fields) {
    const auto given = fields.find("v");
    const long long version = given == fields.end() ? 1 : parse_integer(given->second).value_or(0);
    if (version < 1) {
        refuse("it is damaged: \"{}\" is not a version", excerpt(given->second));
    }
    if (version > link_version) {
        refuse("it comes from a newer version of fovscope: its format version is {}, and fovscope {} reads up to {}",
               version, FOVSCOPE_VERSION, link_version);
    }
}

Rect linked_area(std::string_view text, const Map& map) {
    std::vector<double> numbers;
    const auto parts = split(text, ',');
    for (const std::string_view part : parts) {
        if (const auto number = parse_real(part)) {
            numbers.push_back(*number);
        }
    }
    const Rect area = parts.size() == 4 && numbers.size() == 4
                          ? Rect{{numbers[0], numbers[1]}, {numbers[2], numbers[3]}}.within(map.bounds())
                          : Rect{};
    if (area.empty()) {
        refuse("its area \"{}\" is not valid: use LEFT,TOP,RIGHT,BOTTOM of a part of the map", excerpt(text));
    }
    return area;
}

Document linked_document(std::string_view data) {
    const std::string text = unpacked(data, max_linked_scene_bytes);
    if (!starts_like_json(text)) {
        refuse("it is damaged: what it holds is not a scene");
    }
    return document_from_json(JsonFile(text).root().value());
}

std::shared_ptr<const Document> view_in(const LinkFields& fields) {
    const auto view = fields.find("view");
    return view == fields.end() ? nullptr : std::make_shared<const Document>(linked_document(view->second));
}

LinkedScene linked_scene(std::string_view data, const LinkFields& fields) {
    LinkedScene linked{linked_document(data)};
    if (const auto area = fields.find("area"); area != fields.end()) {
        linked.area = linked_area(area->second, linked.document.scene.map);
    }
    return linked;
}

LinkContent content_of(std::string_view text) {
    if (text.size() > max_link_bytes) {
        refuse("it is longer than the limit of {} characters", grouped(max_link_bytes));
    }
    const std::size_t hash = text.find('#');
    if (hash == std::string_view::npos) {
        refuse("it has no scene or lesson after a #, and fovscope fetches nothing: download the file, and open that");
    }
    const LinkFields fields = link_fields(text.substr(hash + 1));
    check_link_version(fields);
    if (const auto scene = fields.find("scene"); scene != fields.end()) {
        return linked_scene(scene->second, fields);
    }
    if (const auto pages = fields.find("pages"); pages != fields.end()) {
        const auto page = fields.find("page");
        return LinkedLesson{"", unpacked(pages->second, max_lesson_bytes), page == fields.end() ? "1" : page->second,
                            view_in(fields)};
    }
    const auto lesson = fields.find("lesson");
    if (lesson == fields.end()) {
        refuse("it holds no scene or lesson, so it may be cut off");
    }
    const std::string& place = lesson->second;
    const std::size_t colon = place.find(':');
    return LinkedLesson{place.substr(0, colon), std::nullopt,
                        colon == std::string::npos ? "1" : place.substr(colon + 1), view_in(fields)};
}

// The data comes last, so that a link cannot be cut off unnoticed.
std::string fragment_of(const LinkedScene& linked) {
    const std::optional<Rect>& area = linked.area;
    return fmt::format("#v={}{}&scene={}", link_version,
                       area ? fmt::format("&area={},{},{},{}", area->min.x, area->min.y, area->max.x, area->max.y) : "",
                       packed(scene_file_text(linked.document), max_linked_scene_bytes));
}

std::string fragment_of(const LinkedLesson& lesson) {
    const bool first = lesson.page == "1";
    const std::string view =
        lesson.view ? "&view=" + packed(scene_file_text(*lesson.view), max_linked_scene_bytes) : "";
    if (!lesson.source) {
        return "#lesson=" + lesson.name + (first ? "" : ":" + lesson.page) + view;
    }
    return fmt::format("#v={}{}&pages={}{}", link_version, first ? "" : "&page=" + lesson.page,
                       packed(*lesson.source, max_lesson_bytes), view);
}

} // namespace

bool is_link(std::string_view text) {
    text = trimmed(text);
    const std::size_t hash = text.find_first_of("# \t\r\n\"{");
    if (hash == std::string_view::npos || text[hash] != '#') {
        return hash == std::string_view::npos && is_web_address(text);
    }
    const std::string start = as_first_written(text.substr(hash + 1, 12));
    return is_web_address(text) || start.starts_with("lesson=") || start.starts_with("embed&") ||
           (start.size() > 2 && start.starts_with("v=") && start[2] >= '0' && start[2] <= '9');
}

LinkContent parse_link(std::string_view text) {
    try {
        return content_of(trimmed(text));
    } catch (const Problem& problem) {
        refuse("the link: {}", problem.what());
    }
}

std::string link_fragment(const LinkContent& linked) {
    constexpr std::size_t room_for_address = 2000;
    std::string fragment = std::visit([](const auto& each) { return fragment_of(each); }, linked);
    if (fragment.size() > max_link_bytes - room_for_address) {
        refuse("the link would have {} characters, and the limit is {}: save a file and send that",
               grouped(fragment.size()), grouped(max_link_bytes - room_for_address));
    }
    return fragment;
}

std::string page_address_in(std::string_view typed) {
    constexpr std::size_t longest = 1000;
    const std::string_view address = trimmed(typed.substr(0, typed.find('#')));
    if (!is_web_address(address) || address.ends_with("//")) {
        refuse("the address must start with https:// or http://, and name a site");
    }
    if (address.size() > longest) {
        refuse("the address is longer than the limit of {} characters", grouped(longest));
    }
    if (std::any_of(address.begin(), address.end(), is_blank_or_control) ||
        address.find_first_of("\"<>{") != std::string_view::npos) {
        refuse("the address cannot hold a space or any of \" < > {{");
    }
    return std::string(address);
}

std::string embed_code(std::string_view address, std::string_view fragment, std::string_view title) {
    const std::string source =
        fmt::format("{}{}embed{}", address, address.find('?') == std::string_view::npos ? '?' : '&', fragment);
    // An ampersand is written by name, since the # of its number would be taken for the start of the fragment.
    std::string attribute;
    for (const std::string_view part : split(source, '&')) {
        attribute += (attribute.empty() ? "" : "&amp;") + escaped_markup(part);
    }
    return fmt::format(R"(<iframe src="{}" title="{}" width="800" height="600" loading="lazy" allowfullscreen )"
                       R"(style="border: 0; max-width: 100%"></iframe>)",
                       attribute, escaped_markup(title));
}

} // namespace fovscope
