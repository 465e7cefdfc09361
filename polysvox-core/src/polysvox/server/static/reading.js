// A text as sentences. They are found a stretch at a time, so its length does not delay the first.

import { chosenSpeed, chosenVoice, offered } from "./choices.js";
import { ask } from "./server.js";
import { Speech } from "./speech.js";

const FIRST_STRETCH = 300, STRETCH = 1500; // characters
const KEPT_SPEECHES = 20;

export class Reading {
  sentences = [];
  unspoken = new Set();
  #done = 0;
  #finding = null;
  #abort = new AbortController();
  #speeches = new Map();

  // `onChange` gets each sentence when it is found, and when its words have been read anew.
  constructor(text, corrections, onChange) {
    this.characters = Array.from(text.toWellFormed?.() ?? text);
    this.corrections = corrections;
    this.onChange = onChange;
    corrections.moveTo(this.characters);
  }

  get isWhole() {
    return this.#done >= this.characters.length;
  }

  // Undefined after the last.
  async sentence(index) {
    while (index >= this.sentences.length && !this.isWhole) {
      await (this.#finding ??= this.#findMore().finally(() => (this.#finding = null)));
    }
    return this.sentences[index];
  }

  async #findMore(wanted = this.#done ? STRETCH : FIRST_STRETCH) {
    const start = this.#done, size = Math.min(wanted, offered.characters);
    const isLast = start + size >= this.characters.length;
    let input = this.characters.slice(start, start + size).join("");
    if (!isLast) input = input.slice(0, input.search(/\s\S*$/) + 1) || input;
    const { sentences, unspoken } = await ask("sentences", { input, ...chosenVoice() }, this.#abort.signal);
    let length = Array.from(input).length;
    // The last sentence may go on, so it is found again with the next stretch.
    if (!isLast && sentences.length > 1) {
      sentences.pop();
      length = sentences.at(-1).end;
    } else if (!isLast && size < offered.characters) {
      return this.#findMore(2 * size);
    }
    this.#done += length;
    for (const each of unspoken) if (each.start < length) this.unspoken.add(each.text);
    for (const found of sentences) this.#add(found, start);
  }

  #add(found, offset) {
    const start = offset + found.start, index = this.sentences.length;
    const gap = this.characters.slice(this.sentences.at(-1)?.end ?? 0, start).join("");
    const sentence = { ...found, start, end: offset + found.end, index, opens: /\n\s*\n/.test(gap) };
    this.sentences.push(sentence);
    this.onChange(sentence);
    if (this.corrections.within(sentence).length) this.speech(sentence);
  }

  speech(sentence) {
    if (!this.#speeches.has(sentence)) {
      this.#speeches.set(sentence, this.#request(sentence));
      if (this.#speeches.size > KEPT_SPEECHES) this.#speeches.delete(this.#speeches.keys().next().value);
    }
    return this.#speeches.get(sentence);
  }

  #request(sentence) {
    const own = this.corrections.within(sentence);
    const corrections = own.map(({ start, end, language, pronunciation }) => ({
      start: Math.max(start, sentence.start) - sentence.start,
      end: Math.min(end, sentence.end) - sentence.start,
      language,
      pronunciation,
    }));
    const { source: input, language } = sentence;
    const speech = new Speech({ input, language, corrections, ...chosenVoice(), speed: chosenSpeed() });
    speech.analysis.then(({ words, sounds }) => {
      own.forEach((correction, index) => (correction.sounds = sounds[index]));
      if (!this.#abort.signal.aborted) this.onChange(Object.assign(sentence, { words }));
    }, () => {});
    speech.complete.catch(() => this.#speeches.get(sentence) === speech && this.#speeches.delete(sentence));
    return speech;
  }

  // After a correction of the sentence, or with none after a change of voice or speed.
  forget(sentence) {
    for (const each of sentence ? [sentence] : [...this.#speeches.keys()]) {
      this.#speeches.get(each)?.cancel();
      this.#speeches.delete(each);
    }
  }

  close() {
    this.#abort.abort();
    this.forget();
  }
}
