import { drawPitch } from "./pitch.js";

const COLOURS = 6;
const SMALLEST_TREE = 0.75; // a tree that would have to shrink further scrolls
const $ = (id) => document.getElementById(id);
const player = $("player");

// What is on display. Corrections belong to this text, whatever has been typed since.
let shown = { text: null, corrections: [], reading: null };
let timedWords = [];
let moveCursor = () => {};
let request = null;
let frame = 0;

function element(name, className, ...children) {
  const made = Object.assign(document.createElement(name), { className });
  made.append(...children);
  return made;
}

// Keeps the number of code points, so that offsets stay true.
function escapeXml(text) {
  return text
    .replace(/[\x00-\x1f\ufffe\uffff]/g, " ")
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function toSsml(text, paragraphs, corrections) {
  const characters = Array.from(text);
  let done = 0;
  const upTo = (end) => escapeXml(characters.slice(done, (done = end)).join(""));
  let ssml = "";
  for (const paragraph of paragraphs) {
    ssml += `${upTo(paragraph.start)}<p>`;
    for (const { start, end, language } of corrections) {
      if (start >= done && end <= paragraph.end) {
        ssml += `${upTo(start)}<lang xml:lang="${language}">${upTo(end)}</lang>`;
      }
    }
    ssml += `${upTo(paragraph.end)}</p>`;
  }
  return `<speak>${ssml}</speak>`;
}

async function fetchReading(text, corrections, signal) {
  const ssml = corrections.length > 0;
  const input = ssml ? toSsml(text, shown.reading.paragraphs, corrections) : text;
  const headers = { "Content-Type": "application/json" };
  if ($("key").value) headers.Authorization = `Bearer ${$("key").value}`;
  const body = JSON.stringify({ input, ssml });
  const response = await fetch("v1/page", { method: "POST", headers, body, signal });
  if (response.status === 401) {
    $("key-field").hidden = false;
    $("key").focus();
    throw new Error("this server needs its API key");
  }
  if (response.status >= 500) throw new Error("the server failed");
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error.message);
  return answer;
}

async function speak(text, corrections, focusAt) {
  request?.abort();
  const { signal } = (request = new AbortController());
  $("status").textContent = "Working…";
  try {
    shown = { text, corrections, reading: await fetchReading(text, corrections, signal) };
  } catch (error) {
    if (!signal.aborted) $("status").textContent = `Not spoken: ${error.message}.`;
    return;
  }
  show(shown.reading);
  timedWords.find(({ word }) => word.end > focusAt)?.button.focus();
  // Where a browser forbids this, the player's own button is left.
  player.play().catch(() => {});
}

const colour = (language) => `colour-${shown.reading.found.indexOf(language) % COLOURS}`;
const overlap = (one, other) => one.start < other.end && other.start < one.end;

function show(reading) {
  $("result").hidden = player.hidden = $("download").hidden = false;
  timedWords = [];
  $("words").replaceChildren(
    ...reading.paragraphs.map(({ words }) => element("div", "paragraph", ...words.map(showWord))),
  );
  moveCursor = drawPitch($("pitch"), reading.timings, reading.seconds, colour);
  const tree = new DOMParser().parseFromString(reading.tree, "image/svg+xml").documentElement;
  $("tree").replaceChildren(tree);
  tree.style.minWidth = `${SMALLEST_TREE * tree.getAttribute("width")}px`;

  URL.revokeObjectURL(player.src);
  const bytes = Uint8Array.from(atob(reading.wav), (character) => character.charCodeAt(0));
  player.src = $("download").href = URL.createObjectURL(new Blob([bytes], { type: "audio/wav" }));
  const unspoken = reading.paragraphs.flatMap((paragraph) => paragraph.unspoken);
  $("status").textContent = unspoken.length ? `No loaded language can say: ${unspoken.join(", ")}.` : "";
}

function showWord(word) {
  if (!word.ipa) {
    return element("span", "word", element("span", "morph", element("span", "letters", word.text)));
  }
  const morphs = word.morphs.map(({ text, language, ipa }) =>
    element(
      "span",
      `morph ${colour(language)}`,
      element("span", "letters", text),
      element("span", "code", language),
      element("span", "ipa", ipa),
    ),
  );
  const button = element("button", "word", ...morphs);
  const names = new Set(word.morphs.map(({ language }) => shown.reading.loaded[language]));
  button.setAttribute("aria-label", `${word.text}: ${[...names].join(" and ")}`);
  button.setAttribute("aria-haspopup", "dialog");
  button.title = `[${word.ipa}]`;
  button.classList.toggle("corrected", shown.corrections.some((each) => overlap(each, word)));
  button.onclick = () => askLanguage(word);
  const timing = shown.reading.timings.words.find((each) => overlap(each, word));
  timedWords.push({ word, button, timing });
  return button;
}

function askLanguage(word) {
  const correct = (language) => {
    const corrections = shown.corrections.filter((each) => !overlap(each, word));
    if (language) corrections.push({ start: word.start, end: word.end, language });
    speak(shown.text, corrections.sort((one, other) => one.start - other.start), word.start);
  };
  const choice = (name, onclick) => Object.assign(element("button", "", name), { onclick });
  const loaded = Object.entries(shown.reading.loaded);
  $("question").textContent = `Read “${word.text}” as`;
  $("choices").replaceChildren(
    ...loaded.map(([code, name]) => choice(name, () => correct(code))),
    choice("Automatic", () => correct(null)),
    choice("Cancel", null),
  );
  $("chooser").showModal();
}

function follow() {
  const now = player.currentTime;
  for (const { button, timing } of timedWords) {
    button.classList.toggle("lit", Boolean(timing && timing.begin <= now && now < timing.finish));
  }
  moveCursor(now);
  cancelAnimationFrame(frame);
  if (!player.paused) frame = requestAnimationFrame(follow);
}

player.onplay = player.ontimeupdate = follow;
$("form").onsubmit = (event) => {
  event.preventDefault();
  const text = $("text").value;
  speak(text, text === shown.text ? shown.corrections : []);
};
$("text").onkeydown = (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) $("form").requestSubmit();
};
