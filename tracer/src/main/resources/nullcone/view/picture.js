// Shows the latest picture and heat map, and fits them into the viewport.

import { byId, setText } from "./dom.js";

/** Denser screens get no more pixels than this for each CSS pixel, to keep the picture quick. */
const DENSEST = 2;

/** A canvas that follows one of the server's pictures, and skips those it is too slow for. */
export class Layer {
  /** The PNG file that is on the canvas, and its number. */
  file = null;
  id = 0;
  #wanted = 0;
  #busy = false;

  constructor(canvas, address, onDrawn) {
    Object.assign(this, { canvas, address, onDrawn });
  }

  async show(id) {
    this.#wanted = id;
    if (this.#busy) return;
    this.#busy = true;
    try {
      while (this.id < this.#wanted) await this.#fetchLatest();
    } catch {
      // The server has gone or has dropped this picture. Its next status says which.
    } finally {
      this.#busy = false;
    }
  }

  async #fetchLatest() {
    const response = await fetch(this.address);
    const file = await response.blob();
    const bitmap = await createImageBitmap(file);
    this.canvas.width = bitmap.width;
    this.canvas.height = bitmap.height;
    this.canvas.style.height = `${100 * response.headers.get("Picture-Cover")}%`;
    this.canvas.getContext("2d").drawImage(bitmap, 0, 0);
    bitmap.close();
    this.file = file;
    this.id = Number(response.headers.get("Picture-Id"));
    this.onDrawn();
  }
}

/** The pixels that there is room for. */
export function roomInPixels() {
  const density = Math.min(DENSEST, devicePixelRatio);
  const { clientWidth, clientHeight } = byId("room");
  return {
    width: Math.max(1, Math.round(clientWidth * density)),
    height: Math.max(1, Math.round(clientHeight * density)),
  };
}

/** Centres the frame on whole pixels, at the largest size that keeps the picture's shape. */
export function fitFrame({ width, height, fill, fixedSize, transparent }) {
  byId("viewport").classList.toggle("fills", fill && !fixedSize);
  byId("frame").classList.toggle("transparent", transparent);
  const { clientWidth, clientHeight } = byId("room");
  const scale = Math.min(clientWidth / width, clientHeight / height);
  const [across, down] = [Math.round(scale * width), Math.round(scale * height)];
  Object.assign(byId("frame").style, {
    left: `${Math.floor((clientWidth - across) / 2)}px`,
    top: `${Math.floor((clientHeight - down) / 2)}px`,
    width: `${across}px`,
    height: `${down}px`,
  });
}

/** Shows the heat map's scale, or hides it if there is no heat map. */
export function showLegend(heat) {
  byId("legend").hidden = !heat;
  if (!heat) return;
  byId("ramp").style.background = `linear-gradient(to right, ${heat.ramp.join(", ")})`;
  setText("least", Math.round(heat.least).toLocaleString("en"));
  setText("most", Math.round(heat.most).toLocaleString("en"));
}
