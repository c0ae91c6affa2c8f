// Receives the response to one HTTP request. It buffers chunks itself, since a Node stream for each of an audit's many
// bodies would cost too much.

import type { Dispatcher } from "undici";
import { InputError } from "../errors.ts";
import { mebibytes } from "../limits.ts";

export interface Head {
  readonly status: number;
  header(name: string): string;
}

/** How much is taken from the connection before anyone has asked for it. */
const READ_AHEAD_BYTES = 256 * 1024;

export const tooLarge = (maxBytes: number): InputError =>
  new InputError({
    code: "response-too-large",
    values: [maxBytes],
    retry: "never",
    message: `the response is larger than the limit of ${mebibytes(maxBytes)}`,
  });

export class Exchange implements Dispatcher.DispatchHandler {
  private maxBytes: number;
  private readonly chunks: Buffer[] = [];
  private controller: Dispatcher.DispatchController | undefined;
  private received: Head | undefined;
  private ending: { readonly error?: Error } | undefined;
  private size = 0;
  private taken = 0;
  private wantsAll = false;
  private wake = (): void => {};

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.controller = controller;
    if (this.ending?.error) controller.abort(this.ending.error);
  }

  onResponseStart(_: unknown, status: number, headers: Readonly<Record<string, unknown>>): void {
    if (status < 200) return;
    this.received = { status, header: (name) => String(headers[name] ?? "") };
    this.wake();
  }

  onResponseData(controller: Dispatcher.DispatchController, chunk: Buffer): void {
    this.size += chunk.length;
    if (this.size > this.maxBytes) {
      this.stop(tooLarge(this.maxBytes));
      return;
    }
    this.chunks.push(chunk);
    if (this.wantsAll) return;
    if (this.size - this.taken > READ_AHEAD_BYTES) controller.pause();
    this.wake();
  }

  onResponseEnd(): void {
    this.ending ??= {};
    this.wake();
  }

  onResponseError(_: unknown, error: Error): void {
    this.ending ??= { error };
    this.wake();
  }

  /** Aborts the request. Does nothing once the response is complete, so that the connection can be reused. */
  stop(cause?: Error): void {
    if (this.ending) return;
    const error = cause ?? new Error("the response is not needed");
    this.onResponseError(undefined, error);
    this.controller?.abort(error);
  }

  private progress(): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
      this.controller?.resume();
    });
  }

  async head(): Promise<Head> {
    while (!this.received && !this.ending) await this.progress();
    if (!this.received) throw this.ending?.error ?? new Error("the server sent no response");
    return this.received;
  }

  async bytes(): Promise<Buffer> {
    this.wantsAll = true;
    while (!this.ending) await this.progress();
    if (this.ending.error) throw this.ending.error;
    return Buffer.concat(this.chunks.splice(0));
  }

  async discard(maxBytes: number): Promise<void> {
    this.maxBytes = maxBytes;
    await this.bytes().catch(() => {});
  }

  async *stream(): AsyncIterable<Buffer> {
    while (this.chunks.length > 0 || !this.ending) {
      const chunk = this.chunks.shift();
      this.taken += chunk?.length ?? 0;
      if (chunk) yield chunk;
      else await this.progress();
    }
    if (this.ending.error) throw this.ending.error;
  }
}
