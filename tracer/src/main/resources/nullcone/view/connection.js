// Talks to the server. Its status arrives as server-sent events, and changes go back as posts.

import { toast } from "./dom.js";

/** The server takes no longer step than this. */
const LARGEST_STEP = 5;

const queue = [];
let sending = false;
let source = null;
let status = null;
let postedVersion = 0;
let listener = null;

/** Starts the stream of statuses. The listener has the methods opened, closed and changed. */
export function connect(newListener = listener) {
  listener = newListener;
  if (source) return;
  source = new EventSource("events");
  source.onopen = () => {
    postedVersion = 0;
    listener.opened();
  };
  source.onerror = () => listener.closed();
  source.onmessage = (event) => {
    status = JSON.parse(event.data);
    listener.changed(status);
  };
}

/** Ends the stream, after which the server does no work for this page. */
export function disconnect() {
  source?.close();
  source = null;
}

/** Whether the latest status includes everything that this page has asked for. */
export const isCurrent = () => status !== null && !sending && status.version >= postedVersion;

/** Posts a message, and returns the answer, or null if there is none. */
export async function ask(address, message) {
  try {
    const response = await fetch(address, { method: "POST", body: JSON.stringify(message) });
    if (response.ok) return await response.json();
    toast(await response.text());
  } catch {
    // The stream of statuses fails too, and the page reports that.
  }
  return null;
}

/** Queues a change. One post is under way at a time, and those that wait behind it are merged. */
export function send(address, message = {}) {
  const last = queue.at(-1);
  if (last?.address !== address) {
    queue.push({ address, message });
  } else if (address === "move") {
    for (const [key, step] of Object.entries(message)) last.message[key] = sum(last.message[key], step);
  } else {
    Object.assign(last.message, message);
  }
  if (!sending) drain();
}

function sum(before, step) {
  if (Array.isArray(step)) return step.map((part, i) => sum(before?.[i], part));
  return Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, (before ?? 0) + step));
}

async function drain() {
  sending = true;
  if (status) listener.changed(status);
  while (queue.length > 0) {
    const { address, message } = queue.shift();
    postedVersion = (await ask(address, message))?.version ?? postedVersion;
  }
  sending = false;
  if (status) listener.changed(status);
}
