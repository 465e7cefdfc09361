// The sentences as rows of words. They are one tab stop, and the view follows the speech.

import { colour, offered } from "./choices.js";
import { $, element, overlap } from "./dom.js";

const HANDS_OFF = 3000; // milliseconds after the user's own scrolling in which the view stays

export class Words {
  #box = $("words");
  #rows = [];
  #places = new WeakMap(); // of each button: its sentence and word
  #tabStop = null;
  #lit = null;
  #touched = -Infinity;

  // `listener` has onChoose(sentence, word), onPlay(sentence, position) and isCorrected(sentence, word).
  constructor(listener) {
    this.listener = listener;
    this.#box.onkeydown = (event) => this.#onKey(event);
    this.#box.onkeyup = (event) => event.key === " " && event.preventDefault(); // or it would click
    this.#box.addEventListener("focusin", ({ target }) => this.#places.has(target) && this.#setTabStop(target));
    for (const name of ["wheel", "touchmove", "pointerdown"]) {
      this.#box.addEventListener(name, () => (this.#touched = performance.now()), { passive: true });
    }
  }

  clear() {
    this.#box.replaceChildren();
    this.#rows = [];
    this.#tabStop = null;
  }

  // Adds the sentence, or redraws it if it has changed.
  show(sentence) {
    const look = JSON.stringify(sentence.words.map((word) => [word, this.listener.isCorrected(sentence, word)]));
    const row = (this.#rows[sentence.index] ??= this.#box.appendChild(element("div", "sentence")));
    if (row.look === look) return;
    const stop = row.contains(this.#tabStop) && this.#places.get(this.#tabStop).word;
    const hadFocus = row.contains(document.activeElement);
    const play = Object.assign(element("button", "from-here", "▶"), { tabIndex: -1 });
    play.setAttribute("aria-label", "Play from this sentence");
    play.onclick = () => this.listener.onPlay(sentence, 0);
    row.look = look;
    row.classList.toggle("opens", sentence.opens);
    row.replaceChildren(play, ...sentence.words.map((word) => this.#draw(sentence, word)));
    if (stop || !this.#tabStop) this.#setTabStop(this.#button(sentence, stop) ?? row.querySelector("button.word"));
    if (hadFocus) this.#tabStop?.focus();
  }

  #draw(sentence, word) {
    if (!word.ipa) return element("span", "word", element("span", "morph", element("span", "letters", word.text)));
    const morphs = word.morphs.map(({ text, language, ipa }) =>
      element("span", `morph ${colour(language)}`,
        element("span", "letters", text), element("span", "code", language), element("span", "ipa", ipa)));
    const button = Object.assign(element("button", "word", ...morphs), { title: `[${word.ipa}]`, tabIndex: -1 });
    const names = new Set(word.morphs.map(({ language }) => offered.languages[language]));
    const isCorrected = this.listener.isCorrected(sentence, word);
    button.setAttribute("aria-label", `${word.text}: ${[...names].join(" and ")}${isCorrected ? ", corrected" : ""}`);
    button.setAttribute("aria-haspopup", "dialog");
    button.classList.toggle("corrected", isCorrected);
    button.onclick = () => this.listener.onChoose(sentence, word);
    this.#places.set(button, { sentence, word });
    return button;
  }

  #button(sentence, span) {
    const buttons = span ? this.#rows[sentence.index].querySelectorAll("button.word") : [];
    return [...buttons].find((button) => overlap(this.#places.get(button).word, span));
  }

  #setTabStop(button) {
    if (this.#tabStop) this.#tabStop.tabIndex = -1;
    this.#tabStop = button;
    if (button) button.tabIndex = 0;
  }

  focus(sentence, span) {
    this.#button(sentence, span)?.focus();
  }

  // `span` is that of the word being heard, if any.
  light(sentence, span) {
    const button = this.#button(sentence, span), row = this.#rows[sentence.index];
    if (!row.classList.contains("current")) {
      this.#box.querySelector(".current")?.classList.remove("current");
      row.classList.add("current");
    }
    if (button === this.#lit) return;
    this.#lit?.classList.remove("lit");
    (this.#lit = button)?.classList.add("lit");
    if (!button || performance.now() - this.#touched < HANDS_OFF) return;
    if (!this.#box.contains(document.activeElement)) this.#setTabStop(button);
    const word = button.getBoundingClientRect(), box = this.#box.getBoundingClientRect();
    if (word.top < box.top || word.bottom > box.bottom) this.#box.scrollTop += word.top - box.top - box.height / 4;
  }

  #onKey(event) {
    const place = this.#places.get(event.target);
    if (!place || event.ctrlKey || event.metaKey || event.altKey) return;
    const all = [...this.#box.querySelectorAll("button.word")], at = all.indexOf(event.target);
    const indexOf = (button) => this.#places.get(button).sentence.index;
    const before = all.findLast((each) => indexOf(each) < place.sentence.index);
    const targets = {
      ArrowRight: all[at + 1],
      ArrowLeft: all[at - 1],
      ArrowDown: all.find((each) => indexOf(each) > place.sentence.index),
      ArrowUp: before?.parentElement.querySelector("button.word"),
      Home: all[0],
      End: all.at(-1),
    };
    if (event.key === " ") this.listener.onPlay(place.sentence, place.word.start);
    else if (event.key in targets) targets[event.key]?.focus();
    else return;
    this.#touched = event.key === " " ? -Infinity : performance.now();
    event.preventDefault();
  }
}
