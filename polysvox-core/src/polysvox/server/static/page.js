// Joins the parts of the page.

import { colour, loadChoices } from "./choices.js";
import { askCorrection } from "./chooser.js";
import { Corrections } from "./corrections.js";
import { $, tell, tellFailure } from "./dom.js";
import { acceptFiles, save, saveSound } from "./files.js";
import { drawPitch } from "./pitch.js";
import { Player } from "./player.js";
import { Reading } from "./reading.js";
import { Words } from "./words.js";

const SMALLEST_TREE = 0.75; // a tree that would have to shrink further scrolls
const NEAR_THE_END = 300; // pixels from which more sentences are found
const corrections = new Corrections();
const inText = (sentence, word) => ({ start: sentence.start + word.start, end: sentence.start + word.end });
let reading = null;
let follow = () => {};

const words = new Words({
  isCorrected: (sentence, word) => corrections.within(inText(sentence, word)).length > 0,
  onPlay: (sentence, position) => player.play(reading, sentence.index, { position }),
  onChoose: correct,
});
const player = new Player({
  onClip: showClip,
  onTime: (seconds) => follow(seconds),
  onEnd(hasSounded) {
    follow(Infinity);
    if (!hasSounded) tell(`There is nothing to say. Type some words. ${unspokenNote()}`);
  },
});

function unspokenNote() {
  const texts = [...reading.unspoken];
  const listed = texts.slice(0, 10).join(", ") + (texts.length > 10 ? ", …" : "");
  return texts.length ? `No loaded language can say: ${listed}. Write it another way.` : "";
}

async function speak() {
  if (!$("text").value.trim()) {
    tell("Type a text, or drop a file on the page.");
    return $("text").focus();
  }
  tell("Working…");
  await loadChoices();
  reading?.close();
  words.clear();
  for (const id of ["pitch", "tree"]) $(id).replaceChildren();
  follow = () => {};
  $("result").hidden = true;
  reading = new Reading($("text").value, corrections, showSentence);
  $("lexicon").hidden = !corrections.placed.length;
  await player.play(reading, 0);
}

function showSentence(sentence) {
  const isFirst = $("result").hidden;
  $("result").hidden = $("download").hidden = false;
  $("more").hidden = reading.isWhole;
  words.show(sentence);
  if (isFirst) $("words").scrollIntoView({ block: "nearest" });
}

function showClip(sentence, { timings, seconds }, analysis) {
  const moveCursor = drawPitch($("pitch"), timings, seconds, colour);
  const tree = new DOMParser().parseFromString(analysis.tree, "image/svg+xml").documentElement;
  $("tree").replaceChildren(tree);
  tree.style.minWidth = `${SMALLEST_TREE * tree.getAttribute("width")}px`;
  if ($("status").textContent !== unspokenNote()) tell(unspokenNote());
  follow = (now) => {
    words.light(sentence, timings.words.find(({ begin, finish }) => begin <= now && now < finish));
    moveCursor(Math.min(now, seconds));
  };
}

async function correct(sentence, word) {
  const [earlier] = corrections.within(inText(sentence, word));
  const span = earlier ?? inText(sentence, word), own = reading;
  player.pause();
  const fix = await askCorrection(earlier?.word ?? word.text, earlier ?? word.morphs[0]);
  words.focus(sentence, word);
  if (fix === undefined || own !== reading) return;
  const apply = (correction) => {
    corrections.set(span, correction);
    $("lexicon").hidden = !corrections.placed.length;
    own.forget(sentence);
    return own.speech(sentence).analysis;
  };
  apply(fix).catch((error) => error.isRefusal && apply(earlier)).catch(() => {});
  player.play(reading, sentence.index, { alone: true });
}

function changeSound() {
  const wasPlaying = player.isPlaying;
  player.stop();
  reading?.forget();
  if (wasPlaying) player.resume();
}

const findMore = () => reading.sentence(reading.sentences.length).catch(tellFailure);

$("form").onsubmit = (event) => {
  event.preventDefault();
  speak().catch(tellFailure);
};
document.onkeydown = (event) => {
  if ($("chooser").open) return;
  if (event.key === "Escape") player.pause();
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    $("form").requestSubmit();
  }
};
$("pause").onclick = () => (player.isPlaying ? player.pause() : player.resume());
$("voice").onchange = $("speed").onchange = changeSound;
$("base").onchange = $("variety").onchange = () => reading && $("form").requestSubmit();
$("more").onclick = findMore;
$("words").onscroll = ({ target: box }) => {
  if (box.scrollHeight - box.scrollTop - box.clientHeight < NEAR_THE_END) findMore();
};
$("download").onclick = () => saveSound(reading).catch(tellFailure);
$("lexicon").onclick = () => {
  save("words.tsv", [corrections.toLexicon()]);
  tell("Saved words.tsv. Give it to polysvox with --lexicon words.tsv.");
};
acceptFiles((text) => {
  $("text").value = text;
  $("form").requestSubmit();
});
loadChoices().catch(tellFailure);
