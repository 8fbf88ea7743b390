// Hints for the compilers that take them. None changes a result.
#pragma once

/// FOV_HINT(noinline), FOV_HINT(flatten): an attribute of GCC and Clang, and nothing elsewhere.
#if defined(__GNUC__) || defined(__clang__)
#define FOV_HINT(attribute) [[gnu::attribute]]
#else
#define FOV_HINT(attribute)
#endif
