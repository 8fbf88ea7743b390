// Optimisation hints for the compilers that take them, and the choice of an instruction set at run time. None changes a
// result.
#pragma once

/// FOV_HINT(noinline), FOV_HINT(flatten): an attribute of GCC and Clang, and nothing elsewhere.
#if defined(__GNUC__) || defined(__clang__)
#define FOV_HINT(attribute) [[gnu::attribute]]
#else
#define FOV_HINT(attribute)
#endif

/// Goes before a short loop that should be vectorised. Without it, GCC unrolls the loop fully and then cannot vectorise
/// it.
#if defined(__GNUC__) && !defined(__clang__)
#define FOV_VECTOR_LOOP _Pragma("GCC unroll 4")
#else
#define FOV_VECTOR_LOOP
#endif

// Not on Windows, where GCC does not align the stack for AVX2. Defining FOV_PLAIN_INSTRUCTIONS turns it off anywhere.
#if defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32) && !defined(FOV_PLAIN_INSTRUCTIONS)
#define FOV_CHOOSES_INSTRUCTIONS
#endif

namespace fov::detail {

template <auto Function, class... Arguments> FOV_HINT(flatten) auto run_portable(Arguments&... arguments) {
    return Function(arguments...);
}

#ifdef FOV_CHOOSES_INSTRUCTIONS
template <auto Function, class... Arguments>
[[gnu::flatten, gnu::target("avx2,bmi,bmi2,lzcnt")]] auto run_avx2(Arguments&... arguments) {
    return Function(arguments...);
}
#endif

/// Calls a function with all that it calls inlined. On x86-64 the same source is compiled a second time, for processors
/// with AVX2 and BMI2, all of which have LZCNT too.
template <auto Function, class... Arguments> auto run_for_this_cpu(Arguments&... arguments) {
#ifdef FOV_CHOOSES_INSTRUCTIONS
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2")) {
        return run_avx2<Function>(arguments...);
    }
#endif
    return run_portable<Function>(arguments...);
}

} // namespace fov::detail
