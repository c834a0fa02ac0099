// Lists the bounces of one pixel's ray, in words and as blades.

import { ask } from "./connection.js";
import { byId, capitalized, counted, element, setText } from "./dom.js";

/** Longer headings for the server's one-word names. */
const HEADINGS = { pair: "Point pair", tangent: "Tangent plane", hit: "Hit point" };

let latest = 0;
let tracedCamera = null;

/** Traces the pixel at a place in the picture, and returns whether it is now listed. */
export async function inspect(place, camera) {
  const request = ++latest;
  const answer = await ask("trace", { place });
  if (!answer || request !== latest) return false;
  const { pixel, total, bounces } = answer;
  tracedCamera = camera;
  Object.assign(byId("marker").style, { left: `${100 * place[0]}%`, top: `${100 * place[1]}%` });
  byId("marker").hidden = false;
  setText("ray-title", `Pixel ${pixel.join(", ")}`);
  setText("ray-summary", summary(total, bounces.length));
  byId("bounces").replaceChildren(...bounces.map(describe));
  return true;
}

/** Hides the marker once the camera has moved, since its pixel then shows something else. */
export function followCamera(camera) {
  if (camera !== tracedCamera) byId("marker").hidden = true;
}

function summary(total, listed) {
  if (total === 0) return "The ray through this pixel meets nothing.";
  const rest = listed < total ? ` The first ${listed} are listed.` : "";
  return `The ray through its centre leads to ${counted(total, "hit")}.${rest}`;
}

function describe({ depth, rows }, index) {
  const kind = depth === 1 ? "camera ray" : `depth ${depth}`;
  const details = element(
    "details",
    "",
    element("summary", "", `Hit ${index + 1}`, element("span", "", kind)),
    element("dl", "", ...rows.flatMap(describeRow)),
  );
  details.open = index === 0;
  return details;
}

function describeRow({ name, words, blade }) {
  const [word, ...formula] = name.split(" ");
  return [
    element("dt", "", HEADINGS[word] ?? capitalized(word), element("span", "formula", typeset(formula.join(" ")))),
    element("dd", "words", ...keepingVectorsWhole(typeset(capitalized(words)))),
    ...(blade ? [element("dd", "blade", ...blade.split(/ (?=[+-] )/).map(term))] : []),
  ];
}

function keepingVectorsWhole(text) {
  return text.split(/(\[[^\]]*\])/).map((part) => (part.startsWith("[") ? element("span", "", part) : part));
}

/** Replaces the ASCII that a terminal gets by the paper's own signs. */
function typeset(text) {
  return text
    .replaceAll("^2", "²")
    .replaceAll("^", "∧")
    .replace(/\.(?!\d)/g, "·")
    .replace(/(?<![a-z])-(?=[\d ])/g, "−");
}

/** One term such as "- 0.5 e124", with the indices of its basis blade as a subscript. */
function term(text) {
  const [, factor, indices] = text.match(/^(.*) e(\d+)$/) ?? [];
  if (!indices) return element("span", "", typeset(text));
  return element("span", "", `${typeset(factor)} `, element("i", "", "e"), element("sub", "", indices));
}
