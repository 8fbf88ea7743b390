#include "drawing/drawing.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <cmath>
#include <utility>

namespace fovscope {
namespace {

struct TileMeaning {
    ColourRole role;
    std::string_view meaning;
};

constexpr std::array<TileMeaning, 9> tile_meanings{{{ColourRole::lit, "seen"},
                                                    {ColourRole::shaded, styles::shaded_meaning},
                                                    {ColourRole::seen_wall, "seen wall"},
                                                    {ColourRole::floor, "hidden"},
                                                    {ColourRole::wall, "wall"},
                                                    {ColourRole::remembered, "remembered"},
                                                    {ColourRole::remembered_wall, "remembered wall"},
                                                    {ColourRole::due, "still to be seen"},
                                                    {ColourRole::due_wall, "wall still to be seen"}}};

constexpr double mono_advance = 0.6;

} // namespace

void add_to_legend(std::vector<Style>& legend, const Style& style) {
    const auto same = [&style](const Style& other) { return other.meaning == style.meaning; };
    if (!style.meaning.empty() && std::none_of(legend.begin(), legend.end(), same)) {
        legend.push_back(style);
    }
}

std::optional<double> Viewport::tag_height() const {
    return cell_pixels >= 14 * scale ? std::optional(std::round(std::clamp(cell_pixels / 3, 11.5 * scale, 16 * scale)))
                                     : std::nullopt;
}

Point Viewport::name_offset() const {
    // On the very corner it could belong to any of four cells.
    const double offset = std::max(0.5 - 12 * scale / cell_pixels, 0.3);
    return {offset, -offset};
}

Drawing::Drawing(const Map& map, const Viewport& viewport)
    : viewport_(viewport), geometry_(map.geometry()),
      keep_(viewport.area.grown(8 * viewport.scale / viewport.cell_pixels).within(map.bounds().grown(1e-6))) {
    assert(viewport.cell_pixels > 0 && viewport.scale > 0);
    while (viewport.cell_pixels * (1 << shift_) < 1) {
        ++shift_;
    }
    const Rect in_view = viewport.area.within(map.bounds());
    const auto [corner, last] = geometry_.cells_in(in_view);
    tiles_.stride = 1 << shift_;
    tiles_.first = {corner.x >> shift_ << shift_, corner.y >> shift_ << shift_};
    last_ = in_view.empty() ? tiles_.first - Cell{1, 1} : last;
    tiles_.columns = ((last_.x - tiles_.first.x) >> shift_) + 1;
    tiles_.rows = ((last_.y - tiles_.first.y) >> shift_) + 1;
    tiles_.roles.resize(static_cast<std::size_t>(tiles_.columns) * static_cast<std::size_t>(tiles_.rows));
    for_each_tile(
        [&map](Cell cell, ColourRole& role) { role = map.opaque(cell) ? ColourRole::wall : ColourRole::floor; });
}

double Drawing::label_height(std::size_t characters) const {
    const double widest = 0.8 * viewport_.cell_pixels / (mono_advance * static_cast<double>(characters));
    return std::floor(std::min({widest, 0.42 * viewport_.cell_pixels, 22 * viewport_.scale}));
}

bool Drawing::fits_label(std::size_t characters) const {
    return label_height(characters) >= 8 * viewport_.scale;
}

double Drawing::mark_pixels(const Style& style) const {
    const double natural = style.size * viewport_.cell_pixels;
    // A large mark is about its cell; a small one is about a point, and need not grow without end.
    return style.size >= 0.5 ? std::max(natural, 7 * viewport_.scale)
                             : std::clamp(natural, 3 * viewport_.scale, 48 * style.size * viewport_.scale);
}

void Drawing::add(Form form, const Style& style, Points points) {
    add_to_legend(used_, style);
    shapes_.push_back({form, style, std::move(points)});
}

void Drawing::area(const Style& style, Points polygon) {
    if (polygon = clipped(std::move(polygon), keep_); polygon.size() >= 3) {
        add(Form::area, style, std::move(polygon));
    }
}

void Drawing::line(const Style& style, Point from, Point to) {
    if (const auto part = clipped(Segment{from, to}, keep_)) {
        add(Form::path, style, {part->from, part->to});
    }
}

void Drawing::path(const Style& style, const Points& points) {
    Points run;
    const auto flush = [&] {
        if (!run.empty()) {
            add(Form::path, style, std::exchange(run, {}));
        }
    };
    for (std::size_t index = 1; index < points.size(); ++index) {
        if (const auto part = clipped(Segment{points[index - 1], points[index]}, keep_)) {
            if (run.empty()) {
                run.push_back(part->from);
            }
            run.push_back(part->to);
        }
        if (!keep_.contains(points[index])) {
            flush();
        }
    }
    flush();
}

void Drawing::arrow(const Style& style, Point from, Point to) {
    if (detailed() && keep_.contains(to)) {
        add(Form::arrow, style, {from, to});
    }
}

void Drawing::mark(const Style& style, Point centre) {
    if (style.marks_step) {
        step_place_ = centre;
    }
    if (keep_.grown(style.size / 2).contains(centre)) {
        add(Form::mark, style, {centre});
    }
}

void Drawing::flag(const Style& style, Cell cell) {
    if (!shows(cell)) {
        return;
    }
    if (detailed()) {
        mark_cell(style, cell);
    } else {
        set_tile(cell, style.role);
        add_to_legend(used_, {style.meaning, Glyph::tile, style.role});
    }
}

void Drawing::label(Cell cell, std::string text, std::string_view meaning) {
    // Short labels are set as if they had three characters where those fit, so that neighbours match.
    const std::size_t characters = fits_label(3) ? std::max<std::size_t>(text.size(), 3) : text.size();
    if (shows(cell) && fits_label(characters)) {
        labels_.push_back(
            {geometry_.centre(cell), std::move(text), std::nullopt, tile(cell), label_height(characters)});
        add_to_legend(used_, {meaning, Glyph::number, ColourRole::text});
    }
}

void Drawing::symbols(const std::function<std::string_view(Cell)>& symbol_of) {
    const double cell = viewport_.cell_pixels;
    if (cell < 6 * viewport_.scale || tiles_.stride > 1) {
        return;
    }
    std::vector<bool> taken(tiles_.roles.size());
    for (const Label& label : labels_) {
        if (!label.plate && shows(geometry_.cell_at(label.centre))) {
            taken[index_of(geometry_.cell_at(label.centre))] = true;
        }
    }
    const double height = std::floor(std::max(0.66 * cell, std::min(1.3 * cell, 13 * viewport_.scale)));
    for_each_tile([&](Cell place, const ColourRole& ground) {
        if (const std::string_view text = symbol_of(place); !text.empty() && text != " " && !taken[index_of(place)]) {
            labels_.push_back({geometry_.centre(place), std::string(text), std::nullopt, ground, height});
        }
    });
}

void Drawing::tag(Point centre, std::string text, ColourRole role) {
    if (const auto height = viewport_.tag_height(); height && viewport_.area.within(map()).contains(centre)) {
        labels_.push_back({centre, std::move(text), role, ColourRole::background, *height, true});
    }
}

void Drawing::name(Cell cell, std::string text) {
    tag(geometry_.centre(cell) + viewport_.name_offset(), std::move(text), ColourRole::text);
}

void Drawing::explain(const Style& style) {
    add_to_legend(used_, style);
}

void Drawing::token(const Style& style, Cell cell, std::string text) {
    const bool drawn = own_token_ && own_token_->first == cell;
    if (!drawn) {
        mark_cell(style, cell);
    }
    const double pixels = drawn ? own_token_->second * viewport_.cell_pixels : mark_pixels(style);
    const double height = std::floor(pixels * (text.size() == 1 ? 0.72 : 1.2 / static_cast<double>(text.size())));
    if (shows(cell) && height >= 7 * viewport_.scale) {
        std::erase_if(labels_,
                      [&](const Label& label) { return !label.plate && label.centre == geometry_.centre(cell); });
        labels_.push_back({geometry_.centre(cell), std::move(text), std::nullopt, style.role, height});
    } else if (drawn) {
        name(cell, std::move(text));
    }
}

std::vector<Style> Drawing::legend() const {
    std::array<bool, role_count> present{};
    for (const ColourRole role : tiles_.roles) {
        present[static_cast<std::size_t>(role)] = true;
    }
    std::vector<Style> legend;
    for (const auto& [role, meaning] : tile_meanings) {
        if (present.at(static_cast<std::size_t>(role))) {
            legend.push_back({meaning, Glyph::tile, role});
        }
    }
    for (const Style& style : used_) {
        add_to_legend(legend, style);
    }
    return legend;
}

} // namespace fovscope
