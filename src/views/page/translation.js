// The second view: source, syntax tree and C, with one statement lit in all three.
"use strict";

/**
 * @typedef {{node: number, end: number, start: number, finish: number, lines: number[]}} Statement
 *     its rows in the tree, its places in the source, and its lines of C
 */

/**
 * One number that orders places.
 * @param {number} line
 * @param {number} column
 */
function placeOf(line, column) {
  return line * 2 ** 24 + column;
}

class TranslationView {
  /** @param {Model} model */
  constructor(model) {
    const { nodes, c } = model.data;
    this.model = model;
    this.cLines = c.replace(/\n$/, "").split("\n");
    /** @type {Statement[]} In preorder, so the last that holds something is the innermost. */
    this.statements = [];
    /** @type {Statement|undefined} */
    this.lit = undefined;
    /** @type {Set<number>} */
    this.litLines = new Set();
    this.findStatements();

    this.source = new SourcePane(
      byId("source-again"),
      model,
      (token) => (this.holds(this.lit, token) ? "lit" : ""),
      (token) => (this.holds(this.lit, token - 1) && this.holds(this.lit, token) ? "lit" : ""),
    );
    this.tree = new Rows(byId("ast"), nodes.length, (row) => this.makeNode(row));
    this.c = new Rows(byId("c"), c === "" ? 0 : this.cLines.length, (row) =>
      element(
        "div",
        this.litLines.has(row) ? "lit" : "",
        element("span", "number", String(row + 1)),
        this.cLines[row],
      ),
    );
    if (nodes.length === 0)
      byId("ast").append(element("p", "notice", "A program with syntax errors has no tree."));
    if (c === "") byId("c").append(element("p", "notice", "A rejected program has no C."));
    byId("c-note").textContent = c === "" ? "" : "the runtime comes first, and the program last";
    this.listen();
  }

  findStatements() {
    const { nodes, origins } = this.model.data;
    nodes.forEach(([depth, isStatement, , , , , span], node) => {
      let end = node + 1;
      while (isStatement && end < nodes.length && nodes[end][0] > depth) end++;
      if (isStatement)
        this.statements.push({
          node,
          end,
          start: placeOf(span[0], span[1]),
          finish: placeOf(span[2], span[3]),
          lines: [],
        });
    });
    const byStart = new Map(this.statements.map((statement) => [statement.start, statement]));
    for (const [first, end, span] of origins) {
      const statement = byStart.get(placeOf(span[0], span[1]));
      for (let line = first; statement !== undefined && line < end; line++)
        statement.lines.push(line - 1);
    }
  }

  listen() {
    /**
     * @param {string} id
     * @param {string} name
     * @param {(statement: Statement, number: number) => boolean} holds
     */
    const follow = (id, name, holds) =>
      byId(id).addEventListener("mousemove", (event) => {
        const number = pointedAt(event, name);
        const found =
          number < 0 ? undefined : this.statements.filter((each) => holds(each, number)).pop();
        if (found !== undefined && found !== this.lit) this.light(found, id);
      });
    follow("source-again", "token", (statement, token) => this.holds(statement, token));
    follow("ast", "row", (statement, row) => statement.node <= row && row < statement.end);
    follow("c", "row", (statement, row) => statement.lines.includes(row));
  }

  /**
   * @param {Statement|undefined} statement
   * @param {number} index of a token
   */
  holds(statement, index) {
    const token = this.model.tokens[index];
    const place = placeOf(token.line + 1, token.start + 1);
    return statement !== undefined && statement.start <= place && place < statement.finish;
  }

  /** @param {number} row */
  makeNode(row) {
    const [depth, , role, kind, text, type] = this.model.data.nodes[row];
    const isLit = this.lit !== undefined && this.lit.node <= row && row < this.lit.end;
    return element(
      "div",
      isLit ? "lit" : "",
      element("span", "guide", " " + "│ ".repeat(Math.min(depth, 100))),
      element("span", "quiet", role && `${role}: `),
      element("span", "kind", kind),
      text && ` ${text}`,
      element("span", "type", type && ` : ${type}`),
    );
  }

  /**
   * @param {Statement} statement
   * @param {string} pointed  the pane that must not move under the mouse
   */
  light(statement, pointed = "") {
    const [line, , endLine] = this.model.data.nodes[statement.node][6];
    this.lit = statement;
    this.litLines = new Set(statement.lines);
    /** @type {[Rows, number|undefined, number][]} */
    const panes = [
      [this.source.rows, line - 1, endLine - line + 1],
      [this.tree, statement.node, statement.end - statement.node],
      [this.c, statement.lines[0], this.litLines.size],
    ];
    for (const [rows, first, count] of panes) {
      if (rows.pane.id === pointed || first === undefined) rows.draw();
      else rows.reveal(first, count);
    }
  }

  /** @param {number} by */
  move(by) {
    const index = this.lit === undefined ? 0 : this.statements.indexOf(this.lit) + by;
    if (index >= 0 && index < this.statements.length) this.light(this.statements[index]);
  }

  /**
   * Returns whether the key means something here.
   * @param {KeyboardEvent} event
   */
  press(event) {
    const by = direction(event);
    if (by !== 0) this.move(by);
    return by !== 0;
  }
}
