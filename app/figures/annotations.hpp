// Annotations on a pane. They are laid out in pixels, so that they can be read at any zoom.
#pragma once

#include "drawing/camera.hpp"
#include "drawing/pen.hpp"
#include "scene/annotation.hpp"

namespace fovscope {

/// A pane, as annotations need to know it.
struct AnnotatedPane {
    Projection projection;
    MapGeometry map;
    double scale = 1;
    std::optional<Cell> origin{}; ///< lines stop short of its @
};

/// A text in lines, on its plate.
struct TextPlate {
    Rect rect;
    std::vector<std::string> lines;
    double height = 0; ///< of the type
};

/// For a text or a label. The plate is pushed back from the edges of what is in view. Nothing if the text's own point
/// is out of view.
std::optional<TextPlate> plate_of(const Annotation& text, const AnnotatedPane& pane);

/// Texts go over the rest, so that an arrow can start under one. They are about the first side of a comparison, and so
/// the other panes leave them out.
void draw_annotations(Layer& layer, const Theme& theme, const Annotations& annotations, const AnnotatedPane& pane,
                      bool with_texts);

/// Gives the drawing's legend a row for each kind of highlight that is in its view.
void add_to_legend(const Annotations& annotations, Drawing& drawing);

/// The one on top at that pixel.
std::optional<std::size_t> annotation_at(const Annotations& annotations, const AnnotatedPane& pane, bool with_texts,
                                         Point pixel);

} // namespace fovscope
