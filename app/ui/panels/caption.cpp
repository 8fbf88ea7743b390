#include "ui/panels/caption.hpp"

#include "ui/panels/all.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope::ui {
namespace {
namespace caption {

struct Passage {
    std::string text;
    ColourRole role = ColourRole::text;
    std::string_view tag{}; ///< a word that stands in the margin beside it
    ColourRole tag_role = ColourRole::text;
    bool is_reply = false; ///< it is a button, and consecutive buttons share a row
    std::optional<std::size_t> choice{};
    bool is_feedback = false;
};

std::vector<Passage> passages_of(const Study& study) {
    const lessons::Page& page = study.page();
    std::vector<Passage> passages{{page.text}};
    if (page.question) {
        passages.push_back({.text = page.question->text, .tag = "Q", .tag_role = ColourRole::pending});
    }
    if (const lessons::Question* question = study.open_question()) {
        if (const auto* form = std::get_if<lessons::ChoiceQuestion>(&question->form)) {
            for (std::size_t index = 0; index < form->choices.size(); ++index) {
                passages.push_back({.text = form->choices[index].text, .is_reply = true, .choice = index});
            }
        }
        passages.push_back({.text = study.feedback(),
                            .role = ColourRole::loss,
                            .tag = "×",
                            .tag_role = ColourRole::loss,
                            .is_feedback = true});
    } else {
        if (page.question) {
            passages.push_back(
                {.text = study.feedback(), .tag = "A", .tag_role = ColourRole::gain, .is_feedback = true});
        }
        passages.push_back({.text = page.to_try, .tag = "Try", .tag_role = ColourRole::light});
    }
    std::erase_if(passages, [](const Passage& passage) { return passage.text.empty(); });
    return passages;
}

std::vector<Passage> caption_passages(const Session& session) {
    if (session.lesson() != nullptr) {
        return passages_of(*session.lesson());
    }
    if (session.editor.prepared().stale) {
        return {{"Working it out…", ColourRole::dim_text}};
    }
    return {{caption_of(session.editor.prepared())}};
}

float line_height(Face face, float zoom) {
    return face_height(face) * zoom + px(2);
}

/// Where each passage goes, from the corner of the text.
struct Setting {
    float zoom = 1;
    float line = 0;
    float inset = 0; ///< the padding between a reply's button and its text
    std::vector<Rect> places{};
    double height = 0;
};

Setting set_passages(const std::vector<Passage>& passages, Face face, float zoom, float width) {
    const float line = line_height(face, zoom);
    const float margin = std::round(1.5F * line);
    const float space = std::round(0.3F * line);
    Setting setting{zoom, line, std::round(0.35F * line)};
    Point next{0}; // where the next reply goes if it fits beside the last
    for (const Passage& passage : passages) {
        const float left = passage.tag.empty() && !passage.is_reply ? 0 : margin;
        const float padding = passage.is_reply ? 2 * setting.inset : 0;
        Point size{width - left, 0};
        if (passage.is_reply) {
            size.x =
                std::min<double>(size.x, std::ceil(1.03F * zoom * text_width(passage.text, face)) + padding + px(4));
        }
        // The text is measured a little narrower than it is drawn, so that rounding never adds a line.
        const auto lines = paragraph_lines(passage.text, face, 0.99F * (static_cast<float>(size.x) - padding), zoom);
        size.y = std::ceil(static_cast<float>(lines.size()) * line + padding / 2);
        const bool beside = passage.is_reply && next.x > 0 && next.x + size.x <= width;
        const Point corner = beside ? next : Point{left, setting.places.empty() ? 0 : setting.height + space};
        setting.places.push_back({corner, corner + size});
        setting.height = std::max(setting.height, corner.y + size.y);
        next = {passage.is_reply ? corner.x + size.x + space : 0, corner.y};
    }
    return setting;
}

Point padding() {
    return {px(14), px(8)};
}

Setting fitted(const std::vector<Passage>& passages, const CaptionType& type, Point room) {
    const Point inside = room - 2.0 * padding();
    const auto width = static_cast<float>(inside.x);
    constexpr int sizes = 5;
    for (int size = 0; size < sizes; ++size) {
        const float zoom = type.largest + (type.least - type.largest) * static_cast<float>(size) / (sizes - 1);
        if (Setting setting = set_passages(passages, type.face, zoom, width); setting.height <= inside.y) {
            return setting;
        }
    }
    return set_passages(passages, type.face, type.least, width - ImGui::GetStyle().ScrollbarSize);
}

/// Steps have one size unless a sentence is very long, since text that swelled and shrank in playback would distract.
CaptionType type_for(const Session& session, CaptionType type) {
    if (session.lesson() == nullptr) {
        type.largest = std::max(type.least, std::min(type.largest, 1.2F * type.least));
    }
    return type;
}

bool reply_button(std::size_t choice, const Rect& place) {
    const std::string name = fmt::format("choice {}", choice);
    const bool clicked = ImGui::InvisibleButton(name.c_str(), to_imgui(place.size()));
    add_landmark(name);
    ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                              colour(ColourRole::selected, ImGui::IsItemHovered() ? 1 : 0.7), px(5));
    return clicked;
}

/// Returns the choice that was clicked.
std::optional<std::size_t> draw_passages(MapView& view, const std::vector<Passage>& passages, const Setting& setting,
                                         Face face) {
    std::optional<std::size_t> chosen;
    const Point corner = to_point(ImGui::GetCursorScreenPos());
    ImGui::BeginGroup();
    for (std::size_t index = 0; index < passages.size(); ++index) {
        const Passage& passage = passages[index];
        const Rect place{corner + setting.places[index].min, corner + setting.places[index].max};
        const auto width = static_cast<float>(place.size().x);
        ImGui::SetCursorScreenPos(to_imgui(place.min));
        if (passage.choice) {
            chosen = reply_button(*passage.choice, place) ? passage.choice : chosen;
            ImGui::SetCursorScreenPos(to_imgui(place.min + Point{setting.inset, std::round(setting.inset / 2)}));
            paragraph(passage.text, passage.role, face, width - 2 * setting.inset);
        } else {
            put_text(to_imgui({corner.x, place.min.y + face_height(face) / 2}), passage.tag, colour(passage.tag_role),
                     face);
            narrate(view, passage.text, passage.role, face, width);
        }
    }
    ImGui::EndGroup();
    add_landmark("Caption text");
    return chosen;
}

/// Call this straight after the passages are drawn, since it measures the last widget.
void scroll(Session& session, Arrangement& arrangement, const std::vector<Passage>& passages, const Setting& setting) {
    CaptionScroll& state = arrangement.caption;
    const float line = setting.line;
    const float height = ImGui::GetWindowHeight();
    const float most = std::max(ImGui::GetItemRectSize().y - height, 0.0F);
    const float screenful = std::max(std::floor(height / line) - 1, 1.0F) * line;
    float top = ImGui::GetScrollY() + screenful * static_cast<float>(state.screenfuls);
    // If less than a line would be left to scroll, go all the way, to save the user another press.
    if (const int asked = std::exchange(state.screenfuls, 0); asked > 0 && top > most - line) {
        top = most;
    } else if (asked < 0 && top < line) {
        top = 0;
    }
    if (std::exchange(arrangement.page_turned, false)) {
        top = 0;
    }
    if (session.lesson() != nullptr && session.lesson()->take_new_feedback()) {
        for (std::size_t index = 0; index < passages.size(); ++index) {
            top = passages[index].is_feedback ? static_cast<float>(setting.places[index].min.y) : top;
        }
    }
    top = std::clamp(top, 0.0F, most);
    if (top != ImGui::GetScrollY()) {
        ImGui::SetScrollY(top);
    }
    state.more_above = top > line / 4;
    state.more_below = top < most - line / 4;
}

} // namespace caption
} // namespace

