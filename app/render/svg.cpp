#include "render/svg.hpp"

#include "support/overloaded.hpp"
#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace fovscope {
namespace {

/// To a twentieth of a pixel, with no trailing zeros.
double tidy(double value) {
    return std::round(value * 20) / 20 + 0.0;
}

std::string paint(std::string_view property, Colour colour) {
    if (colour.alpha == 0) {
        return fmt::format(R"({}="none")", property);
    }
    std::string text = fmt::format(R"({}="#{:02x}{:02x}{:02x}")", property, colour.red, colour.green, colour.blue);
    return colour.alpha == 255 ? text : fmt::format(R"({} {}-opacity="{:.2f}")", text, property, colour.alpha / 255.0);
}

std::string rect_element(const Rect& rect, std::string_view attributes) {
    return fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" {}/>)", tidy(rect.min.x), tidy(rect.min.y),
                       tidy(rect.size().x), tidy(rect.size().y), attributes);
}

std::string path_data(const Points& points, Point origin) {
    std::string data;
    Point pen = origin;
    for (const Point point : points) {
        const Point move{tidy(point.x - pen.x), tidy(point.y - pen.y)};
        data += fmt::format("{}{} {}", data.empty() ? "M" : "l", move.x, move.y);
        pen += move;
    }
    return data;
}

std::string box_markup(const Box& box, Point origin) {
    const Rect rect{box.rect.min - origin, box.rect.max - origin};
    std::string markup;
    if (box.fill.alpha > 0) {
        markup += rect_element(rect, fmt::format(R"(rx="{}" {})", tidy(box.radius), paint("fill", box.fill)));
    }
    if (box.width > 0) {
        markup += rect_element(rect.grown(-box.width / 2), fmt::format(R"(rx="{}" fill="none" {} stroke-width="{}")",
                                                                       tidy(std::max(box.radius - box.width / 2, 0.0)),
                                                                       paint("stroke", box.outline), tidy(box.width)));
    }
    return markup;
}

/// An element, and the attributes that it can leave to a group that it shares with its neighbours.
struct Element {
    std::string style;
    std::string markup;
};

Element element_of(const Primitive& primitive, Point origin) {
    return std::visit(
        Overloaded{[&](const Box& box) { return Element{"", box_markup(box, origin)}; },
                   [&](const Polygon& polygon) {
                       return Element{paint("fill", polygon.fill),
                                      fmt::format(R"(<path d="{}"/>)", path_data(polygon.points, origin))};
                   },
                   [&](const Stroke& stroke) {
                       return Element{fmt::format(R"(fill="none" {} stroke-width="{}"{})",
                                                  paint("stroke", stroke.colour), tidy(stroke.width),
                                                  stroke.dash > 0
                                                      ? fmt::format(R"( stroke-dasharray="{}")", tidy(stroke.dash))
                                                      : ""),
                                      fmt::format(R"(<path d="{}"/>)", path_data(stroke.points, origin))};
                   },
                   [&](const Text& text) {
                       constexpr std::array anchors{"start", "middle", "end"};
                       const auto font = text.font == Font::mono ? 'm' : (text.font == Font::bold ? 'b' : 's');
                       return Element{fmt::format(R"(class="{}" font-size="{}" text-anchor="{}" {})", font,
                                                  tidy(text.height), anchors.at(static_cast<std::size_t>(text.anchor)),
                                                  paint("fill", text.colour)),
                                      fmt::format(R"(<text x="{}" y="{}">{}</text>)", tidy(text.position.x),
                                                  tidy(text.position.y), escaped_markup(text.text))};
                   }},
        primitive);
}

/// The origin of a shape that is defined once and used many times. Text is never reused, so that it stays editable.
std::optional<Point> anchor_of(const Primitive& primitive) {
    return std::visit(Overloaded{[](const Box& box) { return std::optional(box.rect.min); },
                                 [](const Text&) { return std::optional<Point>(); },
                                 [](const auto& shape) { return std::optional(shape.points.front()); }},
                      primitive);
}

/// Whether there is a tile with that role within the fill's bounds.
bool touches(const TileFill& fill, const TileGrid& tiles, ColourRole role) {
    const Rect bounds = bounds_of(fill.points).grown(-0.1);
    const Cell first = rounded_down((bounds.min - tiles.corner) / tiles.tile_pixels);
    const Cell last = rounded_down((bounds.max - tiles.corner) / tiles.tile_pixels);
    for (int row = std::max(first.y, 0); row <= std::min(last.y, tiles.states.rows - 1); ++row) {
        const ColourRole* roles = tiles.states.roles.data() + std::ptrdiff_t{row} * tiles.states.columns;
        for (int column = std::max(first.x, 0); column <= std::min(last.x, tiles.states.columns - 1); ++column) {
            if (roles[column] == role) {
                return true;
            }
        }
    }
    return false;
}

class SvgWriter {
public:
    SvgWriter(const Picture& picture, const std::function<void(double)>& done, std::string_view id_prefix)
        : picture_(picture), done_(done), id_prefix_(id_prefix) {}

