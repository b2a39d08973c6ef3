// The first view: moving through the parser's steps.
"use strict";

class Stepper {
  /** @param {Model} model */
  constructor(model) {
    this.model = model;
    this.index = 0;
    this.timer = 0;
    this.linkTimer = 0;
    this.handleStart = 0;
    /** @type {Set<number>} */
    this.unfolded = new Set();
    this.scrubber = /** @type {HTMLInputElement} */ (byId("scrubber"));
    this.scrubber.max = String(model.steps.length - 1);
    this.source = new SourcePane(
      byId("source"),
      model,
      (token) => this.tokenClass(token),
      (token) =>
        token >= model.steps[this.index].token
          ? ""
          : token > this.handleStart
            ? "handle"
            : "consumed",
    );
    this.listen();
  }

  listen() {
    const { steps, tokens } = this.model;
    /** @type {Record<string, (step: Step) => boolean>} */
    const searches = {
      "next-precedence": (step) => resolutionOf(this.model, step) !== undefined,
      "next-conflict": (step) => this.model.rivalOf(step) !== undefined,
      "next-error": (step) => step.action === "error" && !step.isRecovering,
    };
    for (const [id, isWanted] of Object.entries(searches)) {
      byId(id).toggleAttribute("disabled", !steps.some(isWanted));
      byId(id).onclick = () => {
        const found = steps.findIndex((step, index) => index > this.index && isWanted(step));
        this.jump(found >= 0 ? found : steps.findIndex(isWanted));
      };
    }
    byId("first").onclick = () => this.jump(0);
    byId("back").onclick = () => this.jump(this.index - 1);
    byId("play").onclick = () => this.setPlaying(this.timer === 0);
    byId("forward").onclick = () => this.jump(this.index + 1);
    byId("last").onclick = () => this.jump(steps.length - 1);
    this.scrubber.oninput = () => this.jump(Number(this.scrubber.value));
    byId("source").onclick = (event) =>
      pointedAt(event, "token") >= 0 && this.jump(tokens[pointedAt(event, "token")].step);
    byId("forest").onclick = (event) => this.clickNode(event);
    window.addEventListener("hashchange", () => this.followLink());
    new ResizeObserver(() => this.draw()).observe(byId("parser"));
  }

  /** @param {MouseEvent} event */
  clickNode(event) {
    const step = pointedAt(event, "step");
    if (/** @type {Element} */ (event.target).closest(".fold") !== null) {
      this.setPlaying(false);
      this.unfolded.add(step);
      this.draw();
    } else if (step >= 0) {
      this.jump(step);
    }
  }

  followLink() {
    this.jump(Number(/^#step=(\d+)$/.exec(location.hash)?.[1] || 1) - 1);
  }

  // Browsers limit how often the address may change, so it waits for a pause.
  updateLink() {
    clearTimeout(this.linkTimer);
    this.linkTimer = window.setTimeout(
      () => history.replaceState(null, "", `#step=${this.index + 1}`),
      150,
    );
  }

  /**
   * Returns whether the key means something here.
   * @param {KeyboardEvent} event
   */
  press(event) {
    /** @type {Record<string, string>} */
    const buttons = {
      ArrowLeft: "back",
      ArrowRight: "forward",
      PageUp: "back",
      PageDown: "forward",
      Home: "first",
      End: "last",
      " ": "play",
      p: "next-precedence",
      c: "next-conflict",
      e: "next-error",
    };
    const button = buttons[event.key] || buttons[event.key.toLowerCase()];
    const { tokens, steps } = this.model;
    const next = steps[this.index].token;
    if (event.shiftKey && button === "back") this.jump(next === 0 ? 0 : tokens[next - 1].step);
    else if (event.shiftKey && button === "forward")
      this.jump(
        tokens[Math.min(next + Number(tokens[next].step <= this.index), tokens.length - 1)].step,
      );
    else if (button !== undefined) byId(button).click();
    return button !== undefined;
  }

  /** @param {number} index */
  jump(index) {
    this.setPlaying(false);
    this.unfolded.clear();
    this.index = Math.max(0, Math.min(index, this.model.steps.length - 1));
    this.draw();
  }

  /** @param {boolean} isPlaying */
  setPlaying(isPlaying) {
    clearTimeout(this.timer);
    this.timer = 0;
    byId("play").textContent = isPlaying ? "Pause" : "Play";
    if (!isPlaying) return;
    const last = this.model.steps.length - 1;
    this.index = this.index === last ? 0 : this.index + 1;
    this.draw();
    const pause = Number(/** @type {HTMLSelectElement} */ (byId("speed")).value);
    this.timer = window.setTimeout(() => this.setPlaying(this.index < last), pause);
  }

  /** @param {number} token */
  tokenClass(token) {
    const step = this.model.steps[this.index];
    if (token >= step.token)
      return token > step.token ? "" : step.hasLookahead ? "lookahead" : "next";
    return (
      (token >= this.handleStart ? "handle" : "consumed") +
      (this.model.tokens[token].isDiscarded ? " discarded" : "")
    );
  }

  /** @param {number} by */
  move(by) {
    this.jump(this.index + by);
  }

  draw() {
    const { model, index } = this;
    const step = model.steps[index];
    const [first] = model.handle(step);
    this.handleStart = first === undefined ? step.token : first.first;
    this.scrubber.value = String(index);
    byId("parser").className =
      model.rivalOf(step) === undefined ? step.action : `${step.action} conflict`;
    byId("count").textContent = `step ${index + 1} of ${model.steps.length}`;
    byId("action").textContent =
      step.action[0].toUpperCase() + step.action.slice(1).replace("-", " ");
    byId("reason").replaceChildren(...explain(model, step));
    this.source.reveal(step.token);
    drawStack(model, step);
    drawState(model, step);
    drawForest(model, step, this.unfolded);
    this.updateLink();
  }
}
