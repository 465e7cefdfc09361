// Draws the F0 contour over the words.

const HEIGHT = 130, LEFT = 54, TOP = 10, BOTTOM = 24, LEAST_PIXELS_A_SECOND = 170;

function shape(parent, name, attributes, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.textContent = text;
  return parent.appendChild(made);
}

// Returns a function that moves the cursor to a time.
export function drawPitch(box, { pitch, words, phones }, seconds, colour) {
  box.replaceChildren();
  if (!pitch.length) return () => {};
  const width = Math.max(box.clientWidth, LEFT + seconds * LEAST_PIXELS_A_SECOND);
  const low = Math.floor(pitch.reduce((m, p) => Math.min(m, p.hertz), Infinity) / 20) * 20;
  const high = Math.floor(pitch.reduce((m, p) => Math.max(m, p.hertz), 0) / 20) * 20 + 20;
  const x = (time) => LEFT + (time / seconds) * (width - LEFT);
  const y = (hertz) => TOP + ((high - hertz) / (high - low)) * (HEIGHT - TOP - BOTTOM);
  const svg = shape(box, "svg", {
    width, height: HEIGHT, role: "img", "aria-label": `F0 between ${low} and ${high} hertz`,
  });
  const upright = (at) => ({ x1: at, x2: at, y1: TOP, y2: y(low) });

  for (const hertz of [low, (low + high) / 2, high]) {
    shape(svg, "line", { x1: LEFT, x2: width, y1: y(hertz), y2: y(hertz) });
    shape(svg, "text", { x: 0, y: y(hertz) + 4 }, `${hertz} Hz`);
  }
  for (const word of words) {
    shape(svg, "line", upright(x(word.begin)));
    const middle = x((word.begin + word.finish) / 2);
    shape(svg, "text", { x: middle, y: HEIGHT - 6, "text-anchor": "middle" }, word.text);
  }
  // A stroke for each phone leaves the pauses empty and shows the languages.
  let next = 0;
  const hertzAt = (time) => {
    while (next < pitch.length - 1 && pitch[next].begin < time) next++;
    const before = pitch[Math.max(next - 1, 0)], after = pitch[next];
    const share = Math.min(1, (time - before.begin) / (after.begin - before.begin || Infinity));
    return before.hertz + Math.max(0, share) * (after.hertz - before.hertz);
  };
  for (const { begin, finish, language } of phones) {
    const times = [0, 0.25, 0.5, 0.75, 1].map((share) => begin + share * (finish - begin));
    const points = times.map((time) => `${x(time)},${y(hertzAt(time))}`).join(" ");
    shape(svg, "polyline", { points, class: colour(language) });
  }
  const cursor = shape(svg, "line", { id: "cursor", ...upright(0), transform: `translate(${LEFT})` });
  return (time) => {
    cursor.setAttribute("transform", `translate(${x(time)})`);
    const shown = x(time) - box.scrollLeft;
    if (shown < 0 || shown > box.clientWidth) box.scrollLeft = x(time) - LEFT;
  };
}