    std::string write() {
        for (const Layer& layer : picture_.layers) {
            for (const Primitive& primitive : layer.primitives) {
                done_(fraction_);
                if (anchor_of(primitive)) {
                    ++symbols_[symbol_markup(primitive)].uses;
                }
            }
        }
        for (const Layer& layer : picture_.layers) {
            write_layer(layer);
        }
        const Rect page{{0, 0}, {picture_.width, picture_.height}};
        return fmt::format(
            R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{0}" height="{1}" )"
            R"(viewBox="0 0 {0} {1}" xml:space="preserve" stroke-linejoin="round">)"
            "\n<style>text{{font-kerning:none;font-variant-ligatures:none}}.s,.b{{font-family:'{2}','{7}',Helvetica,"
            "Arial,"
            "sans-serif}}"
            ".b{{font-weight:600}}.m{{font-family:'{3}','{7}',Menlo,Consolas,monospace}}</style>\n<defs>\n{4}</"
            "defs>\n{5}\n{6}</svg>\n",
            picture_.width, picture_.height, escaped_markup(font_family(Font::sans)),
            escaped_markup(font_family(Font::mono)), definitions_,
            picture_.transparent ? "" : rect_element(page, paint("fill", (*picture_.theme)[ColourRole::background])),
            body_, escaped_markup(font_family(Font::fallback)));
    }

private:
    struct Symbol {
        std::size_t uses = 0;
        std::size_t number = 0; // from 1, once it is defined
    };

    static std::string symbol_markup(const Primitive& primitive) {
        const Element element = element_of(primitive, *anchor_of(primitive));
        return fmt::format("{}>{}", element.style, element.markup);
    }

    void begin_clip(const std::string& element) {
        definitions_ += fmt::format("<clipPath id=\"{}c{}\">{}</clipPath>\n", id_prefix_, ++defined_, element);
        body_ += fmt::format("<g clip-path=\"url(#{}c{})\">\n", id_prefix_, defined_);
    }

    void write_layer(const Layer& layer) {
        if (layer.clip.empty()) {
            return;
        }
        begin_clip(rect_element(layer.clip, ""));
        if (layer.tiles) {
            write_tiles(*layer.tiles);
        }
        for (const Primitive& primitive : layer.primitives) {
            write_primitive(primitive);
        }
        set_style("");
        body_ += "</g>\n";
    }

    void write_primitive(const Primitive& primitive) {
        done_(fraction_);
        const std::optional<Point> anchor = anchor_of(primitive);
        const auto symbol = anchor ? symbols_.find(symbol_markup(primitive)) : symbols_.end();
        if (symbol == symbols_.end() || symbol->second.uses < 3 ||
            (!std::holds_alternative<Box>(primitive) && element_of(primitive, {}).style == style_)) {
            const Element element = element_of(primitive, {});
            set_style(element.style);
            body_ += element.markup + '\n';
            return;
        }
        if (symbol->second.number == 0) {
            symbol->second.number = ++defined_;
            definitions_ += fmt::format(R"(<g id="{}s{}" {}</g>)"
                                        "\n",
                                        id_prefix_, defined_, symbol->first);
        }
        set_style("");
        body_ += fmt::format(R"(<use xlink:href="#{}s{}" x="{}" y="{}"/>)"
                             "\n",
                             id_prefix_, symbol->second.number, tidy(anchor->x), tidy(anchor->y));
    }

    void set_style(const std::string& style) {
        if (style != style_) {
            body_ += style_.empty() ? "" : "</g>";
            body_ += style.empty() ? "" : "<g " + style + ">";
            style_ = style;
        }
    }

