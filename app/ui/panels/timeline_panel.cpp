#include "session/actions.hpp"
#include "support/text.hpp"
#include "ui/command_id.hpp"
#include "ui/panels/all.hpp"
#include "ui/toolkit/widgets.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope::ui {
namespace {

enum class Icon : std::uint8_t { step, end, pause };

void transport_button(const RunCommand& run, CommandButton target, Icon icon, Heading heading, bool primary = false) {
    const bool clicked = ImGui::InvisibleButton(target.landmark, {px(32), px(28)});
    add_landmark(target.landmark);
    const Rect rect{to_point(ImGui::GetItemRectMin()), to_point(ImGui::GetItemRectMax())};
    const ColourRole ground =
        primary ? ColourRole::light : (ImGui::IsItemHovered() ? ColourRole::selected : ColourRole::control);
    const ImU32 role = text_colour_on(ground);
    const auto at = [&](double x, double y) {
        return to_imgui(rect.centre() + Point{x * static_cast<int>(heading), y} * double{px(100) / 100});
    };
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(to_imgui(rect.min), to_imgui(rect.max), colour(ground), px(5));
    const auto bar = [&](double left, double right) {
        const auto [min, max] = std::minmax({at(left, 0).x, at(right, 0).x});
        canvas.AddRectFilled({min, at(0, -6).y}, {max, at(0, 6).y}, role);
    };
    if (icon == Icon::pause) {
        bar(-5, -1);
        bar(2, 6);
    } else {
        const double shift = icon == Icon::end ? -2 : 0;
        const double half = (primary ? 7.0 : 6.0) * static_cast<int>(heading); // ImGui smooths clockwise shapes only
        canvas.AddTriangleFilled(at(shift - 4, -half), at(shift + (primary ? 8 : 6), 0), at(shift - 4, half), role);
        icon == Icon::end ? bar(5, 7) : void();
    }
    tooltip(hint_for(target.command));
    if (clicked) {
        run(target.command);
    }
    ImGui::SameLine();
}

/// "octant 3 · ray 12"
std::string section_text(const Story& story, Step step) {
    const std::vector<Section>& sections = story.sections();
    const auto after = std::partition_point(sections.begin(), sections.end(),
                                            [step](const Section& section) { return section.step <= step; });
    if (after == sections.begin()) {
        return {};
    }
    const auto major = std::find_if(std::reverse_iterator(after), sections.rend(),
                                    [](const Section& section) { return section.major; });
    const Section& latest = *std::prev(after);
    return latest.major || major == sections.rend() ? latest.name : fmt::format("{} · {}", major->name, latest.name);
}

} // namespace

void draw_transport(const Session& session, const RunCommand& run, bool with_ends) {
    if (with_ends) {
        transport_button(run, {CommandId::first_step, "First step button"}, Icon::end, Heading::back);
    }
    transport_button(run, {CommandId::back, "Back button"}, Icon::step, Heading::back);
    transport_button(run, {CommandId::play, "Play or pause button"},
                     session.playback.playing() ? Icon::pause : Icon::step, Heading::forward, true);
    transport_button(run, {CommandId::forward, "Forward button"}, Icon::step, Heading::forward);
    if (with_ends) {
        transport_button(run, {CommandId::last_step, "Last step button"}, Icon::end, Heading::forward);
    }
}

