// The stack, the lookahead, and the items and actions of the state on top.
"use strict";

const MOST_STACK_ENTRIES = 60;

/** @param {string} symbol */
function symbolElement(symbol) {
  return element("span", plainName(symbol) === symbol ? "" : "terminal", plainName(symbol));
}

/**
 * Recovery follows no action, except to shift `error`.
 * @param {Model} model
 * @param {Step} step
 */
function takenAction(model, step) {
  const state = model.automaton.states[step.top.state];
  const action = actionOn(
    state,
    step.action === "shift-error" ? "error" : model.tokens[step.token].kind,
  );
  return action !== undefined && step.action.startsWith(action.kind) ? action : undefined;
}

/**
 * @param {Model} model
 * @param {Step} step
 * @param {Item} item
 */
function itemElement(model, step, item) {
  const { left, right } = model.automaton.rules[item.rule];
  const action = takenAction(model, step);
  const isChosen =
    item.dot < right.length
      ? action !== undefined && action.kind === "shift" && right[item.dot] === action.symbol
      : step.action === "accept" || (step.action === "reduce" && item.rule === step.rule);
  const parts = right.map(symbolElement);
  parts.splice(item.dot, 0, element("span", "dot", "•"));
  const resolution = resolutionOf(model, step);
  const hasLost =
    resolution !== undefined &&
    (item.dot < right.length
      ? right[item.dot] === resolution.token
      : item.rule === resolution.rule);
  // Items with the dot at the start are only there because another item leads to them.
  return element(
    "p",
    isChosen ? "chosen" : hasLost ? "rival" : item.dot === 0 ? "quiet" : "",
    `${left} →`,
    ...parts.flatMap((part) => [" ", part]),
  );
}

/**
 * @param {Model} model
 * @param {Action} action
 * @param {boolean} isChosen
 */
function actionElement(model, action, isChosen) {
  const deed =
    action.kind === "reduce"
      ? `reduce to ${model.automaton.rules[action.number].left}`
      : action.kind === "shift"
        ? `shift, to state ${action.number}`
        : action.kind === "go to"
          ? `go to state ${action.number}`
          : action.kind;
  const cue =
    action.symbol === "$default" ? element("i", "", "by default") : symbolElement(action.symbol);
  return element("p", isChosen ? "chosen" : "", cue, " ", element("b", "", deed));
}

/**
 * @param {HTMLElement} pane
 * @param {HTMLElement[]} rows
 */
function fillAndReveal(pane, rows) {
  pane.replaceChildren(...rows);
  const chosen = rows.find((row) => row.className === "chosen");
  pane.scrollTop = chosen === undefined ? 0 : chosen.offsetTop - pane.clientHeight * 0.6;
}

/**
 * @param {Model} model
 * @param {Step} step
 */
function drawState(model, step) {
  const state = model.automaton.states[step.top.state];
  const action = takenAction(model, step);
  byId("state-title").textContent = `State ${step.top.state}`;
  fillAndReveal(
    byId("items"),
    state.items.map((item) => itemElement(model, step, item)),
  );
  fillAndReveal(
    byId("actions"),
    state.actions.map((each) => actionElement(model, each, each === action)),
  );
}

/**
 * @param {Model} model
 * @param {Step} step
 */
function drawStack(model, step) {
  const handle = model.handle(step);
  const entries = entriesOf(step.top, MOST_STACK_ENTRIES);
  const bottom =
    entries.length < MOST_STACK_ENTRIES
      ? element("span", "entry", "\u200b", element("sub", "", "0"))
      : "…";
  byId("stack").replaceChildren(
    bottom,
    ...entries.map((entry) =>
      element(
        "span",
        `entry ${handle.includes(entry) ? "chosen" : ""} ${entry.isLeaf ? "terminal" : ""}`,
        entry.symbol,
        element("sub", "", String(entry.state)),
      ),
    ),
  );
  const token = model.tokens[step.token];
  const text =
    token.text === token.kind || token.text === ""
      ? token.kind
      : `${token.kind} ${shorten(token.text, 16)}`;
  byId("lookahead").replaceChildren(
    element("span", "quiet", "lookahead "),
    step.hasLookahead
      ? element("span", "entry lookahead", text)
      : element("span", "entry quiet", "not read"),
  );
  byId("stack").scrollLeft = byId("stack").scrollWidth;
}
