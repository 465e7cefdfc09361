// The user's corrections. Each has a place in the text that was last spoken, counted in code points.

import { overlap } from "./dom.js";

const REACH = 60; // characters on either side, whose words tell one occurrence from another
const LETTER = /[\p{L}\p{N}\p{M}]/u;
const wordsOf = (characters) => characters.join("").toLowerCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];

function surroundings(characters, { start, end }) {
  const before = wordsOf(characters.slice(Math.max(0, start - REACH), start)).reverse();
  return [before, wordsOf(characters.slice(end, end + REACH))];
}

// From 0 to 1: how much of the old surroundings is still there. Near words count most.
function likeness(old, now) {
  let kept = 0, all = 0;
  old.forEach((words, side) => words.forEach((word, distance) => {
    all += 1 / (distance + 1);
    if (now[side].includes(word)) kept += 1 / (distance + 1);
  }));
  return all ? kept / all : Number(!now.flat().length);
}

function* occurrences(characters, word) {
  const sought = Array.from(word);
  const joins = (inside, outside) => LETTER.test(inside) && LETTER.test(outside ?? "");
  for (let start = -1; (start = characters.indexOf(sought[0], start + 1)) >= 0; ) {
    const end = start + sought.length;
    const isWhole = !joins(sought[0], characters[start - 1]) && !joins(sought.at(-1), characters[end]);
    if (isWhole && sought.every((each, index) => characters[start + index] === each)) yield { start, end };
  }
}

export class Corrections {
  #characters = [];
  #lost = []; // their words are gone, but may come back with an undo or a paste
  placed = [];

  within(span) {
    return this.placed.filter((each) => overlap(each, span));
  }

  // With no `fix`, the word is read automatically again.
  set({ start, end }, fix) {
    this.placed = this.placed.filter((each) => !overlap(each, { start, end }));
    if (!fix) return;
    const word = this.#characters.slice(start, end).join("");
    this.placed.push({ ...fix, start, end, word });
    this.placed.sort((one, other) => one.start - other.start);
  }

  // Takes each correction to its word in an edited text, if the word stands among its old neighbours.
  moveTo(characters) {
    const old = this.#characters;
    let same = 0;
    while (same < old.length && old[same] === characters[same]) same++;
    const all = [...this.placed.map((each) => ({ ...each, around: surroundings(old, each) })), ...this.#lost];
    this.#characters = characters;
    this.placed = [];
    this.#lost = [];
    for (const correction of all) {
      const expected = correction.start + (correction.end <= same ? 0 : characters.length - old.length);
      const [best] = [...occurrences(characters, correction.word)]
        .filter((span) => !this.within(span).length)
        .map((span) => ({ span, fit: likeness(correction.around, surroundings(characters, span)) }))
        .map((each) => ({ ...each, rank: each.fit + Number(each.span.start === expected) / 2 }))
        .filter(({ fit }) => fit > 0.3)
        .sort((one, other) => other.rank - one.rank);
      if (best) this.set(best.span, correction);
      else this.#lost.push(correction);
    }
  }

  // As a user lexicon, in which a word has one reading wherever it stands.
  toLexicon() {
    const quoted = (cell) => (/^#|"/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    const rows = this.placed.filter(({ sounds }) => sounds).map(({ word, sounds, language }) => {
      const written = word.replace(/\s+/g, " ");
      return [written, `${quoted(written)}\t/${sounds}/\t${language}\n`];
    });
    return ["# format 1\nword\tpronunciation\tlanguage\n", ...new Map(rows).values()].join("");
  }
}
