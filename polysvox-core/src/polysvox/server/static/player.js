// Plays a reading sentence by sentence, and tells what is being heard.

import { $, tell, tellFailure } from "./dom.js";

const LOOK_AHEAD = 3; // sentences that are found before they are needed

export class Player {
  #audio = $("player");
  #run = null; // a newer one ends it
  #next = null; // where Play begins when nothing is under way
  #frame = 0;
  sentence = null;

  // `listener` has onClip(sentence, clip, analysis), onTime(seconds) and onEnd(anythingHeard).
  constructor(listener) {
    this.listener = listener;
    this.#audio.onplay = () => this.#follow();
  }

  get isPlaying() {
    return Boolean(this.#run && !this.#run.isPaused);
  }

  // `position` counts within the first sentence.
  async play(reading, index, { alone = false, position = 0 } = {}) {
    this.stop();
    this.#audio.load(); // some browsers let an element play only if a gesture has touched it
    const run = (this.#run = { reading, alone, isPaused: false, hasSounded: false });
    this.#next = { reading, index };
    this.#showState();
    try {
      for (let sentence; (sentence = await reading.sentence(index++)) && run === this.#run; position = 0) {
        await this.#playSentence(run, sentence, position);
        if (alone) break;
      }
      if (run !== this.#run) return;
      this.#next = { reading, index: index < reading.sentences.length ? index : 0 };
      this.listener.onEnd(run.hasSounded);
    } catch (error) {
      if (run === this.#run) tellFailure(error);
    }
    if (run === this.#run) this.stop();
  }

  async #playSentence(run, sentence, position) {
    const { reading } = run, speech = reading.speech(sentence);
    this.sentence = sentence;
    this.#next = { reading, index: sentence.index };
    if (!run.alone) this.#prepare(run, speech, sentence.index).catch(() => {});
    const analysis = await speech.analysis;
    for (let clip, index = 0; (clip = await speech.clip(index)) && run === this.#run; index++) {
      const first = clip.timings.words.find(({ end }) => end > position);
      if (position && !first) continue;
      run.hasSounded ||= Boolean(first);
      this.listener.onClip(sentence, clip, analysis);
      await this.#playClip(run, clip, position ? first.begin : 0);
      position = 0;
    }
  }

  async #prepare(run, speech, index) {
    await speech.complete;
    const next = await run.reading.sentence(index + 1);
    if (!next || run !== this.#run) return;
    await run.reading.speech(next).complete;
    await run.reading.sentence(index + LOOK_AHEAD);
  }

  #playClip(run, clip, from) {
    const audio = this.#audio;
    URL.revokeObjectURL(audio.src);
    audio.src = URL.createObjectURL(clip.wav);
    audio.currentTime = from;
    return new Promise((resolve, reject) => {
      audio.onended = run.end = resolve;
      audio.onerror = () => reject(new Error("The browser cannot play the sound. Check its output device."));
      if (!run.isPaused) this.#sound();
    });
  }

  #sound() {
    this.#audio.play().catch((error) => {
      if (error.name !== "NotAllowedError") return;
      this.pause();
      tell("The browser holds the sound back. Press Play.");
    });
  }

  #follow() {
    this.listener.onTime(this.#audio.currentTime);
    cancelAnimationFrame(this.#frame);
    if (!this.#audio.paused) this.#frame = requestAnimationFrame(() => this.#follow());
  }

  pause() {
    if (this.#run) this.#run.isPaused = true;
    this.#audio.pause();
    this.#showState();
  }

  resume() {
    if (!this.#run) return this.play(this.#next.reading, this.#next.index);
    this.#run.isPaused = false;
    if (this.#run.end && !this.#audio.ended) this.#sound();
    this.#showState();
  }

  stop() {
    this.#run?.end?.();
    this.#run = null;
    this.pause();
  }

  #showState() {
    $("pause").textContent = this.isPlaying ? "Pause" : "Play";
    $("pause").disabled = !this.#next;
  }
}
