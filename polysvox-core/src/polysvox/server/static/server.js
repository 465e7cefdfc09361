// Calls the server. Each failure becomes an error whose message says what to do.

import { $ } from "./dom.js";

const UNREACHABLE = "The server does not answer. Check that polysvox serve is running, and try again.";
const TRIES_WHEN_BUSY = 4;

function askForKey(message) {
  $("key-field").hidden = false;
  $("key").focus();
  return new Error(message);
}

function authorization() {
  // A header holds bytes, and the server compares those of UTF-8.
  const key = String.fromCharCode(...new TextEncoder().encode($("key").value.trim()));
  return key ? { Authorization: `Bearer ${key}` } : {};
}

function unreachable(error) {
  throw error.name === "AbortError" ? error : new Error(UNREACHABLE);
}

async function call(route, body, signal, tries = TRIES_WHEN_BUSY) {
  const isFile = body instanceof Blob;
  const response = await fetch(`v1/page/${route}`, {
    method: body ? "POST" : "GET",
    headers: { "Content-Type": `application/${isFile ? "octet-stream" : "json"}`, ...authorization() },
    body: isFile ? body : JSON.stringify(body),
    signal,
  }).catch(unreachable);
  if (response.ok) return response;
  if (response.status === 401) {
    throw askForKey($("key").value ? "That API key is wrong. Check it, and press Enter."
      : "This server needs its API key. Type it, and press Enter.");
  }
  if (response.status === 429) {
    if (tries === 1) throw new Error("The server is busy. Try again in a moment.");
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return call(route, body, signal, tries - 1);
  }
  const cause = (await response.json().catch(() => null))?.error?.message;
  if (!cause) throw new Error(`The server failed (${response.status}). Its log tells why.`);
  throw Object.assign(new Error(`Refused: ${cause}. Change it, and try again.`), { isRefusal: true });
}

export async function ask(route, body, signal) {
  return (await call(route, body, signal)).json().catch(unreachable);
}

// Gives each object of an answer in JSON Lines as it arrives.
export async function* askLines(route, body, signal) {
  const reader = (await call(route, body, signal)).body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  for (let block; !(block = await reader.read().catch(unreachable)).done; ) {
    const lines = block.value.split("\n");
    lines[0] = pending + lines[0];
    pending = lines.pop();
    for (const line of lines) yield JSON.parse(line);
  }
}
