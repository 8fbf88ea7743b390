#include "support/text.hpp"
#include "ui/actions.hpp"
#include "ui/dialogs/all.hpp"
#include "ui/dialogs/export_parts.hpp"
#include "ui/file_actions.hpp"
#include "ui/lessons/lessons.hpp"
#include "ui/toolkit/thumbnail.hpp"
#include "ui/toolkit/widgets.hpp"

namespace fovscope::ui {
namespace {

class ExportDialog : public Dialog {
public:
    ExportDialog(App& app, bool animated) : Dialog("Export", 1120), request_(app.export_request) {
        app.playback.pause();
        if (animated != request_.animated()) {
            request_.kind = animated ? FileKind::gif : FileKind::png;
        }
        request_.animation.first = 0;
        request_.animation.last.reset();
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
        if (real_field("Cell size", cell_size, 1, 4096, px(52), "%.0f")) {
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

    void draw_furniture(const App& app) {
        FigureOptions& figure = request_.figure;
        field_name("Caption", export_name_room);
        choose(std::array<std::string_view, 3>{"None", "Narration", "My own"}, figure.caption);
        if (figure.caption == Caption::own) {
            text_field("Own caption", figure.own_caption, "Your caption", 0);
        }
        gap(2);
        if (!app.editor.prepared().is_sheet()) {
            checkbox("Procedure and side table", figure.procedure);
        }
        checkbox("Legend", figure.legend);
        ImGui::SameLine(0, px(16));
        checkbox("Rulers", figure.rulers);
        ImGui::SameLine(0, px(16));
        const EnabledIf has_alpha(request_.kind != FileKind::gif);
        checkbox("Transparent", figure.transparent);
    }

    static void draw_overlays(App& app) {
        heading("Overlays");
        bool second = false;
        for (const Overlay& overlay :
             overlays::of(app.editor.scene().query.algorithm, app.editor.scene().query.lighting)) {
            if (std::exchange(second, !second)) {
                ImGui::SameLine(px(180));
            }
            if (bool shown = overlay.shown(app.editor.view_state().overlays); checkbox(overlay.title, shown)) {
                toggle_overlay(app, overlay);
            }
        }
    }

    void draw_animation(const App& app) {
        Animation& animation = request_.animation;
        const auto end = static_cast<int>(app.editor.last());
        const auto step_field = [end](std::string_view name, Step value) {
            int typed = static_cast<int>(value);
            return integer_field(name, typed, 0, end, px(72)) ? std::optional(static_cast<Step>(typed)) : std::nullopt;
        };
        heading("Animation");
        field_name("Steps", export_name_room);
        animation.first = step_field("From step", animation.first).value_or(animation.first);
        ImGui::SameLine();
        field_name("to", 20);
        if (const auto last = step_field("To step", animation.last.value_or(app.editor.last()))) {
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

    [[nodiscard]] ExportRequest complete_request(const App& app) const {
        ExportRequest request = request_;
        request.figure.highlight = lesson_highlight(app);
        request.figure.transparent = request.figure.transparent && request.kind != FileKind::gif;
        request.figure.procedure = request.figure.procedure && !app.editor.prepared().is_sheet();
        if (area_ == Area::view) {
            request.figure.area = app.view.panes().front().in_view();
        } else if (area_ == Area::cropped) {
            request.figure.area =
                with_highlight(interest_, app.editor.scene().map.geometry(), request.figure.highlight);
        }
        return request;
    }

    void update_preview(App& app, Point room) {
        const PreparedView& prepared = app.editor.prepared();
        if (app.editor.ready() &&
            (!shown_ || shown_->story != prepared.story || shown_->view_state != prepared.view_state)) {
            interest_ = interest_of(prepared);
        }
        if (Shown wanted{complete_request(app), prepared.story, prepared.view_state, position_};
            app.editor.ready() && wanted != shown_) {
            shown_ = std::move(wanted);
            app.attempt("Previewing", [&] { app.exporter.start_preview(prepared, shown_->request, position_, room); });
        }
        if (auto outcome = app.exporter.previewing().take(); outcome && (outcome->current || outcome->value)) {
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

    static void choose_file(App& app, ExportRequest request) {
        constexpr std::array endings{".png", ".svg", ".gif", ".png"};
        const std::string ending = endings.at(static_cast<std::size_t>(request.kind));
        choose_export_file(app, suggested_path(app, ending),
                           [&app, request](const std::filesystem::path& path) mutable {
                               request.path = path;
                               confirm_overwrite(app, exported_files(app.editor.prepared(), request), [&app, request] {
                                   app.exporter.start(app.editor.prepared(), request);
                                   app.dialogs.open(export_progress_dialog());
                               });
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

    void draw_options(App& app) {
        draw_format();
        draw_size();
        draw_furniture(app);
        if (const auto note = missing_glyphs_note(app.editor.prepared(), request_)) {
            paragraph(capitalised(*note) + ".", ColourRole::loss, Face::fine);
        }
        if (request_.kind == FileKind::png || request_.kind == FileKind::frames) {
            draw_scene_choice();
        }
        if (request_.animated()) {
            draw_animation(app);
        }
        draw_overlays(app);
    }

    void draw(App& app, DialogKey key) override {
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
        draw_options(app);
        ImGui::EndChild();
        update_preview(app, to_point(room));
        if (const auto chosen = buttons({"Export…", "Cancel"}, key, trouble_.empty() && app.editor.ready())) {
            *chosen == 0 ? close([&app, request = complete_request(app)] { choose_file(app, request); }) : close();
        }
    }

    ExportRequest& request_; // the app's, so that the choices last
    Area area_ = Area::map;
    Rect interest_;
    double position_ = 0.5;
    std::optional<Shown> shown_;
    std::optional<Preview> preview_;
    std::string trouble_;
    Thumbnail thumbnail_;
};

} // namespace

std::unique_ptr<Dialog> export_dialog(App& app, bool animated) {
    return std::make_unique<ExportDialog>(app, animated);
}

} // namespace fovscope::ui
