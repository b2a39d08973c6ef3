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

/**
 * The conflict, if any, whose settling by precedence chose this step.
 * @param {Model} model
 * @param {Step} step
 */
function resolutionOf(model, step) {
  return model.automaton.states[step.top.state].resolutions.find(
    (found) => found.token === model.tokens[step.token].symbol && found.outcome === step.action,
  );
}

/**
 * @param {Model} model
 * @param {Resolution} resolution
 */
function explainPrecedence(model, resolution) {
  const { names, rules, terminalCount } = model.automaton;
  const { outcome, associativity } = resolution;
  const token = names[resolution.token];
  const { right } = rules[resolution.rule];
  if (associativity === "") {
    const level = outcome === "shift" ? resolution.weaker : resolution.stronger;
    const rule = right.includes(level)
      ? say`${names[level]}`
      : say`this rule (${"%prec " + names[level]})`;
    return outcome === "shift"
      ? say`${token} binds tighter than ${rule}`
      : say`${rule} binds tighter than ${token}`;
  }
  const earlier = names[right.filter((symbol) => symbol < terminalCount).pop() || resolution.token];
  const level = earlier === token ? say`${token}` : say`${earlier} and ${token} share a level that`;
  const habit =
    associativity === "%left"
      ? say`groups to the left`
      : associativity === "%right"
        ? say`groups to the right`
        : say`does not chain`;
  return say`${level} ${habit} (${associativity})`;
}

/**
 * @param {Model} model
 * @param {Step} step
 * @param {Sentence} next
 * @param {Action} rival
 */
function explainConflict(model, step, next, rival) {
  const lost = model.automaton.ruleText(rival.number);
  return step.action === "shift"
    ? say`A conflict: the parser could shift ${next}, or reduce by ${lost}. Nothing says which, so Bison shifts.`
    : say`A conflict: the parser could also reduce by ${lost}. Bison takes the earlier rule, ${model.automaton.ruleText(step.rule)}.`;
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
      ? say`${model.automaton.ruleText(advanced[0].rule)}`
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
  const text = model.automaton.ruleText(step.rule);
  if (rule.right.length === 0)
    return step.hasLookahead
      ? say`Nothing here can shift ${next}, and ${rule.left} may be empty, so reduce by ${text}.`
      : say`Whatever comes next, ${rule.left} starts out empty here, so reduce by ${text}.`;
  return step.hasLookahead
    ? say`${next} cannot be shifted here, and the top of the stack completes ${text}, so reduce.`
    : say`The top of the stack completes ${text}, and no token could change that, so reduce.`;
}

/**
 * @param {Model} model
 * @param {Step} step
 * @param {Sentence} next
 */
function explainError(model, step, next) {
  const state = step.top.state;
  const previous = model.steps[model.steps.indexOf(step) - 1];
  if (previous !== undefined && previous.action === "reduce" && previous.target < 0)
    return say`That rule's action says ${"YYERROR"}, so its symbols are dropped and recovery begins.`;
  const cause =
    (model.automaton.actionOn(state, model.tokens[step.token].symbol) || { kind: "error" }).kind ===
    "error"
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
  const rival = model.rivalOf(step);
  if (rival !== undefined) return explainConflict(model, step, next, rival);
  const resolution = resolutionOf(model, step);
  if (resolution !== undefined) {
    const outcome =
      step.action === "error"
        ? say`this is a syntax error`
        : step.action === "shift"
          ? say`shift`
          : say`reduce by ${model.automaton.ruleText(step.rule)}`;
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
      return ["shift", "reduce", undefined].includes(model.steps.at(-2)?.action)
        ? say`The run ends here, for the reason in the message below.`
        : say`No ${"error"} rule is left that could take the rest of the file, so the parser gives up.`;
    default:
      return model.steps.at(-2)?.action === "reduce"
        ? say`That rule's action ends the parse, so accept.`
        : say`The whole file has been reduced to ${model.automaton.names[model.automaton.rules[0].right[0]]}, so accept.`;
  }
}
