/* FOV_API marks what the shared library exports. Only functions are exported, and Windows imports those without being
 * told to, so a program needs no definition of its own with either library. */
#ifndef FOV_EXPORT_H
#define FOV_EXPORT_H

#if defined(_WIN32) || defined(__CYGWIN__)
#ifdef FOV_BUILDING_SHARED
#define FOV_API __declspec(dllexport)
#else
#define FOV_API
#endif
#elif defined(__GNUC__)
#define FOV_API __attribute__((visibility("default")))
#else
#define FOV_API
#endif

#endif
