// The stack, the lookahead, and the items and actions of the state on top.
"use strict";

const MOST_STACK_ENTRIES = 60;

const MOST_NEIGHBOURS = 12;

/**
 * @param {Model} model
 * @param {number} symbol
 */
function symbolElement(model, symbol) {
  const { names, terminalCount } = model.automaton;
  return element("span", symbol < terminalCount ? "terminal" : "", names[symbol]);
}

/**
 * Recovery follows no action, except to shift `error`.
 * @param {Model} model
 * @param {Step} step
 */
function takenAction(model, step) {
  const token = step.action === "shift-error" ? ERROR_TOKEN : model.tokens[step.token].symbol;
  const action = model.automaton.actionOn(step.top.state, token);
  return action !== undefined && step.action.startsWith(action.kind) ? action : undefined;
}

/**
 * "chosen" if the step follows the item, and "rival" if a conflict went against it.
 * @param {Model} model
 * @param {Step} step
 * @param {Item} item
 */
function partPlayed(model, step, item) {
  const { right } = model.automaton.rules[item.rule];
  const action = takenAction(model, step);
  const resolution = resolutionOf(model, step);
  if (item.dot < right.length) {
    if (action?.kind === "shift" && right[item.dot] === action.symbol) return "chosen";
    if (right[item.dot] === resolution?.token) return "rival";
  } else {
    if (action?.kind === "accept" || (step.action === "reduce" && item.rule === step.rule))
      return "chosen";
    if (item.rule === resolution?.rule || item.rule === model.rivalOf(step)?.number) return "rival";
  }
  // Items with the dot at the start are only there because another item leads to them.
  return item.dot === 0 ? "quiet" : "";
}

/**
 * @param {Model} model
 * @param {Step} step
 * @param {Item} item
 */
function itemElement(model, step, item) {
  const { left, right } = model.automaton.rules[item.rule];
  const parts = right.map((symbol) => symbolElement(model, symbol));
  parts.splice(item.dot, 0, element("span", "dot", "•"));
  const row = element(
    "p",
    partPlayed(model, step, item),
    `${left} →`,
    ...parts.flatMap((part) => [" ", part]),
  );
  // The token at hand comes first, as the list is cut to one line.
  const next = step.hasLookahead ? model.tokens[step.token].symbol : -1;
  const names = [...item.lookaheads]
    .sort((a, b) => Number(b === next) - Number(a === next))
    .map((symbol) => model.automaton.names[symbol]);
  if (names.length > 0) {
    row.append(element("span", "lookaheads", `on ${names.join(" ")}`));
    row.title = `Lookaheads: ${names.join(" ")}`;
  }
  return row;
}

/**
 * @param {Model} model
 * @param {Step} step
 * @param {Action} action
 */
function actionElement(model, step, action) {
  const deed =
    action.kind === "reduce"
      ? `${action.hasLost ? "or " : ""}reduce to ${model.automaton.rules[action.number].left}`
      : leadsOn(action)
        ? `${action.kind === "shift" ? "shift" : "go"} to ${action.number}`
        : action.kind;
  const cue =
    action.symbol < 0 ? element("i", "", "by default") : symbolElement(model, action.symbol);
  const part =
    action === takenAction(model, step) ? "chosen" : action === model.rivalOf(step) ? "rival" : "";
  return element("p", part, cue, " ", element("b", "", deed));
}

/**
 * Where there is a rival, it and the chosen row come first, so that both are in view.
 * @param {HTMLElement} pane
 * @param {HTMLElement[]} rows
 */
function fillAndReveal(pane, rows) {
  const chosen = rows.find((row) => row.className === "chosen");
  const rival = rows.find((row) => row.className === "rival");
  const first = rival === undefined ? [] : chosen === undefined ? [rival] : [chosen, rival];
  pane.replaceChildren(...first, ...rows.filter((row) => !first.includes(row)));
  pane.scrollTop =
    chosen === undefined || rival !== undefined
      ? 0
      : chosen.offsetTop + chosen.offsetHeight - pane.clientHeight * 0.8;
}

/**
 * @param {number[]} states
 * @param {number|undefined} chosen  it comes first
 */
function neighbours(states, chosen) {
  const ordered = [...states].sort((a, b) => Number(b === chosen) - Number(a === chosen));
  const shown = ordered
    .slice(0, MOST_NEIGHBOURS)
    .flatMap((state) => [element("span", state === chosen ? "chosen" : "", String(state)), " "]);
  return [...shown, states.length === 0 ? "none" : states.length > MOST_NEIGHBOURS ? "…" : ""];
}

/**
 * @param {Model} model
 * @param {Step} step
 */
function drawState(model, step) {
  const state = model.automaton.states[step.top.state];
  const targets = state.actions.filter(leadsOn).map((action) => action.number);
  byId("state-title").textContent = `State ${step.top.state}`;
  byId("sources").replaceChildren("from ", ...neighbours(state.sources, step.top.below?.state));
  byId("targets").replaceChildren(
    "to ",
    ...neighbours(targets, step.action.startsWith("shift") ? step.target : undefined),
  );
  fillAndReveal(
    byId("items"),
    state.items.map((item) => itemElement(model, step, item)),
  );
  fillAndReveal(
    byId("actions"),
    state.actions.map((action) => actionElement(model, step, action)),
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
