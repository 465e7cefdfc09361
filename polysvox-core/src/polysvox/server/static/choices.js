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
  const voices = offered.offers.filter(({ voice, base }) => voice && !base);
  const bases = offered.offers.filter(({ voice, base }) => base && !voice);
  $("voice").append(new Option("Default", ""), ...voices.map(({ id }) => new Option(id, id)));
  $("base").append(new Option("Detect", ""), ...bases.map(({ id, name }) => new Option(name, id)));
}

export const chosenVoice = () => [$("voice").value, $("base").value].filter(Boolean).join("/") || "auto";
export const chosenSpeed = () => Number($("speed").value);

// By the server's order of languages, so the same in every text.
export const colour = (code) => `colour-${Object.keys(offered.languages).indexOf(code) % COLOURS}`;
