// The trees on the stack. The newest are drawn in most detail, and the rest are summed up by the
// text that they cover, so that a step costs the same however large the program is.
"use strict";

// In units of the font size.
const CHARACTER_WIDTH = 0.61,
  NODE_HEIGHT = 1.6,
  ROW_HEIGHT = 2.6,
  GAP = 0.45;
const MOST_TREES = 24,
  MOST_OPENED = 60,
  LONGEST_LABEL = 18;

/**
 * @typedef {{entry: Entry, label: string, className: string, level: number, children: Drawing[]}}
 *     Drawing
 */

/** @param {string} label */
function labelWidth(label) {
  return Array.from(label).length * CHARACTER_WIDTH + 0.9;
}

/**
 * @param {Drawing[]} drawings
 * @returns {number}
 */
function widthOf(drawings) {
  return drawings.reduce(
    (sum, drawing) => sum + Math.max(labelWidth(drawing.label) + GAP, widthOf(drawing.children)),
    0,
  );
}

/**
 * @param {Drawing[]} drawings
 * @returns {number}
 */
function depthOf(drawings) {
  return Math.max(0, ...drawings.map((drawing) => 1 + depthOf(drawing.children)));
}

/**
 * A node that is not yet opened.
 * @param {Model} model
 * @param {Entry} entry
 * @param {number} level
 * @returns {Drawing}
 */
function sketch(model, entry, level) {
  const text = model.excerpt(entry, LONGEST_LABEL);
  if (entry.isLeaf)
    return { entry, label: text || entry.symbol, className: "leaf", level, children: [] };
  if (entry.symbol === "error")
    return { entry, label: "error", className: "error", level, children: [] };
  const summary = {
    entry,
    label: text || "ε",
    className: entry.children.length > 0 ? "summary fold" : "summary",
    level: level + 1,
    children: [],
  };
  return { entry, label: entry.symbol, className: "", level, children: [summary] };
}

/**
 * Opens nodes, the newest tree's first, while they fit.
 * @param {Model} model
 * @param {Drawing[]} roots
 * @param {number} width
 * @param {number} levels
 * @param {Set<number>} unfolded  the steps that made the nodes that are to be open in any case
 */
function openNodes(model, roots, width, levels, unfolded) {
  const allowed = Math.max(width, widthOf(roots));
  let opened = 0;
  for (const root of [...roots].reverse()) {
    for (const queue = [root]; queue.length > 0; queue.shift()) {
      const [drawing] = queue;
      const closed = drawing.children;
      if (drawing.entry.children.length === 0) continue;
      drawing.children = drawing.entry.children.map((child) =>
        sketch(model, child, drawing.level + 1),
      );
      const isTooDeep =
        drawing.level + 2 >= levels && drawing.children.some((child) => child.children.length > 0);
      const isWanted = drawing === roots[roots.length - 1] || unfolded.has(drawing.entry.step);
      if (!isWanted && (isTooDeep || opened >= MOST_OPENED || widthOf(roots) > allowed)) {
        drawing.children = closed;
      } else {
        opened++;
        queue.push(...[...drawing.children].reverse());
      }
    }
  }
}

/**
 * Draws siblings from `left` on, and gives their centres.
 * @param {SVGElement} svg
 * @param {Drawing[]} drawings
 * @param {number} left
 * @returns {number[]}
 */
function drawTrees(svg, drawings, left) {
  return drawings.map((drawing) => {
    const room = widthOf([drawing]),
      width = labelWidth(drawing.label);
    const centres = drawTrees(svg, drawing.children, left + (room - widthOf(drawing.children)) / 2);
    const middle =
      centres.length === 0 ? left + room / 2 : (centres[0] + centres[centres.length - 1]) / 2;
    const x = Math.min(Math.max(middle, left + (width + GAP) / 2), left + room - (width + GAP) / 2);
    const y = drawing.level * ROW_HEIGHT + GAP;
    svg.prepend(
      ...centres.map((x2) => shape("line", { x1: x, y1: y + NODE_HEIGHT, x2, y2: y + ROW_HEIGHT })),
    );
    svg.append(
      shape(
        "g",
        { class: drawing.className, "data-step": drawing.entry.step },
        shape(
          "title",
          {},
          drawing.className.includes("fold")
            ? "Click to unfold"
            : `${drawing.entry.symbol}, from step ${drawing.entry.step + 1}`,
        ),
        shape("rect", { x: x - width / 2, y, width, height: NODE_HEIGHT, rx: 0.35 }),
        shape("text", { x, y: y + 1.14 }, drawing.label),
      ),
    );
    left += room;
    return x;
  });
}

/**
 * @param {Model} model
 * @param {Step} step
 * @param {Set<number>} unfolded
 */
function drawForest(model, step, unfolded) {
  const pane = byId("forest");
  const unit = rootFontSize() * 0.88;
  const levels = Math.max(3, Math.floor((pane.offsetHeight / unit - 1) / ROW_HEIGHT + 0.3));
  const handle = model.handle(step);
  const entries = entriesOf(step.top, MOST_TREES).filter((entry) => entry.symbol !== "end of file");
  const roots = entries.map((entry) => sketch(model, entry, 0));
  for (const root of roots.filter((drawing) => handle.includes(drawing.entry)))
    root.className += " chosen";
  openNodes(model, roots, pane.offsetWidth / unit - 2, levels, unfolded);

  const width = widthOf(roots) + 1,
    height = (Math.max(levels, depthOf(roots)) - 1) * ROW_HEIGHT + NODE_HEIGHT + 2 * GAP;
  const svg = shape("svg", {
    width: width * unit,
    height: height * unit,
    viewBox: `0 0 ${width} ${height}`,
  });
  drawTrees(svg, roots, 0.5);
  pane.replaceChildren(roots.length > 0 ? svg : element("p", "notice", "The stack is empty."));
  if (unfolded.size === 0) pane.scrollLeft = pane.scrollWidth;
}
