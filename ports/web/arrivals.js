// What the user hands to the page: files, text and links.
import { pickDialog, picker } from "./elements.js";

/** As in app/platform/web/browser.hpp. */
export const Arrival = { nothing: 0, file: 1, text: 2, paste: 3, link: 4, settings: 5 };

/** Just past the program's limit, which is enough for it to refuse the file, or to read a trace's first line. */
const mostBytes = 256 * 2 ** 20 + 1;

export class Arrivals {
    #program;
    #wake;
    #folders = 0;
    /** @type {{kind: number, text: string}[]} */
    #waiting = [];
    /** The text of the one last taken. */
    text = "";

    /** @param {Program} program @param {() => void} wake */
    constructor(program, wake) {
        this.#program = program;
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
            if (event.dataTransfer?.files.length) {
                void this.addFiles([...event.dataTransfer.files]);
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

    /** Opens one. The rest lie beside it, where a Tiled map looks for its tilesets. @param {File[]} chosen */
    async addFiles(chosen) {
        const folder = `/opened/${++this.#folders}`;
        this.#program.FS.mkdirTree(folder);
        for (const file of chosen) {
            try {
                const bytes = new Uint8Array(await file.slice(0, mostBytes).arrayBuffer());
                this.#program.FS.writeFile(`${folder}/${file.name}`, bytes, { canOwn: true });
            } catch {
                // Such as a folder. The program then says that it cannot read it.
            }
        }
        const named = (/** @type {RegExp} */ ending) => chosen.find((file) => ending.test(file.name));
        this.add(Arrival.file, `${folder}/${(named(/\.tm[xj]$/i) ?? named(/\.json$/i) ?? chosen[0]).name}`);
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
