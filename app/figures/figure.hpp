#pragma once

#include "figures/page.hpp"
#include "figures/procedure_column.hpp"

namespace fovscope {

enum class Caption : std::uint8_t { none, narration, own };

struct FigureOptions {
    const Theme* theme = &themes().front();
    std::optional<Rect> area{};        ///< the part of the map; all of it if absent
    std::optional<double> cell_size{}; ///< pixels at scale 1; chosen to suit the area if absent
    double scale = 1;
    bool rulers = true;
    bool legend = true;
    bool transparent = false;
    Caption caption = Caption::none;
    std::string own_caption{};
    bool procedure = false; ///< with the side table, to the right of the map

    friend bool operator==(const FigureOptions&, const FigureOptions&) = default;
};

inline constexpr int max_figure_side = 65'535;
inline constexpr double max_figure_pixels = 1e9;
inline constexpr std::size_t max_caption_bytes = 2000;

/// A view laid out to stand alone. Its size and its legend suit all the steps it is made for, so that the frames of
/// an animation match.
class Figure {
public:
    /// Throws Problem for a figure past the limits.
    Figure(PreparedView prepared, FigureOptions options, std::span<const Step> steps, const Progress& progress);

    [[nodiscard]] int width() const { return static_cast<int>(size_.x); }
    [[nodiscard]] int height() const { return static_cast<int>(size_.y); }
    [[nodiscard]] double cell_size() const { return cell_pixels_ / options_.scale; }
    [[nodiscard]] const Theme& theme() const { return *options_.theme; }

    [[nodiscard]] Picture at(Step step) const;

    /// What a picture of that step opens as.
    [[nodiscard]] Document document_at(Step step) const;

private:
    [[nodiscard]] PreparedView prepared_at(Step step) const;
    [[nodiscard]] std::vector<std::string> caption_lines(Step step) const;
    void lay_out_panes();
    void check_size() const;

    PreparedView prepared_;
    FigureOptions options_;
    double cell_pixels_ = 0;
    std::vector<Projection> projections_;
    std::vector<Style> legend_;
    Point size_{0};
    double text_left_ = 0;
    double text_width_ = 0;
    double legend_top_ = 0;
    double caption_top_ = 0;
    std::optional<ProcedureColumn> column_;
};

} // namespace fovscope
