/** Draws only when asked, so that an idle page uses no processor. */
export class Frames {
    #draw;
    #asked = false;
    #timer = 0;

    /** @param {() => void} draw */
    constructor(draw) {
        this.#draw = draw;
    }

    /** Any frame replaces one that was asked for later: the program asks anew after each. */
    ask(milliseconds = 0) {
        if (this.#asked) {
            return;
        }
        clearTimeout(this.#timer);
        if (milliseconds > 0) {
            this.#timer = window.setTimeout(() => this.ask(), Math.ceil(milliseconds));
            return;
        }
        this.#asked = true;
        requestAnimationFrame(() => {
            this.#asked = false;
            this.#draw();
        });
    }
}
