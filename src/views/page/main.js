// Puts the page together.
"use strict";

/** @param {Data} data */
function describeProgram(data) {
  document.title = `${data.file} · pcat2c`;
  byId("file").textContent = data.file;
  byId("language").textContent = `${data.language}, parsed by Bison`;
  byId("messages").hidden = data.messages.diagnostics.length === 0;
  byId("messages").append(
    ...data.messages.diagnostics.map(({ file, severity, line, column, message }) =>
      element(
        "p",
        severity === "error" ? "error" : "shift",
        (file === data.file ? "" : `${file}:`) + (line === null ? " " : `${line}:${column}: `),
        element("b", "", severity),
        `: ${message}`,
      ),
    ),
  );
}

function setUpAppearance() {
  const root = document.documentElement;
  const darkness = matchMedia("(prefers-color-scheme: dark)");
  darkness.onchange = () => root.classList.toggle("dark", darkness.matches);
  root.classList.toggle("dark", darkness.matches);
  byId("theme").onclick = () => root.classList.toggle("dark");
  /** @param {number} by */
  const resize = (by) => {
    if (by !== 0) root.style.fontSize = `${Math.max(9, Math.min(rootFontSize() + by, 40))}px`;
    // Large text leaves few lines, and those go to the source and the state first.
    root.classList.toggle("cramped", innerHeight < 44 * rootFontSize());
  };
  byId("smaller").onclick = () => resize(-1.5);
  byId("larger").onclick = () => resize(1.5);
  window.addEventListener("resize", () => resize(0));
  resize(0);
}

/**
 * A control that the keyboard has reached keeps the keys that work it.
 * @param {KeyboardEvent} event
 */
function belongsToControl(event) {
  const { target, key } = event;
  if (target instanceof HTMLButtonElement) return key === " " || key === "Enter";
  return target instanceof HTMLSelectElement && !key.startsWith("Page");
}

/** @param {Model} model */
function setUpViews(model) {
  const { isTranslated, scanning } = model.data;
  const stepper = new Stepper(model);
  /** @type {Record<string, Stepper|TranslationView|ScannerView|null>} */
  const views = {
    parser: stepper,
    translation: isTranslated ? new TranslationView(model) : null,
    scanner: scanning === null ? null : new ScannerView(scanning),
  };
  const names = Object.keys(views);
  let current = "parser";
  for (const chosen of names) {
    byId(`show-${chosen}`).hidden = views[chosen] === null;
    byId(`show-${chosen}`).onclick = () => {
      current = views[chosen] === null ? current : chosen;
      for (const name of names) {
        byId(name).hidden = name !== current;
        byId(`show-${name}`).setAttribute("aria-pressed", String(name === current));
      }
      stepper.setPlaying(false);
      views[current]?.move(0);
    };
  }
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || belongsToControl(event)) return;
    if (/^[123]$/.test(event.key)) byId(`show-${names[Number(event.key) - 1]}`).click();
    else if (views[current]?.press(event)) event.preventDefault();
  });
  // After a click with the mouse, Space should still play.
  document.addEventListener("click", (event) => {
    if (event.detail > 0 && document.activeElement instanceof HTMLButtonElement)
      document.activeElement.blur();
  });
  byId("speed").onchange = () => byId("speed").matches(":hover") && byId("speed").blur();
  stepper.followLink();
}

const model = new Model(JSON.parse(byId("data").textContent || ""));
describeProgram(model.data);
setUpAppearance();
setUpViews(model);
