#include "render/gif_writer.hpp"

#include "support/problem.hpp"

#include <gif_lib.h>

#include <algorithm>
#include <array>

namespace fovscope {
namespace {

constexpr std::uint8_t unchanged = GifWriter::max_colours;

int append_gif_bytes(GifFileType* file, const GifByteType* bytes, int count) {
    static_cast<std::string*>(file->UserData)
        ->append(reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(count));
    return count;
}

} // namespace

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