    // Floors are runs of tiles under a grid of lines; each wall is a square that a stroke makes round.
    void write_tiles(const TileGrid& tiles) {
        const Rect& clip = tiles.outline;
        const Theme& theme = *picture_.theme;
        const TileStates& states = tiles.states;
        const double pitch = tiles.tile_pixels;
        const double side = tidy(pitch - tiles.gap - 2 * tiles.wall_radius);
        const auto rounded = [&](ColourRole role) { return is_wall_role(role) && tiles.wall_radius > 0; };
        std::map<ColourRole, std::string> paths;
        const ColourRole* role = states.roles.data();
        for (int row = 0; row < states.rows; ++row) {
            fraction_ = std::max(fraction_, 1.0 * row / states.rows);
            done_(fraction_);
            for (int column = 0, run = 1; column < states.columns; column += run, role += run) {
                const Point corner = tiles.corner + Point{column, row} * pitch;
                for (run = 1; !rounded(*role) && column + run < states.columns && role[run] == *role;) {
                    ++run;
                }
                const Point start = rounded(*role) ? corner + tiles.gap + tiles.wall_radius : corner;
                const double width = rounded(*role) ? side : tidy(run * pitch);
                paths[*role] += fmt::format("M{} {}h{}v{}h-{}z", tidy(start.x), tidy(start.y), width,
                                            rounded(*role) ? side : tidy(pitch), width);
            }
        }
        begin_clip(rect_element(clip, ""));
        body_ += rect_element(clip, paint("fill", theme[ColourRole::gap])) + '\n';
        for (const auto& [which, data] : paths) {
            body_ += fmt::format(R"(<path {} {} d="{}"/>)"
                                 "\n",
                                 paint("fill", theme[which]),
                                 rounded(which) ? fmt::format(R"({} stroke-width="{}")", paint("stroke", theme[which]),
                                                              tidy(2 * tiles.wall_radius))
                                                : R"(shape-rendering="crispEdges")",
                                 data);
        }
        for (const auto& [which, data] : paths) {
            write_fills(tiles, which, data);
        }
        if (tiles.gap > 0) {
            std::string lines;
            for (int column = 0; column < states.columns; ++column) {
                lines += fmt::format("M{} {}V{}", tidy(tiles.corner.x + column * pitch + tiles.gap / 2), clip.min.y,
                                     clip.max.y);
            }
            for (int row = 0; row < states.rows; ++row) {
                lines += fmt::format("M{} {}H{}", clip.min.x, tidy(tiles.corner.y + row * pitch + tiles.gap / 2),
                                     clip.max.x);
            }
            body_ += fmt::format(R"(<path {} stroke-width="{}" d="{}"/>)"
                                 "\n",
                                 paint("stroke", theme[ColourRole::gap]), tiles.gap, lines);
        }
        body_ += "</g>\n";
    }

    // The fills over one kind of tile, cut to `outline`, which is the path of those tiles.
    void write_fills(const TileGrid& tiles, ColourRole role, const std::string& outline) {
        const auto index = static_cast<std::size_t>(role);
        const auto changes = [&](const TileColours& colours) {
            return colours.at(index) != tiles.palettes[0].at(index);
        };
        if (std::none_of(tiles.palettes.begin(), tiles.palettes.end(), changes)) {
            return;
        }
        begin_clip(fmt::format(R"(<path d="{}"/>)", outline));
        for (const TileFill& fill : tiles.fills) {
            done_(fraction_);
            if (touches(fill, tiles, role)) {
                set_style(paint("fill", tiles.palettes[fill.palette].at(index)));
                body_ += fmt::format("<path d=\"{}\"/>\n", path_data(fill.points, {}));
            }
        }
        set_style("");
        body_ += "</g>\n";
    }

    const Picture& picture_;
    const std::function<void(double)>& done_;
    double fraction_ = 0;
    std::string_view id_prefix_;
    std::map<std::string, Symbol> symbols_;
    std::string definitions_;
    std::size_t defined_ = 0;
    std::string body_;
    std::string style_; // of the group that is open
};

} // namespace

std::string svg_of(const Picture& picture, const std::function<void(double)>& done, std::string_view id_prefix) {
    return SvgWriter(picture, done, id_prefix).write();
}

} // namespace fovscope
