// Hints for the compilers that take them. None changes a result.
#pragma once

/// FOV_HINT(noinline), FOV_HINT(flatten): an attribute of GCC and Clang, and nothing elsewhere.
#if defined(__GNUC__) || defined(__clang__)
#define FOV_HINT(attribute) [[gnu::attribute]]
#else
#define FOV_HINT(attribute)
#endif

/// Before a short loop that should become vector instructions. GCC would otherwise unroll it first, and then not do so.
#if defined(__GNUC__) && !defined(__clang__)
#define FOV_VECTOR_LOOP _Pragma("GCC unroll 4")
#else
#define FOV_VECTOR_LOOP
#endif
