// The side panel's tabs and settings.

import { send } from "./connection.js";
import { byId, capitalized, element, setText } from "./dom.js";

const SAMPLE_COUNTS = ["1", "4", "16", "64", "256", "1024", "4096"];

/** Labels for the colourings whose names are abbreviations. */
const LABELS = { bfactor: "B-factor", plddt: "pLDDT", resid: "Residue number", structure: "Secondary structure" };

/** The entry of the colouring menu that asks for a column's name. */
const COLUMN = " ";

const tabs = [...document.querySelectorAll("[role=tab]")];
let choosingColumn = false;

export function showTab(chosen) {
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
}

export function listenToPanel() {
  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => showTab(tab));
    tab.addEventListener("keydown", ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (!step) return;
      const next = tabs.at((index + step) % tabs.length);
      showTab(next);
      next.focus();
    });
  });
  const on = (id, type, action) => byId(id).addEventListener(type, ({ target }) => action(target));
  on("shading", "change", ({ value }) => send("settings", { shading: value }));
  on("exposure", "input", ({ valueAsNumber }) => send("settings", { exposure: valueAsNumber }));
  on("samples", "change", ({ value }) => send("settings", { samples: value ? Number(value) : null }));
  on("denoise", "change", ({ checked }) => send("settings", { denoise: checked }));
  on("frame-number", "input", ({ valueAsNumber }) => send("settings", { frame: valueAsNumber }));
  on("style", "change", ({ value }) => send("settings", { style: value || null }));
  on("color-by", "change", ({ value }) => chooseColoring(value));
  on("column", "change", ({ value }) => send("settings", { "color-by": value.trim() || null }));
  on("fill", "change", ({ checked }) => send("viewport", { fill: checked }));
  on("heat-map", "change", ({ checked }) => send("viewport", { heatMap: checked }));
  on("reset", "click", () => send("reset"));
}

function chooseColoring(value) {
  choosingColumn = value === COLUMN;
  byId("column-row").hidden = !choosingColumn;
  if (!choosingColumn) send("settings", { "color-by": value || null });
}

/** Sets every control from the server's status. */
export function showSettings({ scene, settings }) {
  for (const radio of document.getElementsByName("shading")) radio.checked = radio.value === settings.shading;
  const isLight = !["normals", "depth"].includes(settings.shading);
  const exposure = byId("exposure");
  exposure.max = Math.max(exposure.max, Math.ceil(Math.abs(settings.exposure)));
  exposure.min = -exposure.max;
  exposure.value = settings.exposure;
  exposure.disabled = byId("denoise").disabled = !isLight;
  byId("denoise").checked = settings.denoise;
  const counts = [...new Set([...SAMPLE_COUNTS, settings.samples ?? "1"])]
    .sort((one, other) => one - other)
    .map((count) => [count, `${count} per pixel`]);
  fillMenu("samples", [["", "As the scene asks"], ...counts], settings.samples ?? "");
  byId("samples").disabled = settings.shading === "depth";
  byId("fill").checked = settings.fill && !settings.fixedSize;
  byId("fill").disabled = settings.fixedSize;
  byId("heat-map").checked = settings.heatMap;
  byId("animation").hidden = scene.frames <= 1 && settings.frame === 1;
  byId("frame-number").max = Math.max(scene.frames, settings.frame);
  byId("frame-number").value = settings.frame;
  showAtomSettings(scene, settings);
}

function showAtomSettings({ styles, colorings }, settings) {
  byId("atoms").hidden = styles.length === 0;
  if (styles.length === 0) return;
  const entry = (name) => [name, LABELS[name] ?? capitalized(name)];
  const usual = ["", "The file's default"];
  fillMenu("style", [usual, ...styles.map(entry)], settings.style ?? "");
  const entries = [usual, ...colorings.map(entry), [COLUMN, "A column…"]];
  fillMenu("color-by", entries, choosingColumn ? COLUMN : (settings["color-by"] ?? ""));
}

/** Shows what changes while a control or the camera is being dragged. */
export function showReadouts({ scene, camera }) {
  const stops = byId("exposure").valueAsNumber;
  setText("exposure-value", `${stops > 0 ? "+" : stops < 0 ? "−" : ""}${Math.abs(stops).toFixed(1)} EV`);
  setText("frame-value", `${byId("frame-number").value} / ${scene.frames}`);
  setText("camera", readable(camera));
  byId("warnings").hidden = scene.warnings.length === 0;
  if (byId("warning-list").textContent !== scene.warnings.join("")) {
    byId("warning-list").replaceChildren(...scene.warnings.map((warning) => element("li", "", warning)));
  }
}

/** The camera's YAML with one key on each line, and with its numbers shortened to fit. */
function readable(yaml) {
  return yaml
    .replace(/^camera: \{|\}$/g, "")
    .replace(/, (?=[a-z])/g, "\n")
    .replace(/\d+\.\d+/g, (number) => Number(Number(number).toPrecision(5)));
}

/** Fills a menu with [value, label] entries. A value from the command line is added if it is new. */
function fillMenu(id, entries, value) {
  const menu = byId(id);
  const all = entries.some(([known]) => known === value) ? entries : [...entries, [value, value]];
  // Replacing the options would close the menu if it is open.
  if (all.length !== menu.length || all.some(([known], i) => known !== menu[i].value)) {
    menu.replaceChildren(...all.map(([known, label]) => new Option(label, known)));
  }
  if (menu.value !== value) menu.value = value;
}
