#include "figures/procedure_column.hpp"

#include "formats/parsing/text_encoding.hpp"
#include "support/problem.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cmath>

namespace fovscope {
namespace {

// At scale 1.
constexpr double column_text = 12.5;
constexpr double column_line = 19;
constexpr double column_padding = 12;
constexpr double column_indent = 14; // room for the pointer to the current line
constexpr double column_spacing = 16;
constexpr double least_table_rows = 8;

/// Another program's fields can be of any length.
std::string cut_to(std::string_view text, std::size_t characters) {
    std::string_view rest = text;
    for (std::size_t count = 0; count < characters && !rest.empty(); ++count) {
        take_character(rest);
    }
    return std::string(text.substr(0, text.size() - rest.size())) + (rest.empty() ? "" : "…");
}

/// Sets one line after another down a column.
class ColumnWriter {
public:
    ColumnWriter(Layer& layer, const Theme& theme, const Rect& frame, double scale)
        : layer_(layer), pen_(layer, theme, scale), inside_(frame.grown(-column_padding * scale)),
          middle_(inside_.min.y + column_line * scale / 2) {
        layer.primitives.emplace_back(Box{frame, 6 * scale, theme[ColourRole::panel]});
    }

    void put(std::string_view text, Font font, ColourRole role, double indent = 0) {
        if (!text.empty()) {
            pen_.text({inside_.min.x + indent, middle_}, std::string(text), font, column_text * pen_.scale(),
                      pen_.theme()[role]);
        }
    }

    void put_row(std::span<const std::string> cells, std::span<const double> widths, ColourRole role) {
        double indent = column_indent * pen_.scale();
        for (std::size_t column = 0; column < std::min(cells.size(), widths.size()); ++column) {
            put(cells[column], Font::mono, role, indent);
            indent += widths[column] + column_spacing * pen_.scale();
        }
    }

    /// With a pointer as well as a tint, so that it shows in any theme.
    void mark_line() {
        const double scale = pen_.scale();
        const Point reach{5 * scale, column_line * scale / 2};
        layer_.primitives.emplace_back(
            Box{{glm::round(Point{inside_.min.x, middle_} - reach), glm::round(Point{inside_.max.x, middle_} + reach)},
                4 * scale,
                pen_.theme()[ColourRole::step].faded(0.2)});
        const Point tip{inside_.min.x + 7 * scale, middle_};
        pen_.area({.meaning = "", .fill = 1, .stroke = 0},
                  {tip, tip + Point{-7, 4} * scale, tip + Point{-7, -4} * scale});
    }

