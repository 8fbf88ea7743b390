// What the user hands to the page: files, text and links.
import { pickDialog, picker } from "./elements.js";

/** As in app/platform/web/browser.hpp. */
export const Arrival = { nothing: 0, file: 1, text: 2, paste: 3, link: 4, settings: 5, failure: 6 };

export class Arrivals {
    #opened;
    #wake;
    /** @type {{kind: number, text: string}[]} */
    #waiting = [];
    /** The text of the one last taken. */
    text = "";

    /** @param {import("./opened.js").OpenedFiles} opened @param {() => void} wake */
    constructor(opened, wake) {
        this.#opened = opened;
        this.#wake = wake;
    }

    listen() {
        picker.addEventListener("change", () => {
            pickDialog.close();
            if (picker.files?.length) {
                void this.addFiles([...picker.files]);
            }
        });
        addEventListener("dragover", (event) => event.preventDefault());
        addEventListener("drop", (event) => {
            event.preventDefault();
            const text = event.dataTransfer?.getData("text/plain");
            const files = [...(event.dataTransfer?.items ?? [])].flatMap((item) => {
                const entry = item.webkitGetAsEntry();
                return (entry?.isDirectory ? entry : item.getAsFile()) ?? [];
            });
            if (files.length > 0) {
                void this.addFiles(files);
            } else if (text) {
                this.add(Arrival.text, text);
            }
        });
    }

    /** @param {number} kind */
    add(kind, text = "") {
        this.#waiting.push({ kind, text });
        this.#wake();
    }

    /** Opens the map among them. @param {(File | FileSystemEntry)[]} chosen files and folders */
    async addFiles(chosen) {
        try {
            this.add(Arrival.file, await this.#opened.add(chosen));
        } catch (error) {
            this.add(Arrival.failure, error instanceof Error ? error.message : String(error));
        }
    }

    chooseFiles() {
        picker.value = "";
        // Some browsers open a picker only after a click, and not after a shortcut.
        if (navigator.userActivation?.isActive === false) {
            pickDialog.showModal();
        } else {
            picker.click();
        }
    }

    takeNext() {
        const { kind, text } = this.#waiting.shift() ?? { kind: Arrival.nothing, text: "" };
        this.text = text;
        return kind;
    }
}
