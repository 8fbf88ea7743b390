// When the program draws, and on what.
//
// A browser keeps only so many WebGL contexts, 16 or on Android 8, and takes the oldest away for a new one. It need
// never give that one back. So the context is on a canvas of its own, which lies over the one that takes the input and
// is replaced when a frame is next wanted. Until then an embedded figure shows a copy of its last frame.
import { canvas } from "./elements.js";
import { showHindrance } from "./loading.js";

/**
 * Dear ImGui asks for this state in each frame, only to put it back, and each answer waits until all is drawn.
 * Whatever draws sets it afresh, so the first answers will do.
 * @param {WebGL2RenderingContext} gl
 */
function spareStateQueries(gl) {
    /** @type {number[]} */
    const slow = [gl.VIEWPORT, gl.SCISSOR_BOX, gl.BLEND_SRC_RGB, gl.BLEND_DST_RGB, gl.BLEND_SRC_ALPHA,
        gl.BLEND_DST_ALPHA, gl.BLEND_EQUATION_RGB, gl.BLEND_EQUATION_ALPHA];
    const answers = new Map();
    const ask = gl.getParameter.bind(gl);
    gl.getParameter = (name) => {
        const answer = answers.get(name) ?? ask(name);
        if (slow.includes(name)) {
            answers.set(name, answer);
        }
        return answer;
    };
}

/** A move to another screen changes the ratio but not the size, and SDL looks only on a resize. */
function followPixelRatio() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", () => {
        dispatchEvent(new Event("resize"));
        followPixelRatio();
    }, { once: true });
}

/** Draws only when asked, so that an idle page uses no processor. */
export class Graphics {
    #program;
    #draw;
    /** Where an embedded figure keeps its last frame. */
    #still;
    #surface = document.createElement("canvas");
    /** @type {WebGL2RenderingContext | null} */
    #context = null;
    /** @type {WebGLContextAttributes | undefined} */
    #attributes;
    #serial = 0;
    #inView = true;
    #frameAsked = false;
    #timer = 0;

    /** @param {Program} program @param {boolean} embedded @param {() => void} draw */
    constructor(program, embedded, draw) {
        this.#program = program;
        this.#draw = draw;
        this.#still = embedded ? canvas.getContext("2d") : null;
    }

    /** Call it before SDL starts, which asks the canvas that takes the input for its context. */
    listen() {
        Object.assign(canvas, {
            getContext: (/** @type {string} */ _kind, /** @type {WebGLContextAttributes} */ attributes) => {
                this.#attributes = attributes;
                return this.#makeContext();
            },
        });
        followPixelRatio();
        document.addEventListener("fullscreenchange", () => this.askForFrame());
        if (this.#still) {
            new IntersectionObserver((changes) => {
                this.#inView = changes[changes.length - 1].isIntersecting;
                this.#giveUpIdleContext();
            }).observe(canvas);
        }
    }

    /** Any frame replaces one that was asked for later: the program asks anew after each. */
    askForFrame(milliseconds = 0) {
        if (this.#frameAsked) {
            return;
        }
        clearTimeout(this.#timer);
        this.#timer = milliseconds > 0 ? window.setTimeout(() => this.askForFrame(), Math.ceil(milliseconds)) : 0;
        if (this.#timer === 0) {
            this.#frameAsked = true;
            requestAnimationFrame(() => this.#frame());
        }
    }

    /** Replaces a lost context if the browser gives another. Returns how many times that has happened. */
    renewContext() {
        const context = this.#context?.isContextLost() ? this.#makeContext() : null;
        if (context) {
            // Emscripten's names for the old context's objects become names of nothing, which are safe to delete.
            const { GL } = this.#program;
            [GL.buffers, GL.framebuffers, GL.programs, GL.textures, GL.vaos].forEach((objects) => objects.fill(null));
            GL.currentContext.GLctx = context;
            GL.makeContextCurrent(GL.currentContext.handle);
            ++this.#serial;
        }
        return this.#serial;
    }

    hasContext() {
        return this.#context?.isContextLost() === false;
    }

    #makeContext() {
        const surface = Object.assign(document.createElement("canvas"), { id: "surface", ariaHidden: "true" });
        const context = surface.getContext("webgl2", this.#attributes);
        if (context) {
            spareStateQueries(context);
            surface.addEventListener("webglcontextlost", () => {
                surface.remove();
                if (!this.#still) {
                    this.askForFrame();
                }
            });
            this.#surface.remove();
            [this.#surface, this.#context] = [surface, context];
        }
        return context;
    }

    #frame() {
        this.#frameAsked = false;
        this.renewContext();
        showHindrance(this.hasContext() ? "" : "The browser has taken back its graphics from this page. " +
            "fovscope will go on when it gives them again, or when the page is reloaded.");
        if (!this.hasContext()) {
            this.askForFrame(1000);
            return;
        }
        const surface = this.#surface;
        if (surface.width !== canvas.width || surface.height !== canvas.height) {
            [surface.width, surface.height] = [canvas.width, canvas.height];
        }
        if (!surface.isConnected) {
            canvas.after(surface);
        }
        this.#draw();
        if (!this.#frameAsked && surface.width > 0 && surface.height > 0) {
            this.#still?.drawImage(surface, 0, 0);
        }
        this.#giveUpIdleContext();
    }

    /** A figure that is out of view leaves the browser's few contexts to the rest of the article. */
    #giveUpIdleContext() {
        if (!this.#inView && !this.#frameAsked && this.#timer === 0) {
            this.#context?.getExtension("WEBGL_lose_context")?.loseContext();
        }
    }
}
