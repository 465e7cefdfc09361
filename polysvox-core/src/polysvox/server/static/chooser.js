// The dialog in which a word is corrected.

import { colour, offered } from "./choices.js";
import { $, element } from "./dom.js";

const dialog = $("chooser");
let hasBeenPressed = false;

// The second click of a double click on a word lands on the dialog, and must not count.
dialog.addEventListener("mousedown", (event) => {
  hasBeenPressed ||= event.detail < 2;
  if (!hasBeenPressed) event.preventDefault();
});
dialog.addEventListener("click", (event) => {
  if (event.detail > 1 && !hasBeenPressed) event.preventDefault();
});

// Resolves to a language and a pronunciation, to null for Automatic, or to undefined for Cancel.
export function askCorrection(text, { language, pronunciation = "" }) {
  const radios = Object.entries(offered.languages).map(([value, name]) => {
    const radio = Object.assign(element("input", ""), { type: "radio", name: "language", value });
    radio.checked = value === language;
    return element("label", colour(value), radio, ` ${name}`);
  });
  const chosen = () => dialog.querySelector("input:checked");
  $("question").textContent = `Read “${text}” as`;
  $("languages").replaceChildren(...radios);
  $("pronunciation").value = pronunciation;
  dialog.returnValue = "";
  hasBeenPressed = false;
  dialog.showModal();
  chosen().focus();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      const apply = { language: chosen().value, pronunciation: $("pronunciation").value.trim() };
      resolve({ apply, automatic: null }[dialog.returnValue]);
    };
  });
}
