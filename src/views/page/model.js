// The program and its parse, from the data that page.c writes.
"use strict";

/**
 * A span is the line and column of its start, then of its end; all 0 if it has no place.
 * @typedef {[number, number, number, number]} Span
 * @typedef {object} Data
 * @property {string} source
 * @property {string} file
 * @property {string} language
 * @property {boolean} isTranslated  it is one of our languages, so it may have a tree and C
 * @property {string[]} symbols
 * @property {number} terminalCount
 * @property {[number, number[]][]} rules
 * @property {StateData[]} states  items, actions, and conflicts that precedence settled
 * @property {Scanning|null} scanning
 * @property {[number, Span][]} tokens  symbol
 * @property {[string, number, number, number, number][]} moves  action, token, whether that has
 *     been read, rule, next state
 * @property {[number, number, string, string, string, string, Span][]} nodes  the syntax tree in
 *     preorder: depth, whether it is a statement, role, kind, text, type
 * @property {string} c
 * @property {[number, number, Span][]} origins  the first line of some C, the line after its last,
 *     and the statement that it comes from
 * @property {{diagnostics: {file: string, severity: string, line: number, column: number, message: string}[]}} messages
 *
 * @typedef {{symbol: number, kind: string, line: number, start: number, end: number, text: string, step: number,
 *            isDiscarded: boolean}} Token  `step` shifts or discards it
 * @typedef {{symbol: string, state: number, below: Entry|null, children: Entry[], first: number,
 *            end: number, step: number, isLeaf: boolean}} Entry  it covers tokens first..end-1
 * @typedef {{action: string, token: number, hasLookahead: boolean, rule: number, target: number,
 *            top: Entry, isRecovering: boolean}} Step  `top` is the stack before the move
 */

/**
 * The stack, from the bottom up.
 * @param {Entry} top
 * @param {number} most
 */
function entriesOf(top, most) {
  const entries = [];
  for (let entry = top; entry.below !== null && entries.length < most; entry = entry.below)
    entries.push(entry);
  return entries.reverse();
}

class Model {
  /** @param {Data} data */
  constructor(data) {
    this.data = data;
    this.automaton = new Automaton(data);
    // Columns count characters, which a JavaScript string does not.
    this.lines = data.source
      .replace(/\n$/, "")
      .split("\n")
      .map((line) => Array.from(line));
    /** @type {Token[]} */
    this.tokens = data.tokens.map(([symbol, [line, start, endLine, endColumn]]) => {
      const characters = this.lines[line - 1] || [];
      const end = endLine === line ? endColumn - 1 : characters.length;
      const text = characters.slice(start - 1, end).join("");
      return {
        symbol,
        kind: data.symbols[symbol],
        line: line - 1,
        start: start - 1,
        end,
        text,
        step: data.moves.length - 1,
        isDiscarded: false,
      };
    });
    /** @type {Step[]} */
    this.steps = [];
    this.replay();
  }

  replay() {
    /** @type {Entry} */
    let top = {
      symbol: "",
      state: 0,
      below: null,
      children: [],
      first: 0,
      end: 0,
      step: 0,
      isLeaf: false,
    };
    let quietShifts = 0; // Bison reports no new error until it has shifted three tokens
    for (const [action, token, hasLookahead, rule, target] of this.data.moves) {
      const step = {
        action,
        token,
        hasLookahead: hasLookahead === 1,
        rule,
        target,
        top,
        isRecovering: quietShifts > 0,
      };
      top = this.play(step, this.steps.length);
      quietShifts = action === "shift-error" ? 3 : quietShifts - Number(action === "shift");
      this.steps.push(step);
    }
  }

  /**
   * Gives the stack after the step.
   * @param {Step} step
   * @param {number} index
   * @returns {Entry}
   */
  play(step, index) {
    const { action, token, top } = step;
    const entry = {
      symbol: "error",
      state: step.target,
      below: top,
      children: [],
      first: token,
      end: token,
      step: index,
      isLeaf: false,
    };
    if (action === "shift" || action === "discard")
      Object.assign(this.tokens[token], { step: index, isDiscarded: action === "discard" });
    if (action === "shift")
      return { ...entry, symbol: this.tokens[token].kind, end: token + 1, isLeaf: true };
    if (action === "reduce") {
      const children = this.handle(step);
      const [first = entry] = children;
      if (step.target < 0 && first.below !== null) return first.below; // its action said YYERROR
      return {
        ...entry,
        symbol: this.automaton.rules[step.rule].left,
        below: first.below,
        children,
        first: first.first,
      };
    }
    return action === "shift-error"
      ? entry
      : action === "pop" && top.below !== null
        ? top.below
        : top;
  }

  /**
   * The reduction that an unsettled conflict passed over at this step, if any.
   * @param {Step} step
   */
  rivalOf(step) {
    const { symbol } = this.tokens[step.token];
    return step.hasLookahead && (step.action === "shift" || step.action === "reduce")
      ? this.automaton.states[step.top.state].actions.find(
          (action) => action.hasLost && action.symbol === symbol,
        )
      : undefined;
  }

  /**
   * The entries that the step takes off the stack.
   * @param {Step} step
   */
  handle(step) {
    return entriesOf(
      step.top,
      step.action === "reduce"
        ? this.automaton.rules[step.rule].right.length
        : Number(step.action === "pop"),
    );
  }

  /**
   * The start of the source text that an entry covers.
   * @param {Entry} entry
   * @param {number} length
   */
  excerpt(entry, length) {
    const words = this.tokens
      .slice(entry.first, Math.min(entry.end, entry.first + length))
      .map(
        (token, at, all) =>
          (at > 0 && (all[at - 1].line !== token.line || all[at - 1].end < token.start)
            ? " "
            : "") + token.text,
      );
    return shorten(words.join(""), length);
  }
}
