// Opening bytes as a map, and making the binary forms to open.
#pragma once

#include "formats/import.hpp"
#include "formats/map_text.hpp"
#include "support/deflated.hpp"

#include <gmock/gmock.h>

#include <algorithm>

namespace fixtures {

using fovscope::Imported;
using fovscope::ImportOptions;
using testing::HasSubstr;

inline Imported opened(std::string_view bytes, const ImportOptions& options = {}) {
    return fovscope::import_bytes(bytes, {"level"}, options);
}

/// Its rows, split by '/'.
inline std::string picture(const Imported& imported) {
    const fovscope::Scene& scene = imported.document.scene;
    std::string text =
        fovscope::map_text(scene.map, imported.names_origin ? std::optional(scene.query.origin) : std::nullopt);
    text.pop_back();
    std::ranges::replace(text, '\n', '/');
    return text;
}

/// The picture, or else the message.
inline std::string seen_in(std::string_view bytes, const ImportOptions& options = {}) {
    try {
        return picture(opened(bytes, options));
    } catch (const fovscope::Problem& problem) {
        return problem.what();
    }
}

inline std::string notes_on(std::string_view bytes, const ImportOptions& options = {}) {
    std::string notes;
    for (const std::string& note : opened(bytes, options).notes) {
        notes += note + '\n';
    }
    return notes;
}

inline std::string warnings_on(std::string_view bytes, const ImportOptions& options = {}) {
    std::string warnings;
    for (const std::string& warning : opened(bytes, options).warnings) {
        warnings += warning + '\n';
    }
    return warnings;
}

struct Form {
    std::string_view name;
    std::string bytes;
    std::string expected;
};

inline void expect_pictures(std::initializer_list<Form> forms) {
    for (const Form& form : forms) {
        EXPECT_EQ(seen_in(form.bytes), form.expected) << form.name;
    }
}

/// Read as expected, and with no warning.
inline void expect_sure_pictures(std::initializer_list<Form> forms) {
    for (const Form& form : forms) {
        const std::string seen = seen_in(form.bytes);
        EXPECT_EQ(seen, form.expected) << form.name;
        EXPECT_EQ(seen == form.expected ? warnings_on(form.bytes) : "", "") << form.name;
    }
}

inline void expect_warnings(std::initializer_list<Form> forms) {
    for (const Form& form : forms) {
        EXPECT_THAT(warnings_on(form.bytes), HasSubstr(form.expected)) << form.name;
    }
}

inline void expect_refusals(std::initializer_list<Form> forms) {
    for (const Form& form : forms) {
        const std::string message = seen_in(form.bytes);
        EXPECT_THAT(message, testing::StartsWith("level: ")) << form.name;
        EXPECT_THAT(message, HasSubstr(form.expected)) << form.name;
    }
}

inline std::string repeated(std::string_view text, std::size_t times) {
    std::string whole;
    for (std::size_t count = 0; count < times; ++count) {
        whole += text;
    }
    return whole;
}

inline std::string little_endian_bytes(std::initializer_list<std::uint32_t> numbers) {
    std::string bytes;
    for (const std::uint32_t number : numbers) {
        for (int shift = 0; shift < 32; shift += 8) {
            bytes += static_cast<char>(number >> shift);
        }
    }
    return bytes;
}

inline std::string base64(std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    for (std::size_t bit = 0; bit < 8 * bytes.size(); bit += 6) {
        const auto byte = [&](std::size_t at) {
            return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0U;
        };
        text += digits[(byte(bit / 8) << 8 | byte(bit / 8 + 1)) >> (10 - bit % 8) & 63];
    }
    return text + std::string((4 - text.size() % 4) % 4, '=');
}

} // namespace fixtures
