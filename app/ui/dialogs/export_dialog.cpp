#include "session/actions.hpp"
#include "session/files/saving.hpp"
#include "support/text.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/dialogs/export_parts.hpp"
#include "ui/sharing.hpp"
#include "ui/toolkit/thumbnail.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

class ExportDialog : public Dialog {
public:
    ExportDialog(ExportParts parts, const Rect& in_view, bool animated)
        : Dialog("Export", 1120), parts_(parts), editor_(parts.session.editor), in_view_(in_view),
          request_(parts.exporter.last_request), overlays_(editor_.view_state().overlays) {
        parts.session.playback.pause();
        if (animated != request_.animated()) {
            request_.kind = animated ? FileKind::gif : FileKind::png;
        }
        // These three suited the run that was exported last, and not this one.
        request_.animation.first = 0;
        request_.animation.last.reset();
        request_.animation.every.reset();
    }

private:
    enum class Area : std::uint8_t { map, view, cropped };

    struct Shown {
        ExportRequest request;
        std::shared_ptr<const Story> story;
        ViewState view_state;
        double position;

        friend bool operator==(const Shown&, const Shown&) = default;
    };

    void draw_format() {
        field_name("Format", export_name_room);
        choose(std::array<std::string_view, 4>{"PNG", "SVG", "GIF", "Frames"}, request_.kind);
        tooltip("Frames are numbered PNG files, for making a video.");
        field_name("Area", export_name_room);
        choose(std::array<std::string_view, 3>{"Whole map", "View", "What matters"}, area_);
        draw_theme_choice(request_.figure.theme);
    }

    void draw_size() {
        FigureOptions& figure = request_.figure;
        double cell_size = figure.cell_size.value_or(preview_ ? preview_->cell_size : 32);
        field_name("Cell size", export_name_room);
        if (real_field("Cell size", cell_size, 1, 4096, px(52), Digits::whole)) {
            figure.cell_size = cell_size;
        }
        ImGui::SameLine();
        if (button("Auto", figure.cell_size ? Emphasis::plain : Emphasis::chosen)) {
            figure.cell_size.reset();
        }
        ImGui::SameLine(0, px(22));
        field_name("Scale", 46);
        real_field("Scale", figure.scale, 0.25, 16, px(52));
        tooltip("Enlarges everything, text and lines too. 2 suits a slide or a HiDPI screen.");
    }

    void draw_furniture() {
        FigureOptions& figure = request_.figure;
        field_name("Caption", export_name_room);
        choose(std::array<std::string_view, 3>{"None", "Narration", "My own"}, figure.caption);
        if (figure.caption == Caption::own) {
            text_field("Own caption", figure.own_caption, "Your caption", 0);
        }
        gap(2);
        if (!editor_.prepared().is_sheet()) {
            checkbox("Procedure and side table", figure.procedure);
        }
        checkbox("Legend", figure.legend);
        ImGui::SameLine(0, px(16));
        checkbox("Rulers", figure.rulers);
        ImGui::SameLine(0, px(16));
        const EnabledIf has_alpha(request_.kind != FileKind::gif);
        checkbox("Transparent", figure.transparent);
    }

    void draw_overlays() {
        heading("Overlays");
        bool second = false;
        for (const Overlay& overlay : overlays::of(editor_.scene().query.algorithm, editor_.scene().query.lighting)) {
            if (std::exchange(second, !second)) {
                ImGui::SameLine(px(180));
            }
            if (bool shown = overlay.shown(overlays_); checkbox(overlay.title, shown)) {
                toggle_overlay(overlays_, overlay);
            }
        }
    }

    void draw_animation() {
        Animation& animation = request_.animation;
        const auto end = static_cast<int>(editor_.last());
        const auto step_field = [end](std::string_view name, Step value) {
            int typed = static_cast<int>(value);
            return integer_field(name, typed, 0, end, px(72)) ? std::optional(static_cast<Step>(typed)) : std::nullopt;
        };
        heading("Animation");
        field_name("Steps", export_name_room);
        animation.first = step_field("From step", animation.first).value_or(animation.first);
        ImGui::SameLine();
        field_name("to", 20);
        if (const auto last = step_field("To step", animation.last.value_or(editor_.last()))) {
            animation.last = last;
        }
        field_name("Every", export_name_room);
        if (const auto every =
                step_field("Steps to a frame", animation.every.value_or(preview_ ? preview_->every : 1))) {
            animation.every = *every == 0 ? std::nullopt : every;
        }
        ImGui::SameLine();
        field_name("steps make a frame", 1);
        ImGui::NewLine();
        if (request_.kind == FileKind::gif) {
            field_name("Speed", export_name_room);
            real_field("Frames a second", animation.frames_per_second, 0.1, 50, px(44));
            ImGui::SameLine();
            field_name("a second; hold", 104);
            real_field("Hold", animation.hold_seconds, 0, 600, px(44));
            ImGui::SameLine();
            field_name("s at end", 1);
            ImGui::NewLine();
        }
    }

    void draw_scene_choice() {
        gap(2);
        checkbox("Store the scene in the picture", request_.carry_scene);
        paragraph(request_.carry_scene
                      ? "Anyone who opens it in fovscope gets the whole map and its settings, at this step."
                      : "It will be pixels and nothing else.",
                  ColourRole::dim_text, Face::fine);
    }

    [[nodiscard]] ExportRequest complete_request() const {
        ExportRequest request = request_;
        request.figure.transparent = request.figure.transparent && request.kind != FileKind::gif;
        request.figure.procedure = request.figure.procedure && !editor_.prepared().is_sheet();
        if (area_ == Area::view) {
            request.figure.area = in_view_;
        } else if (area_ == Area::cropped) {
            request.figure.area = interest_;
        }
        return request;
    }

