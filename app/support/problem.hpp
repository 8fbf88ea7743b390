#pragma once

#include <fmt/format.h>

#include <stdexcept>
#include <utility>

namespace fovscope {

/// Something that the user can mend: bad input, a missing file, a limit. The message is shown as it is.
class Problem : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

template <class... Values> [[noreturn]] void refuse(fmt::format_string<Values...> message, Values&&... values) {
    throw Problem(fmt::format(message, std::forward<Values>(values)...));
}

} // namespace fovscope
