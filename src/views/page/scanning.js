// The third view: each match of the scanner, and the rules that lost it.
"use strict";

/**
 * As --emit=scanner gives them.
 * @typedef {{rule_line: number|null, pattern: string|null}} ScannerRule
 * @typedef {ScannerRule & {line: number, column: number, lexeme: string, kind: string|null,
 *           condition: string, rivals: (ScannerRule & {length: number, lost_by: string})[]}} Match
 * @typedef {{matches: Match[], findings: {message: string}[]}} Scanning
 */

class ScannerView {
  /** @param {Scanning} scanning */
  constructor(scanning) {
    this.matches = scanning.matches;
    this.index = 0;
    this.rows = new Rows(byId("matches"), this.matches.length, (row) => this.makeRow(row));
    byId("matches").onclick = (event) =>
      pointedAt(event, "row") >= 0 && this.move(pointedAt(event, "row") - this.index);
    byId("findings").append(
      ...scanning.findings.map(({ message }) => element("p", "notice", message)),
    );
  }

  /** @param {number} row */
  makeRow(row) {
    const { line, column, lexeme, kind, rivals } = this.matches[row];
    return element(
      "div",
      row === this.index ? "lit" : kind === null ? "quiet" : "",
      element("span", "cell quiet", ` ${line}:${column}`),
      element("span", "cell wide", shorten(JSON.stringify(lexeme), 16)),
      element("span", "cell wide terminal", kind || ""),
      element(
        "span",
        "quiet",
        rivals.some((rival) => rival.lost_by === "order") ? "won by order" : "",
      ),
    );
  }

  /** @param {number} by */
  move(by) {
    this.index = Math.max(0, Math.min(this.index + by, this.matches.length - 1));
    const match = this.matches[this.index];
    if (match === undefined) return;
    this.rows.reveal(this.index);
    const outcome = match.kind === null ? say`gives no token` : say`gives ${match.kind}`;
    const winner =
      match.pattern === null
        ? say`In ${match.condition}, no rule matches this.`
        : say`In ${match.condition}, line ${Number(match.rule_line)} wins with ${match.pattern}, and ${outcome}.`;
    byId("contest").replaceChildren(
      element("p", "chosen", ...winner),
      ...match.rivals.map(({ rule_line, pattern, length, lost_by }) => {
        const why =
          lost_by === "order" ? say`matches as much, but comes later` : say`matches only ${length}`;
        return element("p", "", ...say`Line ${Number(rule_line)}, ${pattern || ""}, ${why}.`);
      }),
    );
  }

  /**
   * Returns whether the key means something here.
   * @param {KeyboardEvent} event
   */
  press(event) {
    if (direction(event) !== 0) this.move(direction(event));
    return direction(event) !== 0;
  }
}
