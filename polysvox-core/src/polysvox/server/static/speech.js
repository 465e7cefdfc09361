// One sentence's sound, in the parts in which it arrives.

import { askLines } from "./server.js";

export class Speech {
  #abort = new AbortController();
  #lines;
  #clips = [];

  constructor(request) {
    this.#lines = askLines("speech", request, this.#abort.signal);
    this.analysis = this.#lines.next().then(({ value }) => value);
    this.complete = this.#readAll();
    this.complete.catch(() => {}); // whoever waits for a part hears of a failure
  }

  // Undefined after the last part.
  clip(index) {
    while (this.#clips.length <= index) {
      this.#clips.push(this.analysis.then(() => this.#lines.next()).then(({ value }) => value && decode(value)));
    }
    return this.#clips[index];
  }

  // The server drops a client that does not read.
  async #readAll() {
    const clips = [];
    for (let clip; (clip = await this.clip(clips.length)); ) clips.push(clip);
    return clips;
  }

  cancel() {
    this.#abort.abort();
  }
}

function decode({ wav, ...rest }) {
  const text = atob(wav), bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return { ...rest, wav: new Blob([bytes], { type: "audio/wav" }) };
}
