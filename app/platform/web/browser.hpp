// What the page's scripts, in ports/web/, do for the program. browser.js lists the same names for the linker.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

namespace fovscope::platform {

/// What the user or another tab has handed over.
enum class Arrival : std::uint8_t { nothing, file, text, paste, link, settings, failure };

extern "C" {

/// A function that answers with text returns the text's length. This then copies the text into the program's memory.
void browser_copy_answer(char* room);

/// From worker.js: whether long work can yield to the page.
bool fovscope_can_suspend();

bool browser_is_embedded();
bool browser_is_on_mac();
std::size_t browser_address();
std::size_t browser_link();
void browser_set_link(const char* fragment);

/// If a frame is already on its way, this does nothing.
void browser_ask_for_frame(double milliseconds_from_now);

/// Replaces a lost WebGL context if the browser gives another, and returns how many times that has happened.
unsigned browser_renew_context();
bool browser_has_context();

void browser_set_busy(bool busy);
void browser_announce(const char* text);
void browser_fail(const char* reason);
void browser_show_about();
bool browser_is_full_screen();
void browser_set_full_screen(bool wanted);

/// Leaves the key that is being pressed to the browser.
void browser_keep_key();

/// Whether that key repeats because it is held. SDL can only guess, from the releases that it has heard of.
bool browser_key_repeats();

/// Takes the next arrival from the queue. `browser_arrival_text` then answers with its path or its text.
Arrival browser_next_arrival();
std::size_t browser_arrival_text();
void browser_choose_file();

/// Answers with the path of the file that a map in `folder` means by `name`, or with nothing.
std::size_t browser_locate(const char* folder, const char* name);

void browser_copy(const char* text, std::size_t size);
bool browser_has_paste();
std::size_t browser_pasted_text();
void browser_forget_paste();

/// Asks the browser, or else the user, for the clipboard. If it is given, Arrival::paste follows.
void browser_read_clipboard();

/// Stores the contents of the file `draft` under `path`. Answers with the reason if it fails.
std::size_t browser_store(const char* path, const char* draft);
bool browser_stored_before_reload(const char* path);

/// Files wait to be delivered, and go as one archive if there are several.
void browser_add_download(const char* name, const char* draft);
void browser_deliver_downloads();

/// `stream` is a z_stream. These return zlib's codes.
int browser_start_inflating(void* stream, int window_bits);
int browser_start_deflating(void* stream, int level, int window_bits, int memory_level, int strategy);
int browser_run_stream(void* stream, int flush);
std::size_t browser_stream_message(void* stream);
int browser_end_stream(void* stream);

/// The size, which is more than `room` if it does not fit, or -1 if the data is damaged.
int browser_from_zstd(void* out, std::size_t room, const void* packed, std::size_t size);
}

inline std::string answer(std::size_t length) {
    std::string text(length, '\0');
    browser_copy_answer(text.data());
    return text;
}

/// Goes on with the paste that asked for the clipboard, once Arrival::paste has come.
void finish_paste();

/// Whether `pause_task` may be called. It may not outside a Worker's task, or in a browser that cannot suspend one.
bool can_pause_task();

/// Pauses the running task for a few milliseconds, in which the page goes on. Throws Cancelled.
void pause_task();

} // namespace fovscope::platform
