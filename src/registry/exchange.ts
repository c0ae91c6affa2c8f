// One request and its answer. A stream for each body would cost more than the bodies of an audit are worth.

import type { Dispatcher } from "undici";
import { InputError } from "../errors.ts";
import { mebibytes } from "../limits.ts";

export interface Head {
  readonly status: number;
  header(name: string): string;
}

/** How much is taken from the connection before anyone has asked for it. */
const READ_AHEAD_BYTES = 256 * 1024;

export const tooLarge = (mostBytes: number): InputError =>
  new InputError({
    code: "response-too-large",
    values: [mostBytes],
    retry: "never",
    message: `it is larger than the limit of ${mebibytes(mostBytes)}`,
  });

export class Exchange implements Dispatcher.DispatchHandler {
  private mostBytes: number;
  private readonly chunks: Buffer[] = [];
  private controller: Dispatcher.DispatchController | undefined;
  private received: Head | undefined;
  private ending: { readonly error?: Error } | undefined;
  private size = 0;
  private taken = 0;
  private wantsAll = false;
  private wake = (): void => {};

  constructor(mostBytes: number) {
    this.mostBytes = mostBytes;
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
    if (this.size > this.mostBytes) {
      this.stop(tooLarge(this.mostBytes));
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

  /** Does nothing once the answer is complete, so the connection can be used again. */
  stop(cause?: Error): void {
    if (this.ending) return;
    const error = cause ?? new Error("the answer is not needed");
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
    if (!this.received) throw this.ending?.error ?? new Error("there was no answer");
    return this.received;
  }

  async bytes(): Promise<Buffer> {
    this.wantsAll = true;
    while (!this.ending) await this.progress();
    if (this.ending.error) throw this.ending.error;
    return Buffer.concat(this.chunks.splice(0));
  }

  async discard(mostBytes: number): Promise<void> {
    this.mostBytes = mostBytes;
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
