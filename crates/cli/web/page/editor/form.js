// A form for any part of the project, built from the schema's rule for it.

import { tag } from "../core/dom.js";
import { concerns, problemsIn } from "../core/problems.js";
import { change, resolved, written } from "../core/project.js";
import { say, state } from "../core/state.js";
import { at, idOf, isTable, itemsOf, tableOf } from "../core/tree.js";
import { fieldsOf, isLine } from "../core/values.js";
import { sheet } from "../results/working.js";
import { button, faults, prose, select } from "../shell/controls.js";
import { askName } from "../shell/dialog.js";
import { tabulated } from "./columns.js";
import { lineField } from "./field.js";
import { grid } from "./grid.js";
import { inputPaths, inputWords } from "./suggestions.js";

/** @param {Path} path @param {Value | undefined} value */
const set = (path, value) => change((batch) => batch.set(path, value));

/** Whether a key has a meaning beside the others. @param {Field} field @param {Field[]} fields @param {Value} [owner] */
function applies({ only }, fields, owner) {
  const decider = only && fields.find(({ key }) => key === only[0]);
  return !only || only[1].includes(String(at(owner, [only[0]]) ?? decider?.default));
}

/** A change of type or method takes away the keys that it leaves without a meaning.
 * @param {Rule} rule @param {Path} path @param {string} key @returns {import("./field.js").Put} */
function deciding(rule, path, key) {
  return (batch, value) => {
    const before = fieldsOf(rule, batch.at(path));
    batch.set([...path, key], value);
    const [owner, fields] = [batch.at(path), fieldsOf(rule, batch.at(path))];
    for (const old of before) {
      const field = fields.find((own) => own.key === old.key);
      // Two types may use one key for different things.
      const isIdle =
        !field || field.help !== old.help || (field.only?.[0] === key && !applies(field, fields, owner));
      if (isIdle && old.key !== key) batch.set([...path, old.key], undefined);
    }
  };
}

/** The keys of a table, with those that it needs first. @param {Rule} rule @param {Path} path @returns {Content} */
export function tableForm(rule, path) {
  const owner = written(path);
  const fields = fieldsOf(rule, owner);
  const shown = fields.filter(
    (field) => at(owner, [field.key]) !== undefined || applies(field, fields, owner),
  );
  const unknown = Object.keys(tableOf(owner)).filter((key) => !fields.some((field) => field.key === key));
  const help = say("This key is not known here. Empty it to remove it.", "此处没有这个键，清空即可删除。");
  /** @type {Field[]} */
  const all = [
    ...shown,
    ...unknown.map((key) => ({ key, label: key, help, rule: /** @type {Rule} */ ({ kind: "text" }) })),
  ];
  const unclaimed = problemsIn(path).filter(
    (problem) => !all.some(({ key }) => concerns(problem, [...path, key])),
  );
  const view = (/** @type {Field} */ field) =>
    field.rule.kind === "choice"
      ? lineField(field, [...path, field.key], deciding(rule, path, field.key))
      : fieldView(field, [...path, field.key]);
  return [
    faults(unclaimed),
    all.toSorted((one, next) => Number(!one.required) - Number(!next.required)).map(view),
  ];
}

/** A table whose keys the user chooses. @param {Rule} item @param {Path} path */
function namedForm(item, path) {
  const names = Object.keys(tableOf(written(path)));
  const isPaths = path.length === 3 && path[0] === "analyses";
  const label = isPaths ? say("Path of the input", "输入的路径") : say("Name", "名称");
  const hints = () => (isPaths ? inputPaths().map((key) => ({ key, label: inputWords(key) })) : []);
  /** @param {string} title @param {string} value @param {(name: string) => unknown} use */
  const ask = (title, value, use) =>
    askName({ title, label, value, action: title, hints: hints() }, (name) => {
      if (names.includes(name)) return say(`${name} is there already.`, `${name} 已存在。`);
      use(name);
      return "";
    });
  const entry = (/** @type {string} */ name) => {
    const own = [...path, name];
    const field = { key: name, label: name, help: isPaths ? inputWords(name) : "", rule: item };
    const rename = () =>
      ask(say("Rename", "重命名"), name, (next) => change((batch) => batch.rename(own, next)));
    return isLine(item)
      ? lineField(field, own)
      : group(field, own, button(say("Rename…", "重命名…"), rename));
  };
  const unclaimed = problemsIn(path).filter(
    (problem) => !names.some((name) => concerns(problem, [...path, name])),
  );
  const add = () => ask(say("Add", "添加"), "", (name) => set([...path, name], isLine(item) ? "" : {}));
  const adder = button(isPaths ? say("Add an input…", "添加输入…") : say("Add…", "添加…"), add);
  return [faults(unclaimed), names.map(entry), tag("div.toolbar", {}, adder)];
}