double caption_height(const Session& session, const CaptionType& type, Point room) {
    const double padding = 2 * caption::padding().y;
    if (session.lesson() != nullptr) {
        return std::min(caption::fitted(caption::caption_passages(session), type, room).height + padding, room.y);
    }
    const float line = caption::line_height(type.face, caption::type_for(session, type).largest);
    const double lines = room.x > 44 * line ? 2 : 3;
    return std::min(std::ceil(lines * line) + padding, room.y);
}

void draw_caption(Session& session, MapView& view, Arrangement& arrangement, const CaptionType& type,
                  const Rect& rect) {
    const std::vector<caption::Passage> passages = caption::caption_passages(session);
    const caption::Setting setting = caption::fitted(passages, caption::type_for(session, type), rect.size());
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, to_imgui(caption::padding()));
    const Panel panel("Caption", rect, fixed_panel);
    ImGui::PopStyleVar();
    const bool fits = setting.height <= ImGui::GetContentRegionAvail().y;
    begin_region("words", {0, 0}, fits ? fixed_panel : 0);
    ImGui::SetWindowFontScale(setting.zoom);
    const std::optional<std::size_t> chosen = caption::draw_passages(view, passages, setting, type.face);
    caption::scroll(session, arrangement, passages, setting);
    ImGui::EndChild();
    if (chosen) {
        session.answer_question(*chosen);
    }
}

} // namespace fovscope::ui
