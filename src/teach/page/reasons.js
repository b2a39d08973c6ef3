// Why the parser takes each step, in one sentence.
"use strict";

/** @typedef {(Node|string)[]} Sentence */

/**
 * In say`shift ${x}`, x is set as code.
 * @param {TemplateStringsArray} words
 * @param {(string|number|Sentence)[]} terms
 * @returns {Sentence}
 */
function say(words, ...terms) {
  /** @type {Sentence} */
  const sentence = [words[0]];
  terms.forEach((term, index) => {
    const parts = Array.isArray(term)
      ? term
      : [typeof term === "number" ? String(term) : element("code", "", term)];
    sentence.push(...parts, words[index + 1]);
  });
  return sentence;
}

/** @param {Rule} rule */
function ruleText(rule) {
  return `${rule.left} → ${rule.right.map(plainName).join(" ") || "ε"}`;
}

/**
 * The conflict, if any, whose settling by precedence chose this step.
 * @param {Model} model
 * @param {Step} step
 */
function resolutionOf(model, step) {
  return model.automaton.states[step.top.state].resolutions.find(
    (found) =>
      plainName(found.token) === model.tokens[step.token].kind && found.outcome === step.action,
  );
}

/**
 * @param {Model} model
 * @param {Resolution} resolution
 */
function explainPrecedence(model, resolution) {
  const token = plainName(resolution.token);
  const words = splitSymbols(resolution.cause);
  const { right } = model.automaton.rules[resolution.rule];
  if (words[1] === "<") {
    const level = words[resolution.outcome === "shift" ? 0 : 2];
    const rule = right.includes(level)
      ? say`${plainName(level)}`
      : say`this rule (${"%prec " + plainName(level)})`;
    return resolution.outcome === "shift"
      ? say`${token} binds tighter than ${rule}`
      : say`${rule} binds tighter than ${token}`;
  }
  const earlier = plainName(
    right.filter((symbol) => symbol.startsWith('"')).pop() || resolution.token,
  );
  const level = earlier === token ? say`${token}` : say`${earlier} and ${token} share a level that`;
  const habit =
    words[0] === "%left"
      ? say`groups to the left`
      : words[0] === "%right"
        ? say`groups to the right`
        : say`does not chain`;
  return say`${level} ${habit} (${words[0]})`;
}

/**
 * @param {Model} model
 * @param {Step} step
 * @param {Sentence} next
 */
function explainShift(model, step, next) {
  const { rules, states } = model.automaton;
  const advanced = states[step.target].items.filter((item) => item.dot > 0);
  const names = Array.from(new Set(advanced.map((item) => rules[item.rule].left)));
  if (names[0] === "$accept")
    return say`The program is complete and the file ends here, so shift the end marker.`;
  const what =
    advanced.length === 1
      ? say`${ruleText(rules[advanced[0].rule])}`
      : names.length === 1
        ? say`${advanced.length} rules for ${names[0]}`
        : say`rules for ${names[0]} and ${names[1]}${names.length > 2 ? say`, among others` : []}`;
  const verb = advanced.every((item) => item.dot === 1) ? say`begin` : say`continue`;
  return say`${next} can ${verb} ${what}, so shift it and go to state ${step.target}.`;
}

/**
 * @param {Model} model
 * @param {Step} step
 * @param {Sentence} next
 */
function explainReduction(model, step, next) {
  const rule = model.automaton.rules[step.rule];
  if (rule.right.length === 0)
    return step.hasLookahead
      ? say`Nothing here can shift ${next}, and ${rule.left} may be empty, so reduce by ${ruleText(rule)}.`
      : say`Whatever comes next, ${rule.left} starts out empty here, so reduce by ${ruleText(rule)}.`;
  return step.hasLookahead
    ? say`${next} cannot be shifted here, and the top of the stack completes ${ruleText(rule)}, so reduce.`
    : say`The top of the stack completes ${ruleText(rule)}, and no token could change that, so reduce.`;
}

/**
 * @param {Model} model
 * @param {Step} step
 * @param {Sentence} next
 */
function explainError(model, step, next) {
  const state = step.top.state;
  const cause =
    actionOn(model.automaton.states[state], model.tokens[step.token].kind) === undefined
      ? say`State ${state} has no action for ${next}`
      : say`State ${state} could reduce, but a trial (LAC) shows that ${next} would still not fit`;
  return step.isRecovering
    ? say`${cause}; the parser is still recovering, so this is not reported as a new error.`
    : say`${cause}, so this is a syntax error and recovery begins.`;
}

/**
 * @param {Model} model
 * @param {Step} step
 * @returns {Sentence}
 */
function explain(model, step) {
  const token = model.tokens[step.token];
  const next = token.text === "" ? say`the end of the file` : say`${shorten(token.text, 24)}`;
  const resolution = resolutionOf(model, step);
  if (resolution !== undefined) {
    const outcome =
      step.action === "error"
        ? say`this is a syntax error`
        : step.action === "shift"
          ? say`shift`
          : say`reduce by ${ruleText(model.automaton.rules[step.rule])}`;
    return say`${explainPrecedence(model, resolution)}, so ${outcome}.`;
  }
  switch (step.action) {
    case "shift":
      return explainShift(model, step, next);
    case "reduce":
      return explainReduction(model, step, next);
    case "error":
      return explainError(model, step, next);
    case "pop":
      return say`State ${step.top.state} cannot shift ${"error"}, so pop ${step.top.symbol} and try the state below.`;
    case "shift-error":
      return say`A rule of state ${step.top.state} has its dot before ${"error"}, so shift that in place of the broken text.`;
    case "discard":
      return say`${next} cannot follow ${"error"}, so discard it and look at the next token.`;
    case "abort":
      return say`No ${"error"} rule is left that could take the rest of the file, so the parser gives up.`;
    default:
      return say`The whole file has been reduced to ${model.automaton.rules[0].right[0]}, so accept.`;
  }
}
