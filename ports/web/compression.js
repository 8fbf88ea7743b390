// What stands behind zlib.h and zstd.h: see app/platform/web/libraries.
import { Decompress } from "fzstd";
import * as pako from "pako";

/** @param {import("./memory.js").Memory} memory */
export function compression(memory) {
    /** By the address of the z_stream. @type {Map<number, {stream: pako.ZStream, run: typeof pako.zlibDeflate}>} */
    const streams = new Map();

    /** @param {number} address @param {typeof pako.zlibDeflate} run */
    function start(address, run) {
        const stream = new pako.ZStream();
        streams.set(address, { stream, run });
        return stream;
    }

    return {
        /** @param {number} address @param {number} bits */
        start_inflating: (address, bits) => pako.zlibInflateInit2(start(address, pako.zlibInflate), bits),

        /** @type {(address: number, level: number, bits: number, room: number, strategy: pako.Z_Strategy) => number} */
        start_deflating(address, level, bits, room, strategy) {
            const [deflated, asZlibDoes] = [8, true];
            const stream = start(address, pako.zlibDeflate);
            return pako.zlibDeflateInit2(stream, level, deflated, bits, room, strategy, asZlibDoes);
        },

        /** @param {number} address @param {pako.Z_FlushMode} flush */
        run_stream(address, flush) {
            const found = streams.get(address);
            if (!found) {
                return pako.Z_STREAM_ERROR;
            }
            const { stream, run } = found;
            const fields = memory.words(address, 6);
            const [input, inputSize, , output, outputSize] = fields;
            Object.assign(stream, {
                input: memory.bytes(input, inputSize), next_in: 0, avail_in: inputSize,
                output: memory.bytes(output, outputSize), next_out: 0, avail_out: outputSize,
            });
            const status = run(stream, flush);
            fields.set([input + stream.next_in, stream.avail_in, stream.total_in,
                output + stream.next_out, stream.avail_out, stream.total_out]);
            return status;
        },

        /** @param {number} address */
        stream_message: (address) => memory.answer(streams.get(address)?.stream.msg ?? ""),

        /** @param {number} address */
        end_stream: (address) => (streams.delete(address) ? pako.Z_OK : pako.Z_STREAM_ERROR),

        /** @type {(out: number, room: number, packed: number, packedSize: number) => number} */
        from_zstd(out, room, packed, packedSize) {
            let size = 0;
            try {
                new Decompress((block) => {
                    size += block.length;
                    memory.bytes(out, room).set(block, size - block.length); // throws once the room is full
                }).push(memory.bytes(packed, packedSize), true);
            } catch {
                return size > room ? size : -1;
            }
            return size;
        },
    };
}
