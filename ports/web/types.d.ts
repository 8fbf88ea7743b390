/** The part of Emscripten's file system that the page uses. */
interface Files {
    mkdirTree(path: string): void;
    writeFile(path: string, bytes: Uint8Array, options?: { canOwn: boolean }): void;
    readFile(path: string): Uint8Array<ArrayBuffer>;
    utime(path: string, accessed: number, modified: number): void;
    unlink(path: string): void;
}

/** The part of Emscripten's OpenGL that a change of context touches. */
interface OpenGl extends Record<"buffers" | "framebuffers" | "programs" | "textures" | "vaos", unknown[]> {
    currentContext: { handle: number; GLctx: WebGL2RenderingContext };
    makeContextCurrent(handle: number): void;
}

/** The compiled program. Its functions are those of app/main/page_main.cpp. */
interface Program {
    FS: Files;
    GL: OpenGl;
    HEAPU8: Uint8Array<ArrayBuffer>;
    HEAPU32: Uint32Array<ArrayBuffer>;
    _fovscope_start(): number;
    _fovscope_frame(): void;
    _fovscope_keep_work(): number;
    _fovscope_landmark(nameLength: number): number;
}

/** From fovscope.js. It fills in the object that it is given. */
declare function createFovscope(settings: object): Promise<Program>;

/** Filled in by tools/assemble.js. */
declare const VERSION: string;
declare const PROGRAM_BYTES: number;

interface Window {
    /** Where a named widget is, as its left, top, right and bottom in the canvas's pixels. */
    fovscopeLandmark(name: string): number[] | null;
}

/** What Emscripten gives to the scripts of app/platform/web. */
declare const LibraryManager: { library: object };
declare const wasmTable: WebAssembly.Table;
declare function mergeInto(library: object, functions: object): void;

declare namespace WebAssembly {
    function promising(run: () => void): () => Promise<void>;
}
