// The grammar's rules and states, as Bison reported them.
"use strict";

/**
 * A symbol is its name. Terminals and nonterminals may share one, so rules keep numbers.
 * @typedef {{left: string, right: number[]}} Rule
 * @typedef {{rule: number, dot: number, lookaheads: number[]}} Item
 * @typedef {{symbol: number, kind: string, number: number, hasLost: boolean}} Action  the symbol is
 *     -1 for the default
 * @typedef {{rule: number, token: number, outcome: string, weaker: number, stronger: number,
 *            associativity: string}} Resolution
 * @typedef {{items: Item[], actions: Action[], resolutions: Resolution[], sources: number[]}} State
 *     `sources` are the states that lead to it
 * @typedef {[[number, number, number[]][], [number, string, number, number][],
 *            [number, number, string, number, number, string][]]} StateData
 */

const ERROR_TOKEN = 1;

class Automaton {
  /** @param {Data} data */
  constructor(data) {
    this.names = data.symbols;
    this.terminalCount = data.terminalCount;
    /** @type {Rule[]} */
    this.rules = data.rules.map(([left, right]) => ({ left: this.names[left], right }));
    /** @type {State[]} */
    this.states = data.states.map(([items, actions, resolutions]) => ({
      items: items.map(([rule, dot, lookaheads]) => ({ rule, dot, lookaheads })),
      actions: actions.map(([symbol, kind, number, lost]) => ({
        symbol,
        kind,
        number,
        hasLost: lost === 1,
      })),
      resolutions: resolutions.map(([rule, token, outcome, weaker, stronger, associativity]) => ({
        rule,
        token,
        outcome,
        weaker,
        stronger,
        associativity,
      })),
      sources: [],
    }));
    this.states.forEach((state, number) => {
      for (const action of state.actions.filter(leadsOn))
        this.states[action.number].sources.push(number);
    });
  }

  /** @param {number} rule */
  ruleText(rule) {
    const { left, right } = this.rules[rule];
    return `${left} → ${right.map((symbol) => this.names[symbol]).join(" ") || "ε"}`;
  }

  /**
   * The action that a state takes on a token, if it has one.
   * @param {number} state
   * @param {number} token
   */
  actionOn(state, token) {
    return this.states[state].actions.find(
      (action) => !action.hasLost && (action.symbol === token || action.symbol < 0),
    );
  }
}

/** @param {Action} action */
function leadsOn(action) {
  return action.kind === "shift" || action.kind === "goto";
}
