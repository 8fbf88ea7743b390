/** Passes bytes and text to and from the program. */
export class Memory {
    #program;
    #answer = new Uint8Array();

    /** @param {Program} program */
    constructor(program) {
        this.#program = program;
    }

    /** A view, which lasts only until the program next runs. @param {number} start @param {number} size */
    bytes(start, size) {
        return this.#program.HEAPU8.subarray(start, start + size);
    }

    /** @param {number} start @param {number} count */
    words(start, count) {
        return this.#program.HEAPU32.subarray(start / 4, start / 4 + count);
    }

    /** @param {number} start @param {number} size by default, up to a zero */
    text(start, size = this.#program.HEAPU8.indexOf(0, start) - start) {
        return new TextDecoder().decode(this.bytes(start, size));
    }

    /** Holds the text until the program has made room for it, and returns its size. @param {string} text */
    answer(text) {
        this.#answer = new TextEncoder().encode(text);
        return this.#answer.length;
    }

    /** @param {number} room */
    copyAnswer(room) {
        this.#program.HEAPU8.set(this.#answer, room);
        this.#answer = new Uint8Array();
    }
}
