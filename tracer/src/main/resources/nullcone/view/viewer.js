// Puts the page together, and keeps it in step with the server's status.

import { connect, disconnect, isCurrent, send } from "./connection.js";
import { byId, capitalized, counted, element, setText, toast } from "./dom.js";
import { followCamera, inspect } from "./inspector.js";
import { listenToKeys } from "./keyboard.js";
import { listenToPanel, showReadouts, showSettings, showTab } from "./panel.js";
import { fitFrame, Layer, roomInPixels, showLegend } from "./picture.js";
import { listenToPointers } from "./pointer.js";

const DISCONNECTED = {
  title: "The viewer has stopped",
  message: "Run nullcone view again, and open the address that it prints.",
};

const picture = new Layer(byId("picture"), "picture.png", showProgress);
const heat = new Layer(byId("heat"), "heat.png", showProgress);
let status = null;
let connected = false;

function show(latest) {
  status = latest;
  const { scene, settings, snapshot } = status;
  document.title = `${scene.name} – Nullcone`;
  setText("name", scene.name);
  setText("contents", contents(scene));
  // An older status would pull a control back from where the user has just put it.
  if (isCurrent()) showSettings(status);
  showReadouts(status);
  fitFrame(settings);
  followCamera(status.command);
  if (snapshot) picture.show(snapshot.id);
  if (snapshot?.heat) heat.show(snapshot.heat.id);
  showLegend(settings.heatMap && snapshot?.heat);
  showProgress();
}

function contents({ atoms, triangles, objects, frames }) {
  const parts = [
    objects > 0 && counted(objects, "object"),
    atoms > 0 && counted(atoms, "atom"),
    triangles > 0 && counted(triangles, "triangle"),
    frames > 1 && counted(frames, "frame"),
  ];
  return parts.filter(Boolean).join(" · ");
}

function state() {
  const { snapshot, version, loading } = status;
  if (!connected) return "disconnected";
  if (loading) return "loading";
  if (!isCurrent() || snapshot?.version !== version || snapshot.samples === 0) return "preview";
  const drawn = picture.id === snapshot.id && (!snapshot.heat || heat.id === snapshot.heat.id);
  return snapshot.converged && drawn ? "converged" : "refining";
}

function showProgress() {
  showProblem(connected ? status?.problem : DISCONNECTED);
  if (!status) return;
  const { settings, snapshot, version } = status;
  const now = state();
  const samples = snapshot?.version === version ? snapshot.samples : 0;
  document.body.dataset.state = now;
  setText("state", capitalized(now));
  setText("sampled", `${samples} / ${counted(settings.targetSamples, "sample")}`);
  setText("speed", snapshot ? `${rate(snapshot.raysPerSecond)} rays/s` : "");
  setText("size", `${settings.width} × ${settings.height}`);
  byId("progress").style.width = `${(100 * samples) / settings.targetSamples}%`;
  byId("progress").setAttribute("aria-valuenow", samples);
  byId("progress").setAttribute("aria-valuemax", settings.targetSamples);
  byId("heat").hidden = !(settings.heatMap && snapshot?.heat && heat.id > 0);
  byId("save").disabled = picture.canvas.width !== settings.width || !picture.file;
  // A browser allows a server only six connections, so a hidden page gives up its own when done.
  if (document.hidden && now === "converged") disconnect();
}

const rate = (value) => (value >= 1e6 ? `${(value / 1e6).toFixed(1)} M` : `${Math.round(value / 1e3)} k`);

function showProblem(problem) {
  byId("problem").hidden = !problem;
  if (!problem) return;
  setText("problem-title", problem.title);
  setText("problem-message", problem.message);
  byId("problem-source").hidden = !problem.excerpt;
  setText("problem-line", String(problem.line ?? ""));
  setText("problem-excerpt", problem.excerpt?.trim() ?? "");
}

async function pick(place) {
  if (await inspect(place, status?.command)) showTab(byId("ray-tab"));
}

async function copy(text, done) {
  if (!text) return;
  try {
    await navigator.clipboard.writeText(text);
    toast(done);
  } catch {
    prompt("The browser would not copy this. Copy it by hand:", text);
  }
}

function save() {
  const link = element("a");
  link.href = URL.createObjectURL(picture.file);
  link.download = `${status.scene.stem}.png`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  if (state() !== "converged") toast("Saved the picture as it is now. It has not converged yet.");
}

/** Pages share one view, and the one that is in use decides its size. */
function claimSize() {
  if (connected && !document.hidden) send("viewport", roomInPixels());
}

listenToPanel();
listenToPointers(pick);
listenToKeys(pick);
byId("copy-camera").addEventListener("click", () => copy(status?.camera, "Copied the camera as YAML"));
byId("copy-command").addEventListener("click", () => copy(status?.command, "Copied the render command"));
byId("save").addEventListener("click", save);
new ResizeObserver(() => {
  if (status) fitFrame(status.settings);
  claimSize();
}).observe(byId("room"));
addEventListener("focus", claimSize);
addEventListener("pagehide", disconnect);
addEventListener("pageshow", () => connect());
document.addEventListener("visibilitychange", () => {
  if (document.hidden) return showProgress();
  connect();
  claimSize();
});
connect({
  changed: show,
  opened() {
    connected = true;
    // This may be a new run of the viewer, whose pictures are numbered from the start.
    picture.id = heat.id = 0;
    claimSize();
  },
  closed() {
    connected = false;
    showProgress();
  },
});
