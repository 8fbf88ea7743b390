// A page is given the clipboard's text during a paste, or some time after it asks and only if the user lets it.
import { Arrival } from "./arrivals.js";
import { copyDialog, copyField, pasteDialog, pasteKeys } from "./elements.js";
import { onMac } from "./keyboard.js";

/** The older way, which works on plain http and in an iframe. @param {string} text */
function copiedByCommand(text) {
    let copied = false;
    const fill = (/** @type {ClipboardEvent} */ event) => {
        event.clipboardData?.setData("text/plain", text);
        event.preventDefault();
        copied = true;
    };
    addEventListener("copy", fill);
    document.execCommand("copy");
    removeEventListener("copy", fill);
    return copied;
}

/** @param {string} text */
export async function copy(text) {
    try {
        await navigator.clipboard.writeText(text);
    } catch {
        if (!copiedByCommand(text)) {
            copyField.value = text;
            copyDialog.showModal();
            copyField.select();
        }
    }
}

export class Pastes {
    #arrivals;
    #keyboard;
    /** What was pasted, until the program has dealt with it. @type {string | null} */
    text = null;

    /** @param {import("./arrivals.js").Arrivals} arrivals @param {import("./keyboard.js").Keyboard} keyboard */
    constructor(arrivals, keyboard) {
        this.#arrivals = arrivals;
        this.#keyboard = keyboard;
    }

    listen() {
        // Outside a text field, Safari enables Paste only for a page that cancels this.
        addEventListener("beforepaste", (event) => event.preventDefault());
        addEventListener("paste", (event) => this.#onPaste(event));
    }

    /** For a button or a menu. Where the browser refuses, the user is asked to paste. */
    async read() {
        try {
            this.#answer(await navigator.clipboard.readText());
        } catch {
            pasteKeys.textContent = onMac ? "Cmd+V" : "Ctrl+V";
            pasteDialog.showModal();
        }
    }

    /** @param {string} text */
    #answer(text) {
        this.text = text;
        this.#arrivals.add(Arrival.paste);
    }

    /** @param {ClipboardEvent} event */
    #onPaste(event) {
        event.preventDefault();
        const asked = pasteDialog.open || this.#keyboard.pasteIsLate;
        pasteDialog.close();
        const files = [...(event.clipboardData?.files ?? [])];
        const text = event.clipboardData?.getData("text/plain") ?? "";
        // A spreadsheet puts a picture of its cells beside their text, and a file manager a file's name.
        if (files.length > 0 && (text === "" || text.trimEnd().endsWith(files[files.length - 1].name))) {
            this.#keyboard.forgetPasteKeys();
            void this.#arrivals.addFiles(files);
        } else if (asked) {
            this.#keyboard.forgetPasteKeys();
            this.#answer(text);
        } else if (!document.querySelector("dialog[open]")) {
            this.text = text;
            this.#keyboard.pressPasteKeys();
        }
    }
}
