// The voices and languages that the server offers, and those that are chosen.

import { $ } from "./dom.js";
import { ask } from "./server.js";

const COLOURS = 6;
export let offered = null;

export async function loadChoices() {
  if (offered) return;
  const answer = await ask("choices");
  if (offered) return;
  offered = answer;
  const options = (names) => Object.entries(names).map(([tag, name]) => new Option(name, tag));
  $("voice").append(...offered.voices.map((voice) => new Option(voice, voice)));
  $("base").append(...options(offered.languages));
  $("variety").append(...options(offered.varieties));
}

export const chosenVoice = () => ({
  voice: [$("voice").value, $("base").value].filter(Boolean).join("/") || "auto",
  variety: $("variety").value,
});
export const chosenSpeed = () => Number($("speed").value);

// By the server's order of languages, so the same in every text.
export const colour = (code) => `colour-${Object.keys(offered.languages).indexOf(code) % COLOURS}`;
