#include "render/export.hpp"

#include "drawing/fonts.hpp"
#include "formats/images/png_writer.hpp"
#include "platform/platform.hpp"
#include "render/context.hpp"
#include "render/gif_writer.hpp"
#include "render/painter.hpp"
#include "render/svg.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <cassert>
#include <cmath>
#include <deque>

namespace fovscope {
namespace {

namespace fs = std::filesystem;

std::string gif_of(const Figure& figure, std::span<const Step> steps, const Animation& animation, Painter& painter,
                   Progress& progress) {
    const auto image_at = [&](Step step) {
        const Picture picture = figure.at(step);
        return painter.rasterise(picture, whole(picture));
    };
    // All frames share one palette, so that nothing flickers. It is chosen from a sample of them.
    constexpr std::size_t samples = 16;
    ColourCounts counts;
    const std::size_t sampled = std::min(samples, steps.size());
    for (std::size_t sample = 0; sample < sampled; ++sample) {
        progress.check();
        count_colours(image_at(steps[(steps.size() - 1) * sample / std::max<std::size_t>(sampled - 1, 1)]), counts,
                      progress);
    }
    // The sample can miss a mark that shows in few frames.
    for (const std::uint32_t rgb : figure.theme().rgb) {
        counts[rgb] += 1000;
    }
    GifWriter writer(figure.width(), figure.height(), Palette(counts, GifWriter::max_colours, progress));
    // Frames end on the hundredth of a second nearest their true time, so that the speed holds on average.
    const auto start_of = [&](std::size_t frame) {
        return std::lround(100.0 * static_cast<double>(frame) / animation.frames_per_second);
    };
    for (std::size_t frame = 0; frame < steps.size(); ++frame) {
        const auto hold = frame + 1 == steps.size() ? std::lround(100 * animation.hold_seconds) : 0;
        writer.add_frame(image_at(steps[frame]),
                         static_cast<int>(std::max(start_of(frame + 1) - start_of(frame), hold)), progress);
        progress.report(static_cast<double>(frame + 1) / static_cast<double>(steps.size()));
    }
    return writer.finish();
}

fs::path frame_path(const ExportRequest& request, std::size_t index) {
    return request.path.parent_path() / fmt::format("{}-{:04}.png", request.path.stem().string(), index + 1);
}

} // namespace

std::string png_of(const Figure& figure, Step step, bool carry_scene, Painter& painter,
                   const std::function<void(double)>& done) {
    const Picture picture = figure.at(step);
    const Document document = figure.document_at(step);
    PngWriter writer(picture.width, picture.height, picture.transparent, carry_scene ? &document : nullptr);
    const int band = picture.width > 8192 ? 256 : 1024;
    const std::size_t row_bytes = 4 * static_cast<std::size_t>(picture.width);
    for (int top = 0; top < picture.height; top += band) {
        const int bottom = std::min(top + band, picture.height);
        const Image rows = painter.rasterise(picture, {{0, top}, {picture.width, bottom}});
        for (int row = top; row < bottom; ++row) { // compressing is the slow part, so progress is reported here
            writer.add_rows(std::span(rows.rgba).subspan(static_cast<std::size_t>(row - top) * row_bytes, row_bytes));
            done((row + 1.0) / picture.height);
        }
    }
    return writer.finish();
}

void check_folder_of(const fs::path& file) {
    std::error_code ignored;
    if (const fs::path folder = file.parent_path(); !folder.empty() && !fs::is_directory(folder, ignored)) {
        refuse("cannot write {}: there is no folder {}", file.string(), folder.string());
    }
}

void check_fits(const Figure& figure, const ExportRequest& request) {
    if (request.kind == FileKind::gif && 1.0 * figure.width() * figure.height() > max_frame_pixels) {
        refuse(
            "a GIF of {}x{} pixels is too large: the limit is {} million. Use a smaller cell size or scale, or crop it",
            figure.width(), figure.height(), max_frame_pixels / 1e6);
    }
}

std::vector<Step> exported_steps(const PreparedView& prepared, const ExportRequest& request) {
    if (!request.animated()) {
        return {prepared.step()};
    }
    const Animation& animation = request.animation;
    if (prepared.last() == 0) {
        refuse("there are no steps to animate: {}", no_steps_reason(prepared));
    }
    const Step last = animation.last.value_or(prepared.last());
    if (animation.first > last || last > prepared.last()) {
        refuse("steps {}:{} are not a range of this run, whose steps are 0 to {}", animation.first, last,
               prepared.last());
    }
    const std::size_t every = animation.every.value_or(
        (last - animation.first) / (animation.last ? usual_frames : usual_frames_of_a_run) + 1);
    assert(every > 0);
    std::vector<Step> steps;
    for (Step step = animation.first; step < last; step += every) {
        steps.push_back(step);
    }
    steps.push_back(last);
    if (steps.size() > max_frames) {
        refuse("{} frames are too many: the limit is {}. Take fewer steps, or more steps to a frame",
               grouped(steps.size()), grouped(max_frames));
    }
    return steps;
}

std::vector<fs::path> exported_files(const PreparedView& prepared, const ExportRequest& request) {
    if (request.kind != FileKind::frames) {
        return {request.path};
    }
    std::vector<fs::path> files(exported_steps(prepared, request).size());
    for (std::size_t frame = 0; frame < files.size(); ++frame) {
        files[frame] = frame_path(request, frame);
    }
    return files;
}

void export_files(const PreparedView& prepared, const ExportRequest& request, const PainterSource& painter,
                  Progress& progress) {
    const std::vector<Step> steps = exported_steps(prepared, request);
    check_folder_of(request.path);
    if (request.kind == FileKind::gif && request.figure.transparent) {
        refuse("a GIF cannot have a transparent background: use numbered PNG frames");
    }
    // Laying out one frame first finds a size past the limit before the long work of laying out all.
    if (steps.size() > 1) {
        check_fits(Figure(prepared, request.figure, std::span(steps).first(1), progress), request);
    }
    const Figure figure(prepared, request.figure, steps, progress);
    check_fits(figure, request);
    const auto write = [&](const std::string& bytes) {
        progress.check();
        platform::write_file(request.path, bytes);
    };
    const auto report = [&progress](double done) { progress.report(done); };
    switch (request.kind) {
    case FileKind::png: write(png_of(figure, steps.front(), request.carry_scene, painter(), report)); break;
    case FileKind::svg: write(svg_of(figure.at(steps.front()), report)); break;
    case FileKind::gif: write(gif_of(figure, steps, request.animation, painter(), progress)); break;
    case FileKind::frames: {
        std::deque<platform::PendingFile> drafts; // they take their names together, once all are written
        const std::vector<fs::path> files = exported_files(prepared, request);
        for (std::size_t frame = 0; frame < steps.size(); ++frame) {
            drafts.emplace_back(
                files[frame], png_of(figure, steps[frame], request.carry_scene, painter(), [&](double done) {
                    progress.report((static_cast<double>(frame) + done) / static_cast<double>(steps.size()));
                }));
        }
        for (platform::PendingFile& draft : drafts) {
            draft.publish();
        }
        break;
    }
    }
}

PainterSource offscreen_painter() {
    struct Offscreen {
        Video video{Display::not_needed};
        GlWindow window = hidden_window();
        Painter painter;
    };
    return [offscreen = std::shared_ptr<Offscreen>()]() mutable -> Painter& {
        if (!offscreen) {
            offscreen = std::make_shared<Offscreen>();
        }
        return offscreen->painter;
    };
}

std::string users_text(const ViewState& view_state) {
    std::string text;
    for (const Annotation& annotation : view_state.annotations) {
        text += annotation.text;
    }
    return text;
}

std::optional<std::string> undrawable_note(std::string_view text) {
    if (const auto missing = missing_glyphs(text, Surface::figure)) {
        return *missing + "; an SVG leaves that to the viewer's fonts";
    }
    // The fonts have Hebrew and Arabic, but characters are set one by one.
    if (std::ranges::any_of(code_points(text), [](char32_t code) { return code >= 0x590 && code < 0x900; })) {
        return "right-to-left text is drawn from the left, with its letters apart; an SVG shows it as written";
    }
    return std::nullopt;
}

std::optional<std::string> missing_glyphs_note(const PreparedView& prepared, const ExportRequest& request) {
    const std::string text =
        (request.figure.caption == Caption::own ? request.figure.own_caption : "") + users_text(prepared.view_state);
    return request.kind == FileKind::svg ? std::nullopt : undrawable_note(text);
}

std::optional<std::string> leftover_note(const PreparedView& prepared, const ExportRequest& request) {
    const fs::path next = frame_path(request, exported_steps(prepared, request).size());
    if (std::error_code ignored; request.kind == FileKind::frames && fs::exists(next, ignored)) {
        return fmt::format("{} and any after it are left from an earlier export", next.string());
    }
    return std::nullopt;
}

} // namespace fovscope
