// What the program uses of C++20 that the libc++ of Debian's Emscripten lacks. It comes before every source.
#pragma once

#include <version>

#if _LIBCPP_VERSION < 16000
#pragma clang system_header

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <iterator>
#include <string>

namespace std {

/// The fewest digits that read back the same, with an exponent only if that is shorter.
template <class Real, enable_if_t<is_floating_point_v<Real>, bool> = true>
to_chars_result to_chars(char* first, char* last, Real value) {
    char text[32];
    int decimals = -1;
    int length = 0;
    do {
        length = snprintf(text, sizeof text, "%.*e", ++decimals, value);
    } while (isfinite(value) && static_cast<Real>(strtod(text, nullptr)) != value);
    if (isfinite(value)) {
        const int places = std::max(decimals - atoi(find(text, text + length, 'e') + 1), 0);
        if (snprintf(nullptr, 0, "%.*f", places, value) <= length) {
            length = snprintf(text, sizeof text, "%.*f", places, value);
        }
    }
    return length > last - first ? to_chars_result{last, errc::value_too_large}
                                 : to_chars_result{copy_n(text, length, first), errc{}};
}

namespace ranges {

template <class Test, class Project> constexpr auto tested(Test& test, Project& project) {
    return [&](auto&&... items) -> bool { return std::invoke(test, std::invoke(project, items)...); };
}

#define WHOLE(range) std::begin(range), std::end(range)

#define WITH_TEST(name)                                                                                                \
    template <class Range, class Test, class Project = identity>                                                       \
    constexpr auto name(Range&& range, Test test, Project project = {}) {                                              \
        return std::name(WHOLE(range), ranges::tested(test, project));                                                 \
    }
WITH_TEST(all_of)
WITH_TEST(any_of)
WITH_TEST(none_of)
WITH_TEST(count_if)
WITH_TEST(find_if)
WITH_TEST(find_if_not)
WITH_TEST(partition_point)
#undef WITH_TEST

#define WITH_ORDER(name, Usual)                                                                                        \
    template <class Range, class Order = Usual, class Project = identity>                                              \
    constexpr auto name(Range&& range, Order order = {}, Project project = {}) {                                       \
        return std::name(WHOLE(range), ranges::tested(order, project));                                                \
    }
WITH_ORDER(sort, std::less<>)
WITH_ORDER(stable_sort, std::less<>)
WITH_ORDER(is_sorted, std::less<>)
WITH_ORDER(min_element, std::less<>)
WITH_ORDER(max_element, std::less<>)
WITH_ORDER(adjacent_find, std::equal_to<>)
#undef WITH_ORDER

#define ONLY_ITERATORS(name)                                                                                           \
    template <class Range, class... Rest> constexpr auto name(Range&& range, Rest&&... rest) {                         \
        return std::name(WHOLE(range), std::forward<Rest>(rest)...);                                                   \
    }
ONLY_ITERATORS(copy)
ONLY_ITERATORS(copy_if)
ONLY_ITERATORS(fill)
ONLY_ITERATORS(for_each)
ONLY_ITERATORS(generate)
ONLY_ITERATORS(move)
ONLY_ITERATORS(replace)
ONLY_ITERATORS(replace_if)
ONLY_ITERATORS(reverse)
#undef ONLY_ITERATORS

template <class Range, class Value, class Project = identity>
constexpr auto find(Range&& range, const Value& value, Project project = {}) {
    return ranges::find_if(range, [&](const auto& item) { return item == value; }, project);
}

template <class Range, class Value, class Project = identity>
constexpr auto count(Range&& range, const Value& value, Project project = {}) {
    return ranges::count_if(range, [&](const auto& item) { return item == value; }, project);
}

template <class Range, class Value, class Order = std::less<>, class Project = identity>
constexpr auto lower_bound(Range&& range, const Value& value, Order order = {}, Project project = {}) {
    return ranges::partition_point(range, [&](const auto& item) { return order(item, value); }, project);
}

template <class Range, class Value, class Order = std::less<>, class Project = identity>
constexpr auto upper_bound(Range&& range, const Value& value, Order order = {}, Project project = {}) {
    return ranges::partition_point(range, [&](const auto& item) { return !order(value, item); }, project);
}

template <class Range, class Value> constexpr bool binary_search(Range&& range, const Value& value) {
    return std::binary_search(WHOLE(range), value);
}

template <class Range, class Order = std::less<>, class Project = identity>
constexpr auto min(Range&& range, Order order = {}, Project project = {}) {
    return *ranges::min_element(range, order, project);
}

template <class Range, class Order = std::less<>, class Project = identity>
constexpr auto max(Range&& range, Order order = {}, Project project = {}) {
    return *ranges::max_element(range, order, project);
}

template <class Range, class Out, class Change, class Project = identity>
constexpr void transform(Range&& range, Out out, Change change, Project project = {}) {
    std::transform(WHOLE(range), out, [&](auto&& item) { return std::invoke(change, std::invoke(project, item)); });
}

template <class First, class Second> constexpr bool equal(First&& first, Second&& second) {
    return std::equal(WHOLE(first), WHOLE(second));
}

template <class First, class Second, class Order = std::less<>>
constexpr bool lexicographical_compare(First&& first, Second&& second, Order order = {}) {
    return std::lexicographical_compare(WHOLE(first), WHOLE(second), order);
}

template <class First, class Second> struct in_in_result {
    First in1;
    Second in2;
};

template <class First, class Second, class Same = std::equal_to<>>
constexpr auto mismatch(First&& first, Second&& second, Same same = {}) {
    const auto found = std::mismatch(WHOLE(first), WHOLE(second), same);
    return in_in_result<decltype(found.first), decltype(found.second)>{found.first, found.second};
}

#undef WHOLE

} // namespace ranges
} // namespace std

#endif
