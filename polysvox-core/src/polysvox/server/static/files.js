// Files that are dropped or opened, and those that are saved.

import { loadChoices, offered } from "./choices.js";
import { $, element, tell, tellFailure } from "./dom.js";
import { ask } from "./server.js";

const WAV_HEADER = 44, LARGEST_WAV = 2 ** 31;

export function acceptFiles(onText) {
  const open = async (files) => {
    if (files.length !== 1) throw new Error("Drop one file at a time.");
    const [file] = files;
    await loadChoices();
    if (file.size > offered.bytes) {
      throw new Error(`${file.name} is over ${offered.bytes / 1e6} MB. Read it with polysvox speak -i.`);
    }
    tell(`Opening ${file.name}…`);
    onText((await ask(`file?name=${encodeURIComponent(file.name)}`, file)).text);
  };
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  document.ondragover = (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  };
  document.ondragleave = () => document.body.classList.remove("dropping");
  document.ondrop = (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    open([...event.dataTransfer.files]).catch(tellFailure);
  };
  $("open").onclick = () => $("file").click();
  $("file").onchange = ({ target }) => {
    if (target.files.length) open([...target.files]).catch(tellFailure);
    target.value = "";
  };
}

export function save(name, parts) {
  const href = URL.createObjectURL(new Blob(parts));
  Object.assign(element("a", ""), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// The whole text, with its corrections, as one WAV file.
export async function saveSound(reading) {
  const wavs = [];
  let size = 0;
  for (let sentence, index = 0; (sentence = await reading.sentence(index)); index++) {
    tell(`Preparing the sound: ${Math.floor((100 * sentence.start) / reading.characters.length)}%`);
    for (const { wav } of await reading.speech(sentence).complete) {
      wavs.push(wav);
      size += wav.size - WAV_HEADER;
    }
    if (size > LARGEST_WAV) throw new Error("That is too long for one file. Use polysvox speak -i.");
  }
  if (!wavs.length) throw new Error("There is no sound to save. Type some words, and press Speak.");
  const header = new DataView(await wavs[0].slice(0, WAV_HEADER).arrayBuffer());
  header.setUint32(4, size + WAV_HEADER - 8, true);
  header.setUint32(WAV_HEADER - 4, size, true);
  save("speech.wav", [header, ...wavs.map((wav) => wav.slice(WAV_HEADER))]);
  tell("Saved speech.wav.");
}