    void next_line() { middle_ += column_line * pen_.scale(); }

private:
    Layer& layer_;
    Pen pen_;
    Rect inside_;
    double middle_;
};

} // namespace

ProcedureColumn::ProcedureColumn(const PreparedView& prepared, std::span<const Step> steps, Point corner, double room,
                                 double scale, const Progress& progress)
    : story_(prepared.stepped()), has_table_(prepared.last() > 0), scale_(scale) {
    if (prepared.is_sheet()) {
        refuse("the procedure cannot be shown: {}", no_steps_reason(prepared));
    }
    if (!prepared.steps_are_users()) {
        procedure_ = story_->info().procedure;
    }
    double width = 0;
    for (const std::string_view line : procedure_) {
        width = std::max(width, column_indent * scale + width_of(line, Font::mono, column_text * scale));
    }
    const std::size_t above = procedure_.empty() ? 0 : procedure_.size() + 2; // with a title and a gap
    constexpr std::size_t around_rows = 4; // the title, the footnote, the headings and the remark
    const double fitting = (room / scale - 2 * column_padding) / column_line - static_cast<double>(above + around_rows);
    most_rows_ = static_cast<std::size_t>(std::clamp(fitting, least_table_rows, 100.0));
    std::size_t table_lines = 0;
    for (const Step step : has_table_ ? steps : std::span<const Step>()) {
        progress.check();
        const Excerpt excerpt = excerpt_at(step);
        width = std::max(width, measure(excerpt));
        has_footnote_ = has_footnote_ || !excerpt.footnote.empty();
        table_lines = std::max(table_lines, 1 + excerpt.rows.size() + (excerpt.rows.empty() ? 0U : 1U) +
                                                (excerpt.remark.empty() ? 0U : 1U));
    }
    const std::size_t lines = above + table_lines + (has_footnote_ ? 1U : 0U);
    const Point inside{width, static_cast<double>(lines) * column_line * scale};
    frame_ = {corner, corner + glm::ceil(inside + 2 * column_padding * scale)};
}

ProcedureColumn::Excerpt ProcedureColumn::excerpt_at(Step step) const {
    const SideTable table = story_->table(step);
    Excerpt excerpt{cut_to(table.title, 80), cut_to(table.footnote.value_or(""), 80),
                    Row(table.columns.begin(), table.columns.end())};
    // A page at a time, so that the rows of an animation stand still.
    const std::size_t first = table.current.value_or(0) / most_rows_ * most_rows_;
    const std::size_t end = std::min(first + most_rows_, table.rows);
    for (std::size_t index = first; index < end; ++index) {
        for (std::string& cell : excerpt.rows.emplace_back(table.row(index))) {
            cell = cut_to(cell, 60);
        }
    }
    if (table.current) {
        excerpt.current = *table.current - first;
    }
    if (table.rows == 0) {
        excerpt.remark = "Empty at this step.";
    } else if (excerpt.rows.size() < table.rows) {
        excerpt.remark = fmt::format("Rows {} to {} of {}", grouped(first + 1), grouped(end), grouped(table.rows));
    }
    return excerpt;
}

/// Widens its table's columns to hold it, and returns the width of all.
double ProcedureColumn::measure(const Excerpt& excerpt) {
    const double height = column_text * scale_;
    std::vector<double>& widths = widths_[excerpt.headings];
    widths.resize(excerpt.headings.size());
    double total = (column_indent - column_spacing) * scale_;
    for (std::size_t column = 0; column < widths.size(); ++column) {
        widths[column] = std::max(widths[column], width_of(excerpt.headings[column], Font::mono, height));
        for (const Row& row : excerpt.rows) {
            widths[column] = std::max(widths[column], width_of(row.at(column), Font::mono, height));
        }
        total += widths[column] + column_spacing * scale_;
    }
    return std::max({total, width_of(excerpt.title, Font::bold, height), width_of(excerpt.footnote, Font::sans, height),
                     column_indent * scale_ + width_of(excerpt.remark, Font::sans, height)});
}

void ProcedureColumn::draw(Layer& layer, const Theme& theme, Step step) const {
    ColumnWriter writer(layer, theme, frame_, scale_);
    if (!procedure_.empty()) {
        const int current = step > 0 && step < story_->timeline().last() ? story_->line_at(step) : -1;
        writer.put("Procedure", Font::bold, ColourRole::text);
        writer.next_line();
        int line = 0;
        for (const std::string_view text : procedure_) {
            const bool is_current = line++ == current;
            if (is_current) {
                writer.mark_line();
            }
            // Browsers drop the spaces that an SVG's text starts with.
            const std::string_view spaces = text.substr(0, text.find_first_not_of(' '));
            writer.put(text.substr(spaces.size()), Font::mono, is_current ? ColourRole::text : ColourRole::dim_text,
                       column_indent * scale_ + width_of(spaces, Font::mono, column_text * scale_));
            writer.next_line();
        }
        writer.next_line();
    }
    if (!has_table_) {
        return;
    }
    const Excerpt excerpt = excerpt_at(step);
    writer.put(excerpt.title, Font::bold, ColourRole::text);
    writer.next_line();
    if (has_footnote_) {
        writer.put(excerpt.footnote, Font::sans, ColourRole::text);
        writer.next_line();
    }
    if (const auto widths = widths_.find(excerpt.headings); widths != widths_.end() && !excerpt.rows.empty()) {
        writer.put_row(excerpt.headings, widths->second, ColourRole::dim_text);
        writer.next_line();
        for (std::size_t index = 0; index < excerpt.rows.size(); ++index) {
            if (index == excerpt.current) {
                writer.mark_line();
            }
            writer.put_row(excerpt.rows[index], widths->second, ColourRole::text);
            writer.next_line();
        }
    }
    writer.put(excerpt.remark, Font::sans, ColourRole::dim_text, column_indent * scale_);
}

} // namespace fovscope