    /// The window's view with this dialog's layers. Nothing until all that they need has been worked out.
    std::optional<PreparedView> view_to_export() {
        if (!editor_.ready()) {
            return std::nullopt;
        }
        PreparedView prepared = editor_.prepared();
        prepared.view_state.overlays = overlays_;
        if (!overlays::one_way.shown(overlays_) || editor_.story().timeline().recording() == Recording::refused) {
            prepared.one_way.reset();
        } else if (!prepared.one_way) {
            prepared.one_way = one_way_.get(prepared.story, one_way_of);
            return prepared.one_way ? std::optional(prepared) : std::nullopt;
        }
        return prepared;
    }

    void start_preview(const PreparedView& prepared, Point room) {
        if (!shown_ || shown_->story != prepared.story || shown_->view_state != prepared.view_state) {
            interest_ = interest_of(prepared);
        }
        if (Shown wanted{complete_request(), prepared.story, prepared.view_state, position_}; wanted != shown_) {
            shown_ = std::move(wanted);
            parts_.session.front.attempt(
                "Previewing", [&] { parts_.exporter.start_preview(prepared, shown_->request, position_, room); });
        }
    }

    void take_preview() {
        if (auto outcome = parts_.exporter.previewing().take(); outcome && (outcome->current || outcome->value)) {
            trouble_ = outcome->value ? "" : capitalised(outcome->message()) + ".";
            preview_ = std::move(outcome->value);
            preview_ ? thumbnail_.show(preview_->image) : void(thumbnail_ = {});
        }
    }

    [[nodiscard]] std::string summary() const {
        if (!preview_) {
            return trouble_.empty() ? "Drawing…" : trouble_;
        }
        std::string text =
            fmt::format("{}{} × {} pixels", request_.animated() ? "About " : "", preview_->width, preview_->height);
        if (request_.animated()) {
            text += ", " + counted(preview_->frames, "frame");
        }
        if (request_.kind == FileKind::gif) {
            text += fmt::format(", {:.0f} s",
                                static_cast<double>(preview_->frames - 1) / request_.animation.frames_per_second +
                                    request_.animation.hold_seconds);
        }
        return text;
    }

    static void choose_file(ExportParts parts, const PreparedView& prepared, ExportRequest request) {
        constexpr std::array endings{".png", ".svg", ".gif", ".png"};
        run_export(parts, suggested_path(parts.session, endings.at(static_cast<std::size_t>(request.kind))),
                   [parts, prepared, request](const std::filesystem::path& path) mutable {
                       request.path = path;
                       return ExportTo{exported_files(prepared, request),
                                       [parts, prepared, request] { parts.exporter.start(prepared, request); }};
                   });
    }

    void draw_preview(ImVec2 room) {
        ImGui::BeginGroup();
        thumbnail_.draw(room);
        if (request_.animated() && trouble_.empty()) {
            slider("Previewed frame", position_, room.x / 2);
            ImGui::SameLine(0, px(14));
        }
        ImGui::AlignTextToFramePadding();
        paragraph(summary(), trouble_.empty() ? ColourRole::dim_text : ColourRole::loss, Face::fine,
                  trouble_.empty() ? room.x / 2 : room.x);
        ImGui::EndGroup();
    }

    void draw_options() {
        draw_format();
        draw_size();
        draw_furniture();
        if (const auto note = missing_glyphs_note(editor_.prepared(), request_)) {
            paragraph(capitalised(*note) + ".", ColourRole::loss, Face::fine);
        }
        if (request_.kind == FileKind::png || request_.kind == FileKind::frames) {
            draw_scene_choice();
        }
        if (request_.animated()) {
            draw_animation();
        }
        draw_overlays();
    }

    void draw(DialogKey key) override {
        const bool side_by_side = room_across() >= px(640);
        const float height = std::min(px(620), ImGui::GetIO().DisplaySize.y - px(146));
        const ImVec2 room = side_by_side ? ImVec2{room_across() - px(376), height - ImGui::GetFrameHeightWithSpacing()}
                                         : ImVec2{room_across() - px(20), px(150)};
        if (side_by_side) {
            draw_preview(room);
            ImGui::SameLine(room.x + px(36));
        }
        begin_region("options", {0, height});
        if (!side_by_side) {
            draw_preview(room);
        }
        draw_options();
        ImGui::EndChild();
        const std::optional<PreparedView> prepared = view_to_export();
        if (prepared) {
            start_preview(*prepared, to_point(room));
        }
        take_preview();
        if (const auto chosen = buttons({"Export…", "Cancel"}, key, trouble_.empty() && prepared); chosen == 0U) {
            close([parts = parts_, view = *prepared, request = complete_request()] {
                choose_file(parts, view, request);
            });
        } else if (chosen) {
            close();
        }
    }

    ExportParts parts_;
    const Editor& editor_;
    Rect in_view_;
    ExportRequest& request_;  // the exporter's, so that the choices last
    OverlayChoices overlays_; // a copy, so that the window behind the dialog stays as it is
    Cached<Editor::StoryHandle, OneWay> one_way_;
    Area area_ = Area::map;
    Rect interest_;
    double position_ = 0.5;
    std::optional<Shown> shown_;
    std::optional<Preview> preview_;
    std::string trouble_;
    Thumbnail thumbnail_;
};

} // namespace

std::unique_ptr<Dialog> export_dialog(ExportParts parts, const Rect& in_view, bool animated) {
    return std::make_unique<ExportDialog>(parts, in_view, animated);
}

} // namespace fovscope::ui