void draw_scrubber(Session& session, float width) {
    const Editor& editor = session.editor;
    const auto last = static_cast<double>(std::max<Step>(editor.last(), 1));
    double fraction = editor.last() == 0 ? 1 : static_cast<double>(editor.step()) / last;
    const bool held = slider("Scrubber", fraction, width);
    const double left = ImGui::GetItemRectMin().x + px(7);
    const double length = width - 2 * px(7);
    if (editor.last() == 0) {
        return;
    }
    if (held) {
        go_to_step(session, static_cast<Step>(std::lround(fraction * last)));
    } else if (ImGui::IsItemHovered()) {
        const auto step =
            static_cast<Step>(std::lround(std::clamp((ImGui::GetIO().MousePos.x - left) / length, 0.0, 1.0) * last));
        tooltip(fmt::format("step {}  {}", grouped(step), section_text(editor.stepped(), step)));
    }
    const float top = (ImGui::GetItemRectMin().y + ImGui::GetItemRectMax().y) / 2 + px(8);
    const std::vector<Section>& sections = editor.stepped().sections();
    const bool with_minor = static_cast<double>(sections.size()) < length / px(4);
    float previous = -px(10);
    for (const Section& section : sections) {
        const auto x = static_cast<float>(std::round(left + length * static_cast<double>(section.step) / last));
        if ((section.major || with_minor) && (x - previous >= px(3) || (section.major && with_minor))) {
            ImGui::GetWindowDrawList()->AddRectFilled({x, top}, {x + px(1), top + px(section.major ? 7 : 3)},
                                                      colour(ColourRole::dim_text, section.major ? 1 : 0.6));
            previous = x;
        }
    }
}

void draw_timeline_panel(Session& session, const Tools& tools, const RunCommand& run, const Rect& rect) {
    const Panel panel("Timeline", rect, ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    const Editor& editor = session.editor;
    ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(rect.min), to_imgui({rect.max.x, rect.min.y + 1}),
                                              colour(ColourRole::control));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ImVec2{px(8), (px(28) - ImGui::GetFontSize()) / 2});
    const float right = static_cast<float>(rect.max.x) - px(14);
    const float middle = ImGui::GetCursorScreenPos().y + px(14);
    {
        const EnabledIf has_steps(editor.last() > 0 || !editor.ready());
        draw_transport(session, run, true);
        std::vector<std::string> speeds;
        speeds.reserve(playback_speeds.size());
        for (const int speed : playback_speeds) {
            speeds.push_back(grouped(static_cast<std::size_t>(speed)) + " / s");
        }
        ImGui::SameLine(0, px(12));
        if (const auto chosen = drop_down("Speed", speeds, session.playback.notch(), px(112))) {
            session.playback.change_speed(static_cast<int>(*chosen) - static_cast<int>(session.playback.notch()));
        }
        tooltip("The speed of playback (↑ ↓)");
        ImGui::SameLine();
        choose(std::array<std::string_view, 2>{"Events", "Cells"}, session.playback.stride, px(126));
        tooltip("Step and play by event, or by revealed cell (J)");
        ImGui::SameLine(0, px(14));
        const std::string total = grouped(editor.last());
        draw_scrubber(session, room_across() -
                                   std::max(text_width(fmt::format("step {0} / {0}", total), Face::mono), px(140)) -
                                   px(12));
        const std::string count = editor.last() > 0 ? fmt::format("step {} / {}", grouped(editor.step()), total)
                                                    : (editor.ready() ? "no steps" : "recording…");
        put_text({right - text_width(count, Face::mono), middle}, count, colour(ColourRole::text), Face::mono);
    }
    ImGui::PopStyleVar();

    const float bottom = static_cast<float>(rect.max.y) - ImGui::GetStyle().WindowPadding.y - px(6);
    const bool asking = session.lesson_is_asking(); // the status would give the answer away
    std::string status = asking ? "" : tools.status();
    const ColourRole role = status.empty() ? ColourRole::dim_text : ColourRole::text;
    if (status.empty() && editor.step() < editor.last()) {
        status = section_text(editor.stepped(), editor.step());
    }
    const float status_width = text_width(status, Face::fine);
    put_text({right - status_width, bottom}, status, colour(role), Face::fine);
    const std::string hints = fmt::format("{}{} · WASD walk · ← → step · Space play · Y why · ? all keys",
                                          asking ? "Answer the lesson's question" : tools.hint(),
                                          tools.tool == Tool::note ? "" : " · drag @ to move");
    put_text({px(14), bottom}, shortened(hints, right - status_width - px(40), Face::fine),
             colour(ColourRole::dim_text), Face::fine);
}

} // namespace fovscope::ui
