// Reads the report that Bison wrote about the grammar when pcat2c was built.
"use strict";

/**
 * Symbols are spelled as in the report, where most tokens are in quotes.
 * @typedef {{left: string, right: string[]}} Rule
 * @typedef {{rule: number, dot: number}} Item
 * @typedef {{symbol: string, kind: string, number: number}} Action
 * @typedef {{rule: number, token: string, outcome: string, cause: string}} Resolution
 * @typedef {{items: Item[], actions: Action[], resolutions: Resolution[]}} State
 * @typedef {{rules: Rule[], states: State[]}} Automaton
 */

/** @param {string} text */
function splitSymbols(text) {
  return Array.from(text.match(/"(?:[^"\\]|\\.)*"|\S+/g) || []).filter((word) => word !== "%empty");
}

/**
 * As the tokens of a program are named.
 * @param {string} symbol
 */
function plainName(symbol) {
  if (symbol === "$end") return "end of file";
  return symbol.startsWith('"') ? symbol.slice(1, -1).replace(/\\(.)/g, "$1") : symbol;
}

const RULE_LINE = /^ +(\d+) +(?:(\S+):|\|) (.*?)(?: {2}\[.*\])?$/;
const ACTION_LINE = /^ +(\S.*?) {2,}(shift|reduce|go to|accept|error)\D*(\d*)/;
const RESOLUTION_LINE =
  /^ +Conflict between rule (\d+) and token (.+) resolved as (?:an )?(\w+) \((.*)\)\.$/;

/**
 * @param {string} text
 * @returns {Rule[]}
 */
function readRules(text) {
  const rules = [];
  let left = "";
  for (const line of text.slice(text.indexOf("Grammar\n")).split("\n")) {
    const match = RULE_LINE.exec(line);
    if (match !== null) {
      left = match[2] || left;
      rules[Number(match[1])] = { left, right: splitSymbols(match[3]) };
    }
  }
  return rules;
}

/**
 * @param {string} text
 * @returns {State}
 */
function readState(text) {
  /** @type {State} */
  const state = { items: [], actions: [], resolutions: [] };
  for (const line of text.split("\n")) {
    let match = null;
    if ((match = RULE_LINE.exec(line)) !== null)
      state.items.push({ rule: Number(match[1]), dot: splitSymbols(match[3]).indexOf(".") });
    else if ((match = RESOLUTION_LINE.exec(line)) !== null)
      state.resolutions.push({
        rule: Number(match[1]),
        token: match[2],
        outcome: match[3],
        cause: match[4],
      });
    else if ((match = ACTION_LINE.exec(line)) !== null)
      state.actions.push({ symbol: match[1], kind: match[2], number: Number(match[3]) });
  }
  return state;
}

/**
 * @param {string} report
 * @returns {Automaton}
 */
function readReport(report) {
  const [grammar, ...states] = report.split(/^State \d+\n/m);
  return { rules: readRules(grammar.split(/^Terminals,/m)[0]), states: states.map(readState) };
}

/**
 * The action that a state takes on a token, if it has one.
 * @param {State} state
 * @param {string} kind
 */
function actionOn(state, kind) {
  return (
    state.actions.find((action) => action.kind !== "go to" && plainName(action.symbol) === kind) ||
    state.actions.find((action) => action.symbol === "$default")
  );
}
