// Moves the camera for as long as keys are held.

import { send } from "./connection.js";
import { byId } from "./dom.js";

/** What each key does in one second. Letters go by their place on the keyboard, not their label. */
const RATES = {
  ArrowLeft: { orbit: [-1.4, 0] },
  ArrowRight: { orbit: [1.4, 0] },
  ArrowUp: { orbit: [0, -1.4] },
  ArrowDown: { orbit: [0, 1.4] },
  KeyW: { fly: [0, 0, 0.6] },
  KeyS: { fly: [0, 0, -0.6] },
  KeyA: { fly: [-0.4, 0, 0] },
  KeyD: { fly: [0.4, 0, 0] },
  KeyE: { fly: [0, -0.4, 0] },
  KeyQ: { fly: [0, 0.4, 0] },
  KeyJ: { turn: [-0.7, 0] },
  KeyL: { turn: [0.7, 0] },
  KeyI: { turn: [0, -0.7] },
  KeyK: { turn: [0, 0.7] },
  KeyU: { roll: -1 },
  KeyO: { roll: 1 },
  "+": { zoom: 1.2 },
  "=": { zoom: 1.2 },
  "-": { zoom: -1.2 },
};

const SHIFT_FACTOR = 3;

/** The shortest tap of a key moves as far as holding it for this long. */
const TAP_SECONDS = 0.04;

/** After a stall, the camera does not jump by more than this. */
const LONGEST_SECONDS = 0.1;

const CENTER = [0.5, 0.5];
const held = new Map();
let fast = false;
let lastTick = null;

/** Starts to listen. Enter calls onPick with the centre of the picture. */
export function listenToKeys(onPick) {
  const actions = {
    Enter: () => onPick(CENTER),
    KeyC: () => send("center", { place: CENTER }),
    KeyR: () => send("reset"),
  };
  addEventListener("keydown", (event) => {
    fast = event.shiftKey;
    if (event.ctrlKey || event.metaKey || event.altKey) return held.clear();
    if (belongsToControl(event)) return;
    const rates = RATES[event.key] ?? RATES[event.code];
    const action = actions[event.key] ?? actions[event.code];
    if (!rates && !action) return;
    event.preventDefault();
    if (event.repeat) return;
    if (rates) hold(event.code, rates);
    else action();
  });
  addEventListener("keyup", (event) => {
    fast = event.shiftKey;
    held.delete(event.code);
  });
  addEventListener("blur", () => held.clear());
}

/** A focused control keeps its arrows and Enter, and one that takes text keeps every key. */
function belongsToControl({ target, key }) {
  if (target === document.body || target === byId("viewport")) return false;
  return key.length > 1 || target.matches("select, input[type=text]");
}

function hold(code, rates) {
  held.set(code, rates);
  move(rates, TAP_SECONDS);
  if (lastTick === null) {
    lastTick = performance.now();
    requestAnimationFrame(tick);
  }
}

function tick() {
  const now = performance.now();
  const seconds = Math.min(LONGEST_SECONDS, (now - lastTick) / 1000);
  held.forEach((rates) => move(rates, seconds));
  lastTick = held.size > 0 ? now : null;
  if (held.size > 0) requestAnimationFrame(tick);
}

function move(rates, seconds) {
  const time = seconds * (fast ? SHIFT_FACTOR : 1);
  const [[kind, rate]] = Object.entries(rates);
  send("move", { [kind]: Array.isArray(rate) ? rate.map((part) => part * time) : rate * time });
}
