// Puts the page together.
"use strict";

/** @param {Data} data */
function describeProgram(data) {
  document.title = `${data.file} · pcat2c`;
  byId("file").textContent = data.file;
  byId("language").textContent = `${data.language}, parsed by Bison`;
  byId("messages").hidden = data.messages.diagnostics.length === 0;
  byId("messages").append(
    ...data.messages.diagnostics.map(({ severity, line, column, message }) =>
      element(
        "p",
        severity === "error" ? "error" : "shift",
        `${line}:${column}: `,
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
  byId("smaller").onclick = () => (root.style.fontSize = `${Math.max(9, rootFontSize() - 1.5)}px`);
  byId("larger").onclick = () => (root.style.fontSize = `${Math.min(40, rootFontSize() + 1.5)}px`);
}

/** @param {Model} model */
function setUpViews(model) {
  const stepper = new Stepper(model);
  const translation = new TranslationView(model);
  for (const chosen of ["parser", "translation"]) {
    byId(`show-${chosen}`).onclick = () => {
      for (const view of ["parser", "translation"]) {
        byId(view).hidden = view !== chosen;
        byId(`show-${view}`).setAttribute("aria-pressed", String(view === chosen));
      }
      stepper.jump(stepper.index);
      translation.move(0);
    };
  }
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "1" || event.key === "2")
      byId(event.key === "1" ? "show-parser" : "show-translation").click();
    else if ((byId("parser").hidden ? translation : stepper).press(event)) event.preventDefault();
  });
  stepper.draw();
}

const model = new Model(JSON.parse(byId("data").textContent || ""));
describeProgram(model.data);
setUpAppearance();
setUpViews(model);
