// Making elements. Text only ever goes in as text, never as markup.
"use strict";

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node|string)[]} children
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string|number>} attributes
 * @param {(Node|string)[]} children
 */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

function rootFontSize() {
  return parseFloat(getComputedStyle(document.documentElement).fontSize);
}

/**
 * @param {string} text
 * @param {number} length
 */
function shorten(text, length) {
  const characters = Array.from(text.slice(0, 20 * length).replace(/\s+/g, " "));
  return characters.length > length
    ? characters.slice(0, length - 1).join("") + "…"
    : characters.join("");
}

/** A list of any length, of which only the visible rows exist. */
class Rows {
  /**
   * @param {HTMLElement} pane
   * @param {number} count
   * @param {(row: number) => HTMLElement} makeRow
   */
  constructor(pane, count, makeRow) {
    this.pane = pane;
    this.count = count;
    this.makeRow = makeRow;
    this.sheet = pane.appendChild(element("div", ""));
    this.sheet.style.height = `${count * Rows.HEIGHT}rem`;
    pane.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(pane);
  }

  static get HEIGHT() {
    return 1.5;
  }

  draw() {
    const height = Rows.HEIGHT * rootFontSize();
    const first = Math.max(0, Math.floor(this.pane.scrollTop / height) - 10);
    const end = Math.min(this.count, first + Math.ceil(this.pane.clientHeight / height) + 20);
    const rows = [];
    for (let row = first; row < end; row++) {
      const made = this.makeRow(row);
      made.classList.add("row");
      made.dataset.row = String(row);
      made.style.top = `${row * Rows.HEIGHT}rem`;
      rows.push(made);
    }
    this.sheet.replaceChildren(...rows);
  }

  /**
   * Scrolls, if need be, and draws.
   * @param {number} row
   * @param {number} count
   */
  reveal(row, count = 1) {
    const height = Rows.HEIGHT * rootFontSize();
    const spare = Math.max(2 * height, this.pane.clientHeight - count * height);
    const offset = row * height - this.pane.scrollTop;
    if (offset < 0 || offset > spare - height) this.pane.scrollTop = row * height - spare / 3;
    this.draw();
  }
}

/**
 * The number in a `data-` attribute at or above the event's target, or -1.
 * @param {Event} event
 * @param {string} name
 */
function pointedAt(event, name) {
  const holder = /** @type {Element} */ (event.target).closest(`[data-${name}]`);
  return holder === null ? -1 : Number(holder.getAttribute(`data-${name}`));
}

/**
 * 1 for onward and -1 for back, in a list. A presenter's remote sends PageDown and PageUp.
 * @param {KeyboardEvent} event
 */
function direction(event) {
  return (
    Number(["ArrowDown", "PageDown"].includes(event.key)) -
    Number(["ArrowUp", "PageUp"].includes(event.key))
  );
}
