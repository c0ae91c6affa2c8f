// Decompresses a response's body.

import { promisify } from "node:util";
import { gunzip, gunzipSync, type ZlibOptions } from "node:zlib";
import pLimit from "p-limit";
import { tooLarge } from "./exchange.ts";

export interface Body {
  readonly bytes: Buffer;
  /** Returns the same bytes. It holds them compressed, so keeping it instead of `bytes` costs little memory. */
  readonly reread: () => Buffer;
}

/** A larger body is decompressed on another thread. For a smaller one, that would cost more than it saves. */
const MAX_BYTES_INLINE = 32 * 1024;

/** zlib allocates the output when it is called, so bodies that wait for a thread would fill the memory. */
const oneAtATime = pLimit(1);

function optionsFor(packed: Buffer, maxBytes: number): ZlibOptions {
  // gzip's last four bytes state the size, which lets zlib use a single buffer.
  const stated = packed.length > 4 ? packed.readUInt32LE(packed.length - 4) : 0;
  return { maxOutputLength: maxBytes, chunkSize: Math.min(Math.max(stated + 1, 1024), maxBytes) };
}

export async function bodyOf(received: Buffer, isCompressed: boolean, maxBytes: number): Promise<Body> {
  if (!isCompressed) return { bytes: received, reread: () => received };
  const options = optionsFor(received, maxBytes);
  const reread = (): Buffer => gunzipSync(received, options);
  try {
    return {
      bytes:
        received.length > MAX_BYTES_INLINE ? await oneAtATime(() => promisify(gunzip)(received, options)) : reread(),
      reread,
    };
  } catch (error) {
    throw Object(error).code === "ERR_BUFFER_TOO_LARGE" ? tooLarge(maxBytes) : error;
  }
}
