// The source text, with its tokens marked.
"use strict";

class SourcePane {
  /**
   * @param {HTMLElement} pane
   * @param {Model} model
   * @param {(token: number) => string} tokenClass
   * @param {(token: number) => string} gapClass  of what lies just before the token
   */
  constructor(pane, model, tokenClass, gapClass) {
    this.pane = pane;
    this.model = model;
    this.tokenClass = tokenClass;
    this.gapClass = gapClass;
    /** @type {number[]} The first token on or after each line. */
    this.firstTokens = [];
    model.tokens.forEach((token, index) => {
      while (this.firstTokens.length <= token.line) this.firstTokens.push(index);
    });
    this.rows = new Rows(pane, model.lines.length, (line) => this.makeLine(line));
  }

  /** @param {number} line */
  makeLine(line) {
    const { tokens, lines } = this.model;
    const row = element("div", "", element("span", "number", String(line + 1)));
    let column = 0;
    let index = line < this.firstTokens.length ? this.firstTokens[line] : tokens.length;
    for (; index < tokens.length && tokens[index].line === line; index++) {
      const token = tokens[index];
      const gap = lines[line].slice(column, token.start).join("");
      const mark = element("span", `token ${this.tokenClass(index)}`, token.text || " ");
      mark.dataset.token = String(index);
      row.append(
        element("span", `token comment ${column > 0 ? this.gapClass(index) : ""}`, gap),
        mark,
      );
      column = token.end;
    }
    row.append(element("span", "comment", lines[line].slice(column).join("")));
    return row;
  }

  /** @param {number} index of a token */
  reveal(index) {
    this.rows.reveal(this.model.tokens[index].line);
    const mark = this.pane.querySelector(`[data-token="${index}"]`);
    if (mark instanceof HTMLElement) {
      const right = mark.offsetLeft + Math.min(mark.offsetWidth, this.pane.clientWidth / 2);
      this.pane.scrollLeft =
        right < this.pane.clientWidth - 20 ? 0 : right - this.pane.clientWidth * 0.7;
    }
  }
}
