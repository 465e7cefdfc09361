// What all parts of the page share.

export const $ = (id) => document.getElementById(id);
export const overlap = (one, other) => one.start < other.end && other.start < one.end;

export function element(name, className, ...children) {
  const made = Object.assign(document.createElement(name), { className });
  made.append(...children);
  return made;
}

export function tell(message) {
  $("status").textContent = message;
}

export function tellFailure(error) {
  if (error.name !== "AbortError") tell(error.message);
}
