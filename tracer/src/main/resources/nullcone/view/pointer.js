// Turns the mouse, the pen and fingers into camera moves and clicks.

import { send } from "./connection.js";
import { byId } from "./dom.js";

/** A press that moves less than this many pixels is a click. */
const CLICK_SLOP = { mouse: 3, pen: 6, touch: 10 };
const DOUBLE_CLICK_MILLIS = 350;
const DOUBLE_CLICK_SLOP = 24;

/** Radians for a drag across the picture's height. */
const ORBIT_RATE = Math.PI;
const TURN_RATE = 1.2;

/** The zoom for one pixel, line and page of scrolling. */
const WHEEL_RATES = [0.0015, 0.05, 0.5];

const viewport = byId("viewport");
const pointers = new Map();
let dragged = false;
let lastClick = null;

const gap = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

/** Starts to listen. A single click calls onPick with its place, in fractions of the picture. */
export function listenToPointers(onPick) {
  viewport.addEventListener("pointerdown", press);
  viewport.addEventListener("pointermove", drag);
  viewport.addEventListener("pointerup", (event) => release(event, onPick));
  viewport.addEventListener("pointercancel", (event) => release(event, null));
  viewport.addEventListener("contextmenu", (event) => event.preventDefault());
  viewport.addEventListener("wheel", scroll, { passive: false });
}

function press(event) {
  viewport.setPointerCapture(event.pointerId);
  dragged = pointers.size > 0;
  pointers.set(event.pointerId, { x: event.clientX, y: event.clientY, button: event.button });
}

function drag(event) {
  const before = pointers.get(event.pointerId);
  if (!before) return;
  const now = { ...before, x: event.clientX, y: event.clientY };
  if (!dragged && gap(before, now) < (CLICK_SLOP[event.pointerType] ?? CLICK_SLOP.mouse)) return;
  dragged = true;
  viewport.classList.add("dragging");
  pointers.set(event.pointerId, now);
  const height = Math.max(1, byId("frame").clientHeight);
  const step = (rate) => [(rate * (now.x - before.x)) / height, (rate * (now.y - before.y)) / height];
  const other = [...pointers.values()].find((pointer) => pointer !== now);
  if (other) {
    const spread = Math.max(1, gap(now, other)) / Math.max(1, gap(before, other));
    send("move", { pan: step(1 / pointers.size), zoom: Math.log(spread) });
  } else if (now.button !== 0 || event.shiftKey) {
    send("move", { pan: step(1) });
  } else if (event.altKey) {
    send("move", { turn: step(-TURN_RATE) });
  } else {
    send("move", { orbit: step(ORBIT_RATE) });
  }
}

function release(event, onPick) {
  const pointer = pointers.get(event.pointerId);
  pointers.delete(event.pointerId);
  viewport.classList.remove("dragging");
  if (!onPick || dragged || pointer?.button !== 0) return;
  const box = byId("frame").getBoundingClientRect();
  const place = [(pointer.x - box.left) / box.width, (pointer.y - box.top) / box.height];
  if (!place.every((part) => part >= 0 && part < 1)) return;
  // Browsers send no double-click for touch, so two clicks are recognised here.
  if (lastClick && event.timeStamp - lastClick.time < DOUBLE_CLICK_MILLIS && gap(lastClick, pointer) < DOUBLE_CLICK_SLOP) {
    clearTimeout(lastClick.timer);
    lastClick = null;
    send("center", { place });
  } else {
    lastClick = { ...pointer, time: event.timeStamp, timer: setTimeout(onPick, DOUBLE_CLICK_MILLIS, place) };
  }
}

function scroll(event) {
  event.preventDefault();
  // A pinch on a touchpad arrives as very small scrolls with Ctrl held.
  const rate = WHEEL_RATES[event.deltaMode] * (event.ctrlKey ? 6 : 1);
  send("move", { zoom: Math.max(-1, Math.min(1, -rate * event.deltaY)) });
}
