// Between what is typed and the project's values, by the schema's rules. Nothing is judged here: what cannot
// be read is kept as text, and the server says what is wrong with it.

import { say, state } from "./state.js";
import { at, isTable } from "./tree.js";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Whether a rule's values fit on one line. @param {Rule} rule @returns {boolean} */
export function isLine(rule) {
  if (rule.kind === "either") return rule.forms.every(isLine);
  if (rule.kind === "list") return rule.item.kind !== "list" && isLine(rule.item);
  return ["number", "amount", "text", "choice", "flag"].includes(rule.kind);
}

/** The rule of one value on a line that may hold several. @param {Rule} rule @returns {Rule} */
export function single(rule) {
  if (rule.kind === "either") return single(rule.forms[0]);
  return rule.kind === "list" ? single(rule.item) : rule;
}

/** @param {Rule} rule */
export function unitOf(rule) {
  const own = single(rule);
  return own.kind === "number" && !own.needs_unit ? own.unit : "";
}

/** @param {Rule} rule @returns {Labelled[]} */
export function choicesOf(rule) {
  if (rule.kind === "choice") return rule.choices;
  const flags = [
    { key: "true", label: say("yes", "是") },
    { key: "false", label: say("no", "否") },
  ];
  return rule.kind === "flag" ? flags : [];
}

/** The keys of the table `value`. @param {Rule | undefined} rule @param {Value} [value] @returns {Field[]} */
export function fieldsOf(rule, value) {
  if (rule?.kind === "table") return rule.fields;
  if (rule?.kind === "either") return rule.forms.flatMap((form) => fieldsOf(form, value));
  if (rule?.kind !== "tagged") return [];
  const variant = rule.variants.find(({ key }) => key === at(value, [rule.tag]));
  const choices = rule.variants;
  /** @type {Field} */
  const own = {
    key: rule.tag,
    label: rule.label,
    help: variant?.help ?? say("Choose one, and its inputs appear.", "选定后将显示相应的输入项。"),
    required: true,
    rule: { kind: "choice", choices },
  };
  return [own, ...fieldsOf(variant?.rule)];
}

/** @param {string} key */
export function section(key) {
  return /** @type {Field} */ (fieldsOf(state.start.forms.project).find((field) => field.key === key));
}

/** A path in the forms' own words, and the rule at its end. @param {Path} path @param {Value} tree */
export function describe(path, tree) {
  /** @type {Rule | undefined} */
  let rule = state.start.forms.project;
  const words = [];
  for (const [index, step] of path.entries()) {
    /** @type {Field | undefined} */
    const field = fieldsOf(rule, at(tree, path.slice(0, index))).find(({ key }) => key === step);
    words.push(field?.label ?? (rule?.kind === "list" ? String(Number(step) + 1) : String(step)));
    rule = field?.rule ?? (rule && "item" in rule ? rule.item : undefined);
  }
  // An entry's name says enough without its section's.
  const isOfEntry = path.length > 1 && section(String(path[0]))?.rule.kind === "named";
  return { words: words.slice(isOfEntry ? 1 : 0).join(" › "), rule };
}

/** @param {Value | undefined} value @param {Rule} [rule] @returns {string} */
export function format(value, rule = { kind: "text" }) {
  if (value === undefined) return "";
  if (isTable(value)) return JSON.stringify(value);
  if (!Array.isArray(value)) {
    return choicesOf(rule).find(({ key }) => key === String(value))?.label ?? String(value);
  }
  const items = value.map((item) => format(item)).join(", ");
  return rule.kind === "list" ? items : `[${items}]`;
}

/** As a Chinese keyboard types them. Raised digits are left alone, lest 10² become 102. @param {string} text */
function plain(text) {
  const narrow = (/** @type {string} */ sign) => String.fromCharCode(sign.charCodeAt(0) - 0xfee0);
  const narrowed = text.replaceAll(/[，、]/g, ", ").replaceAll(/[！-～]/g, narrow);
  return narrowed.replaceAll("。", ".").replaceAll("−", "-").replaceAll("【", "[").replaceAll("】", "]");
}

/** A comma between two digits may be a decimal sign, so it parts items only as in `[10,20]`.
 * @param {string} text */
function split(text) {
  const inner = /^\[(.*)\]$/.exec(text)?.[1];
  const separator = inner !== undefined && !/;|, /.test(inner) ? /,/ : /;|,(?!\d)|(?<!\d),/;
  return (inner ?? text).split(separator).flatMap((item) => item.trim() || []);
}

/** Help shows values as the file has them, in quotes. @param {string} text */
export const unquoted = (text) => text.trim().replace(/^["“]([^"“”]*)["”]$/, "$1");

/** An empty line is no value. @param {string} typed @param {Rule} rule @returns {Value | undefined} */
export function parse(typed, rule) {
  const own = single(rule);
  const bare = unquoted(typed);
  const text = own.kind === "number" || own.kind === "amount" ? plain(bare).trim() : bare;
  if (text === "") return undefined;
  if (rule.kind === "list" || rule.kind === "either") {
    const items = split(text.replaceAll(/[，；]/g, "; "));
    const isList = rule.kind === "list" || text.startsWith("[") || (own.kind === "text" && items.length > 1);
    return isList ? items.map((item) => parse(item, own) ?? "") : parse(text, own);
  }
  if (own.kind === "number" || own.kind === "amount") {
    return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
  }
  const spelling = (/** @type {string} */ name) =>
    name.toLowerCase().replace("粘", "黏").replaceAll(" ", "-");
  const isMeant = (/** @type {string} */ name) => spelling(name) === spelling(text);
  const choice = choicesOf(rule).find(({ key, label }) => isMeant(key) || isMeant(label));
  return choice && rule.kind === "flag" ? choice.key === "true" : (choice?.key ?? text);
}

/** A number of a range or of a figure. @param {number} value @param {number} figures */
export function rounded(value, figures) {
  const near = Number(value.toPrecision(figures));
  const isExtreme = near !== 0 && (Math.abs(near) >= 1e7 || Math.abs(near) < 1e-4);
  return (isExtreme ? near.toExponential().replace("+", "") : String(near)).replace(/^-/, "−");
}

/** What a field takes: its ranges, and how to write several values. @param {Rule} rule */
export function rangeOf(rule) {
  const own = single(rule);
  const several = rule.kind === "list" ? [say("a list: a, b, c", "多个值：a, b, c")] : [];
  if (own.kind !== "number") return several.join("");
  const span = (/** @type {number[]} */ ends) => ends.map((end) => rounded(end, 6)).join(say(" to ", "～"));
  const valid = `${say("Valid", "有效范围")} ${span(own.range)} ${own.unit}`.trim();
  const isNarrower = own.usual && String(own.usual) !== String(own.range);
  const usual = own.usual && isNarrower ? [`${say("usually", "常见")} ${span(own.usual)}`] : [];
  const pair = rule.kind === "either" ? [say("or [top, bottom]", "可写 [顶, 底]")] : [];
  return [valid, ...usual, ...pair, ...several].join(say("; ", "；"));
}
