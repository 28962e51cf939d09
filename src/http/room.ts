import type { Response } from 'express';
import type { Messages } from '../messages/index.ts';
import { discard } from '../pool/garbage.ts';
import type { ByteBudget, Share } from './byte-budget.ts';
import { HttpError, retryAfter } from './errors.ts';

const RETRY_S = 10;

/** One call's part of the memory for large uploads. It lasts until the handler ends, even if the client has left. */
export class Room {
  /** How long a call waits for room, and how long one that has room may send nothing. */
  readonly patienceMs: number;
  readonly #budget: ByteBudget;
  readonly #response: Response;
  readonly #waiting = new AbortController();
  #share?: Share;

  constructor(budget: ByteBudget, patienceMs: number, response: Response) {
    this.#budget = budget;
    this.patienceMs = patienceMs;
    this.#response = response;
  }

  async reserve(bytes: number, say: Messages['http']): Promise<void> {
    const giveUp = () => this.#waiting.abort();
    const timer = setTimeout(giveUp, this.patienceMs);
    this.#response.once('close', giveUp);
    this.#share = await this.#budget.reserve(bytes, this.#waiting.signal);
    clearTimeout(timer);
    if (!this.#share) throw new HttpError(503, say.noRoomForUpload, retryAfter(RETRY_S));
  }

  shrinkTo(bytes: number): void {
    this.#share?.shrinkTo(bytes);
  }

  release(): void {
    this.#waiting.abort();
    discard(this.#share?.bytes() ?? 0);
    this.#share?.release();
  }
}
