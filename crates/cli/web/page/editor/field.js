// A value that is typed or chosen on one line.

import { tag } from "../core/dom.js";
import { isRevealed, problemsIn } from "../core/problems.js";
import { change, resolved, written } from "../core/project.js";
import { redraw, say, show, state } from "../core/state.js";
import { at, idOf } from "../core/tree.js";
import { choicesOf, format, parse, rangeOf, unitOf } from "../core/values.js";
import { faults, prose, select } from "../shell/controls.js";
import { suggestions } from "./suggestions.js";

/** @typedef {(batch: import("../core/tree.js").Batch, value: Value | undefined) => unknown} Put */

/** Keys whose text is long. */
const WIDE = ["title", "file", "outputs", "output", "path"];

/** @param {string} id */
function leave(id) {
  if (state.typing?.id === id) state.typing = null;
  if (state.session === id) state.session = "";
  redraw();
}

/** The properties of an input whose every keystroke changes the project.
 * @param {string} id @param {string} text @param {Rule} rule @param {Put} put @returns {Properties} */
export function typed(id, text, rule, put) {
  /** @param {HTMLInputElement} input @param {boolean} isWhole */
  const take = ({ value }, isWhole) => {
    show({ typing: { id, text: value } });
    if (isWhole) change((batch) => put(batch, parse(value, rule)), id);
  };
  return {
    value: state.typing?.id === id ? state.typing.text : text,
    autocomplete: "off",
    spellcheck: "false",
    // The letters from which Chinese is being composed are not yet a value.
    oncompositionstart: (event) => take(event.currentTarget, false),
    oninput: (event) => take(event.currentTarget, !event.isComposing),
    oncompositionend: (event) => take(event.currentTarget, true),
    onblur: () => leave(id),
  };
}

/** What stands for a value that is not given: its stratum's, or its default. @param {Field} field @param {Path} path */
export function standIn(field, path) {
  // In a reading from before the value was emptied, the value itself would pass for its stratum's.
  const isKnown = state.connection === "up" && at(state.reading?.written, path) === undefined;
  return format((isKnown ? resolved(path) : undefined) ?? field.default ?? undefined, field.rule);
}

/** @param {Field} field */
export function helpOf(field) {
  const given = format(field.default ?? undefined, field.rule);
  const facts = [rangeOf(field.rule), given && say(`default ${given}`, `默认 ${given}`)].filter(Boolean);
  const line = facts.join(say("; ", "；")).replace(/^./, (letter) => letter.toUpperCase());
  return [prose(field.help), line && tag("span.range", {}, " ", line)];
}

/** In a list, `12,20` is likelier two values than the 12.20 that the server's help would make of it.
 * @param {Problem} problem @param {Rule} rule */
function withListHelp(problem, rule) {
  if (rule.kind !== "list" || !problem.english.help.includes("decimals")) return problem;
  const help = say(
    "part values with a comma and a space, as in `12, 20.5`",
    "多个值请用逗号加空格分隔，如 `12, 20.5`",
  );
  return { ...problem, help };
}

/** @param {Field} field @param {Path} path @param {Put} put */
export function lineField(field, path, put = (batch, value) => batch.set(path, value)) {
  const { rule } = field;
  const [id, value, own] = [idOf(path), written(path), problemsIn(path)];
  const name = encodeURIComponent(id);
  const shared = {
    id: name,
    classes: { revealed: isRevealed(own) },
    "aria-invalid": own.length > 0,
    "aria-required": Boolean(field.required),
    "aria-describedby": `${name}-help ${name}-fault`,
  };
  const [choices, fallback, hints] = [choicesOf(rule), standIn(field, path), suggestions(path)];
  let control;
  if (rule.kind === "flag" && field.default === false && typeof (value ?? false) === "boolean") {
    /** @type {Listener<Event>} */
    const onchange = ({ currentTarget: { checked } }) => change((batch) => put(batch, checked || undefined));
    control = tag("input", { ...shared, type: "checkbox", checked: value, onchange });
  } else if (choices.length > 0) {
    const none = { key: "", label: fallback ? say(`${fallback} (default)`, `${fallback}（默认）`) : "" };
    const all = field.required && value !== undefined ? choices : [none, ...choices];
    // The arrow keys pass through other choices, each of which would take away the keys that it has no use for.
    const onChoice = (/** @type {string} */ key) => change((batch) => put(batch, parse(key, rule)), id);
    control = select(all, format(value), onChoice, { ...shared, onblur: () => leave(id) });
  } else {
    const list = hints.length > 0 ? `${name}-hints` : null;
    control = tag("input", {
      ...shared,
      ...typed(id, format(value, rule), rule, put),
      placeholder: fallback,
      list,
    });
  }
  const options = hints.map((hint) => tag("option", { value: hint }));
  // A value that has its own unit must not seem to be in this one.
  const isBare = ![value].flat().some((part) => typeof part === "string");
  return tag(
    "div.field",
    { key: id, classes: { wide: WIDE.includes(field.key) } },
    tag("label", { for: name, classes: { required: field.required } }, field.label),
    control,
    tag("span.unit", {}, isBare && unitOf(rule)),
    tag("p.help", { id: `${name}-help` }, helpOf(field)),
    tag("div.faults", { id: `${name}-fault` }, faults(own.map((problem) => withListHelp(problem, rule)))),
    options.length > 0 && tag("datalist", { id: `${name}-hints` }, options),
  );
}
