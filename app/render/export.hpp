// From a prepared view to files. The same request always gives the same bytes, and a failure leaves no half-written
// file.
#pragma once

#include "figures/figure.hpp"

#include <filesystem>

namespace fovscope {

class Painter;

/// Called when pixels are first needed, so that an SVG is written without OpenGL.
using PainterSource = std::function<Painter&()>;

enum class FileKind : std::uint8_t { png, svg, gif, frames };

struct Animation {
    Step first = 0;
    std::optional<Step> last{};         ///< the end of the run if absent
    std::optional<std::size_t> every{}; ///< steps to a frame; if absent, as few as keep to `usual_frames`
    double frames_per_second = 8;
    double hold_seconds = 2; ///< on the last frame

    friend bool operator==(const Animation&, const Animation&) = default;
};

inline constexpr std::size_t usual_frames = 600;
inline constexpr std::size_t usual_frames_of_a_run = 200; ///< where no last step is named
inline constexpr std::size_t max_frames = 20'000;
inline constexpr double max_frame_pixels = 32e6;

struct ExportRequest {
    FileKind kind = FileKind::png;
    std::filesystem::path path{};
    FigureOptions figure{};
    Animation animation{};
    bool carry_scene = true; ///< a PNG opens again as its scene

    [[nodiscard]] bool animated() const { return kind == FileKind::gif || kind == FileKind::frames; }

    friend bool operator==(const ExportRequest&, const ExportRequest&) = default;
};

/// The steps that become pictures. Throws Problem for a range that the run does not have.
std::vector<Step> exported_steps(const PreparedView& prepared, const ExportRequest& request);

/// The files that would be written: the path itself, or NAME-0001.png and so on for frames.
std::vector<std::filesystem::path> exported_files(const PreparedView& prepared, const ExportRequest& request);

/// Throws Problem or Cancelled.
void export_files(const PreparedView& prepared, const ExportRequest& request, const PainterSource& painter,
                  Progress& progress);

/// For a program with no window.
PainterSource offscreen_painter();

/// Calls `done(fraction)` often.
std::string png_of(const Figure& figure, Step step, bool carry_scene, Painter& painter,
                   const std::function<void(double)>& done);

/// Throws Problem if the file's folder does not exist.
void check_folder_of(const std::filesystem::path& file);

/// Throws Problem if a figure of that size cannot become the kind of file asked for.
void check_fits(const Figure& figure, const ExportRequest& request);

/// Warns of an earlier export's frames that follow these, which a video encoder would take too.
std::optional<std::string> leftover_note(const PreparedView& prepared, const ExportRequest& request);

/// All that the user has written on a map.
std::string users_text(const ViewState& view_state);

/// Why a PNG or a GIF cannot show that text as it should be, if it cannot.
std::optional<std::string> undrawable_note(std::string_view text);

/// Names the characters of the user's own text that the picture would lack.
std::optional<std::string> missing_glyphs_note(const PreparedView& prepared, const ExportRequest& request);

} // namespace fovscope