/** A list of values, or a range. @param {Field} field @param {Rule[]} forms @param {Path} path */
function eitherForm(field, forms, path) {
  const isRange = isTable(written(path));
  const rule = forms.find((form) => isLine(form) !== isRange) ?? forms[0];
  const kinds = [
    { key: "list", label: say("A list of values", "逐个列出") },
    { key: "range", label: say("A range", "按范围") },
  ];
  const onChoice = (/** @type {string} */ kind) => set(path, kind === "range" ? {} : []);
  const control = select(kinds, isRange ? "range" : "list", onChoice);
  const listed = { ...field, label: say("Values", "取值"), help: "", rule };
  return [
    tag("label.field", {}, tag("span", {}, say("Given as", "给出方式")), control),
    isRange ? tableForm(rule, path) : lineField(listed, path, (batch, value) => batch.set(path, value ?? [])),
  ];
}

/** A list that a file gives. It is shown, but only a copy can be edited. @param {Field} field @param {Path} path */
function fileForm(field, path) {
  const [value, rows, rule] = [written(path), itemsOf(resolved(path)), state.start.forms.file];
  // A borehole's file may give its levels too, which the copy must not lose.
  const copied = field.table === "layers" ? path.slice(0, -1) : path;
  const note = say(
    "These rows come from a file, which is read again when it changes.",
    "以上各行来自文件；文件改动后会重新读取。",
  );
  const name = lineField(fieldsOf(rule)[0], path, (batch, own) => batch.set(path, own ?? ""));
  return [
    rows.length > 0 && [
      field.rule.kind === "list" && sheet(tabulated(field.rule.item, rows)),
      tag(
        "div.toolbar",
        {},
        button(say("Copy into the project, to edit", "复制到项目中以便编辑"), () =>
          set(copied, resolved(copied)),
        ),
        tag("span.muted", {}, note),
      ),
    ],
    isTable(value) && tableForm(rule, path),
    typeof value === "string" && [
      name,
      tag(
        "div.toolbar",
        {},
        button(say("How to read it…", "读取选项…"), () => set(path, { file: value })),
      ),
    ],
    value === undefined && faults(problemsIn(path)),
  ];
}

/** @param {Field} field @param {Path} path @returns {Content} */
function groupBody(field, path) {
  const [{ rule }, value] = [field, written(path)];
  const isFromSite = value === undefined && written(["site"]) !== undefined && resolved(path) !== undefined;
  if (field.table && (isFromSite || typeof value === "string" || isTable(value)))
    return fileForm(field, path);
  if (value === undefined && !field.required) return faults(problemsIn(path));
  if (rule.kind === "list") return grid(field, rule.item, path, tableForm);
  if (rule.kind === "named") return namedForm(rule.item, path);
  return rule.kind === "either" ? eitherForm(field, rule.forms, path) : tableForm(rule, path);
}

/** @param {Field} field @param {Path} path @param {Content} [action] @returns {Content} */
function group(field, path, action) {
  const { label, rule, required } = field;
  const isAbsent = written(path) === undefined && !required;
  const empty = rule.kind === "file" ? "" : rule.kind === "list" ? [] : {};
  const verb = isAbsent ? say("Add", "添加") : say("Remove", "删除");
  const toggle = button(verb, () => set(path, isAbsent ? empty : undefined), {
    "aria-label": `${verb} ${label}`,
  });
  return tag(
    "section.group",
    { key: idOf(path), "aria-label": label, classes: { absent: isAbsent } },
    tag(
      "div.heading",
      {},
      tag("h3", {}, label),
      tag("p.help", {}, prose(field.help)),
      action,
      !required && toggle,
    ),
    groupBody(field, path),
  );
}

/** @param {Field} field @param {Path} path @returns {Content} */
export function fieldView(field, path) {
  return isLine(field.rule) && !field.table ? lineField(field, path) : group(field, path);
}
