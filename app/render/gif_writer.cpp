#include "render/gif_writer.hpp"

#include "support/problem.hpp"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace fovscope {
namespace {

/// Calls `visit(colour, length)` for each run of one colour in a row. Flat pictures are mostly long runs.
template <class Visit> void for_each_run(const Image& image, const Progress& progress, Visit visit) {
    const auto colour_at = [&rgba = image.rgba](std::size_t at) {
        return std::uint32_t{rgba[at]} << 16 | std::uint32_t{rgba[at + 1]} << 8 | rgba[at + 2];
    };
    const std::size_t row_bytes = 4 * static_cast<std::size_t>(image.width);
    for (std::size_t row = 0; row < image.rgba.size(); row += row_bytes) {
        progress.check();
        for (std::size_t start = row, end = row; start < row + row_bytes; start = end) {
            while (end < row + row_bytes && colour_at(end) == colour_at(start)) {
                end += 4;
            }
            visit(colour_at(start), (end - start) / 4);
        }
    }
}

int squared_difference(std::uint32_t a, std::uint32_t b) {
    const auto channel = [=](int shift) {
        const int difference = static_cast<int>(a >> shift & 255) - static_cast<int>(b >> shift & 255);
        return difference * difference;
    };
    return 3 * channel(16) + 4 * channel(8) + 2 * channel(0);
}

constexpr std::uint8_t unchanged = GifWriter::max_colours;

int append_gif_bytes(GifFileType* file, const GifByteType* bytes, int count) {
    static_cast<std::string*>(file->UserData)
        ->append(reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(count));
    return count;
}

} // namespace

void count_colours(const Image& image, ColourCounts& counts, const Progress& progress) {
    for_each_run(image, progress, [&counts](std::uint32_t colour, std::size_t length) { counts[colour] += length; });
}

// Greedy: each round adds the colour with the greatest count times distance from the colours that are already chosen.
Palette::Palette(const ColourCounts& counts, std::size_t size, const Progress& progress) {
    struct Candidate {
        std::uint32_t colour;
        double count;
        double distance;
    };
    std::vector<Candidate> candidates;
    for (const auto& [colour, count] : counts) {
        candidates.push_back({colour, static_cast<double>(count), 1e6});
    }
    std::sort(candidates.begin(), candidates.end(), [](const auto& a, const auto& b) { return a.colour < b.colour; });
    while (colours_.size() < std::min(size, candidates.size())) {
        progress.check();
        const auto dearest = std::max_element(candidates.begin(), candidates.end(), [](const auto& a, const auto& b) {
            return a.count * a.distance < b.count * b.distance;
        });
        colours_.push_back(dearest->colour);
        for (Candidate& candidate : candidates) {
            candidate.distance =
                std::min<double>(candidate.distance, squared_difference(candidate.colour, colours_.back()));
        }
    }
}

std::vector<std::uint8_t> Palette::indices_of(const Image& image, const Progress& progress) {
    std::vector<std::uint8_t> indices;
    indices.reserve(image.rgba.size() / 4);
    for_each_run(image, progress, [&](std::uint32_t colour, std::size_t length) {
        const auto [entry, is_new] = nearest_.try_emplace(colour);
        if (is_new) {
            const auto nearest =
                std::min_element(colours_.begin(), colours_.end(), [colour](std::uint32_t a, std::uint32_t b) {
                    return squared_difference(a, colour) < squared_difference(b, colour);
                });
            entry->second = static_cast<std::uint8_t>(nearest - colours_.begin());
        }
        indices.insert(indices.end(), length, entry->second);
    });
    return indices;
}

GifWriter::GifWriter(int width, int height, Palette palette)
    : width_(width), palette_(std::move(palette)),
      shown_(static_cast<std::size_t>(width) * static_cast<std::size_t>(height), unchanged),
      file_(EGifOpen(&bytes_, append_gif_bytes, nullptr), [](GifFileType* file) { EGifCloseFile(file, nullptr); }) {
    if (!file_) {
        throw std::bad_alloc();
    }
    std::array<GifColorType, 256> colours{};
    std::transform(palette_.colours().begin(), palette_.colours().end(), colours.begin(), [](std::uint32_t rgb) {
        return GifColorType{static_cast<GifByteType>(rgb >> 16), static_cast<GifByteType>(rgb >> 8),
                            static_cast<GifByteType>(rgb)};
    });
    const ColorMapObject map{colours.size(), 8, false, colours.data()};
    EGifSetGifVersion(file_.get(), true);
    check(EGifPutScreenDesc(file_.get(), width, height, 8, 0, &map));

    constexpr std::string_view looping = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> for_ever{1, 0, 0};
    check(EGifPutExtensionLeader(file_.get(), APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(file_.get(), looping.size(), looping.data()));
    check(EGifPutExtensionBlock(file_.get(), for_ever.size(), for_ever.data()));
    check(EGifPutExtensionTrailer(file_.get()));
}

void GifWriter::add_frame(const Image& image, int centiseconds, const Progress& progress) {
    std::vector<std::uint8_t> frame = palette_.indices_of(image, progress);
    int left = width_;
    int right = 0;
    int top = image.height;
    int bottom = 0;
    std::size_t at = 0;
    for (int y = 0; y < image.height; ++y) {
        progress.check();
        for (int x = 0; x < width_; ++x, ++at) {
            if (frame[at] == shown_[at]) {
                frame[at] = unchanged;
                continue;
            }
            shown_[at] = frame[at];
            left = std::min(left, x);
            right = std::max(right, x);
            top = std::min(top, y);
            bottom = y;
        }
    }
    left = std::min(left, right); // a frame that changes nothing is one pixel
    top = std::min(top, bottom);

    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, centiseconds, unchanged};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    check(EGifPutExtension(file_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
    check(EGifPutImageDesc(file_.get(), left, top, right - left + 1, bottom - top + 1, false, nullptr));
    for (std::ptrdiff_t y = top; y <= bottom; ++y) {
        progress.check();
        check(EGifPutLine(file_.get(), frame.data() + y * width_ + left, right - left + 1));
    }
}

std::string GifWriter::finish() {
    file_.reset();
    return std::move(bytes_);
}

void GifWriter::check(int status) const {
    if (status == GIF_ERROR) {
        refuse("cannot encode the GIF: {}", GifErrorString(file_->Error));
    }
}

} // namespace fovscope
