// A page sees the clipboard only during a paste, so its text is held here until the program comes to that key.
import { Arrival } from "./arrivals.js";
import { copyDialog, copyField } from "./elements.js";

/** @param {KeyboardEvent} event */
export const isPasteKey = (event) => (event.ctrlKey || event.metaKey) && !event.altKey && event.keyCode === 86;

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
    /** @type {string | null} */
    text = null;
    #byKey = false;

    /** @param {import("./arrivals.js").Arrivals} arrivals */
    listen(arrivals) {
        addEventListener("keydown", (event) => {
            this.#byKey = isPasteKey(event);
            this.text = this.#byKey ? "" : this.text; // an empty clipboard may bring no paste
        }, true);
        addEventListener("keyup", () => (this.#byKey = false), true);
        addEventListener("paste", (event) => {
            const files = [...(event.clipboardData?.files ?? [])];
            const text = event.clipboardData?.getData("text/plain") ?? "";
            // A spreadsheet puts a picture of its cells beside their text, and a file manager a file's name.
            if (files.length > 0 && (text === "" || text.trimEnd().endsWith(files[files.length - 1].name))) {
                void arrivals.addFiles(files);
            } else {
                this.text = text;
                if (!this.#byKey) {
                    arrivals.add(Arrival.paste);
                }
            }
        });
    }

    take() {
        const text = this.text ?? "";
        this.text = null;
        return text;
    }
}
