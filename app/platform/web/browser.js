// Tells the linker that the functions of browser.hpp come from the page, which ports/web/main.js hands over as `browser`.
[
    "copy_answer", "is_embedded", "is_on_mac", "address", "link", "set_link",
    "ask_for_frame", "renew_context", "has_context",
    "set_busy", "announce", "fail", "show_about", "is_full_screen", "set_full_screen", "keep_key", "key_repeats",
    "next_arrival", "arrival_text", "choose_file", "locate",
    "copy", "has_paste", "pasted_text", "forget_paste", "read_clipboard",
    "store", "stored_before_reload", "add_download", "deliver_downloads",
    "start_inflating", "start_deflating", "run_stream", "stream_message", "end_stream", "from_zstd",
].forEach((name) => mergeInto(LibraryManager.library, { [`browser_${name}`]: `=Module["browser"]["${name}"]` }));
