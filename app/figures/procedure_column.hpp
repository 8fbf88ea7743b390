#pragma once

#include "drawing/pen.hpp"
#include "figures/prepared_view.hpp"

#include <map>

namespace fovscope {

/// The procedure with its current line, and under it the side table, as a figure shows them beside the map.
/// Its size and its columns suit all the steps that it is made for.
class ProcedureColumn {
public:
    /// The table gets the rows that fit in `room` pixels down from the corner, and a few at least.
    /// Throws Problem for a view that has no one procedure.
    ProcedureColumn(const PreparedView& prepared, std::span<const Step> steps, Point corner, double room, double scale,
                    const Progress& progress);

    [[nodiscard]] const Rect& frame() const { return frame_; }

    void draw(Layer& layer, const Theme& theme, Step step) const;

private:
    using Row = std::vector<std::string>;

    /// The part of a step's table that is shown.
    struct Excerpt {
        std::string title;
        std::string footnote;
        Row headings;
        std::vector<Row> rows{};
        std::optional<std::size_t> current{};
        std::string remark{}; ///< on the rows that are left out
    };

    [[nodiscard]] Excerpt excerpt_at(Step step) const;
    [[nodiscard]] double measure(const Excerpt& excerpt);

    std::shared_ptr<const Story> story_;
    std::span<const std::string_view> procedure_; // empty for another program's steps
    bool has_table_;
    double scale_;
    std::size_t most_rows_ = 0;
    bool has_footnote_ = false;
    std::map<Row, std::vector<double>> widths_; // by the headings, since a run can show more than one table
    Rect frame_;
};

} // namespace fovscope
