// The columns of a grid: all that its rows could have, and those that are shown.

import { concerns } from "../core/problems.js";
import { say } from "../core/state.js";
import { at } from "../core/tree.js";
import { fieldsOf, format, isLine, single, unitOf } from "../core/values.js";

/** What a list shows while it is empty. One that is not here shows its first few columns.
 * @type {Record<string, string[] | undefined>} */
const FIRST_COLUMNS = {
  layers: ["name", "soil", "thickness", "unit_weight", "qsik", "qpk"],
  strata: ["stratum", "name", "soil", "unit_weight", "qsik", "qpk"],
  segments: ["length", "diameter", "wall", "material"],
};
const FEW = 4;

/** The schema names the members of a pair only in its help, as in `[depth, movement]`.
 * @param {Rule[]} rules @param {string} help @returns {Column[]} */
function pairColumns(rules, help) {
  const names = /\[(.+?)\]/.exec(help)?.[1].split(", ") ?? [];
  return rules.map((rule, index) => {
    const label = names[index] ?? String(index + 1);
    return {
      id: String(index),
      steps: [index],
      label,
      field: { key: label, label, help, rule, required: true },
    };
  });
}

/** The values of a table within a row are columns too; its lists are left to the row's own form.
 * @param {Field} field @returns {Column[]} */
function columnsOf(field) {
  const { key, rule, label } = field;
  if (isLine(rule)) return [{ id: key, steps: [key], label, field }];
  const variants = rule.kind === "tagged" ? rule.variants.flatMap((variant) => fieldsOf(variant.rule)) : [];
  const inner = [...fieldsOf(rule), ...variants].filter((own) => isLine(own.rule));
  const distinct = inner.filter((own, index) => inner.findIndex((other) => other.key === own.key) === index);
  return distinct.map((own) => {
    const isTag = rule.kind === "tagged" && own.key === rule.tag;
    return {
      id: `${key}.${own.key}`,
      steps: [key, own.key],
      label: isTag ? label : say(`${label}: ${own.label}`, `${label}：${own.label}`),
      field: isTag ? { ...own, help: field.help } : own,
      isTag,
    };
  });
}

/** @param {Rule} item The rule of one row. @param {string} help */
export function allColumns(item, help = "") {
  if (item.kind === "tuple") return pairColumns(item.items, help);
  if (item.kind === "list") return pairColumns(Array(item.length ?? 2).fill(item.item), help);
  return fieldsOf(item).flatMap(columnsOf);
}

/** @param {Problem} problem @param {Path} row @param {Column} column */
export function isAtCell(problem, row, { steps, isTag }) {
  const isOfTable = isTag && problem.path.length === row.length && concerns(problem, [...row, steps[0]]);
  return isOfTable || concerns(problem, [...row, ...steps]);
}

/** Those in use, and those that a fault asks for. One that has been shown stays while the project is open.
 * @param {Column[]} all @param {Set<string>} shown @param {Path} path @param {Value[]} rows @param {Problem[]} own */
export function shownColumns(all, shown, path, rows, own) {
  const first = FIRST_COLUMNS[String(path.at(-1))];
  const isUsed = (/** @type {Column} */ { steps }) => rows.some((row) => at(row, steps) !== undefined);
  const isFirst = (/** @type {Column} */ { id }, /** @type {number} */ index) =>
    first ? rows.length === 0 && first.includes(id) : index < FEW;
  for (const [index, column] of all.entries()) {
    const isNeeded = column.field.required && column.steps.length === 1;
    if (isNeeded || isUsed(column) || isFirst(column, index)) shown.add(column.id);
  }
  for (const problem of own.filter((problem) => problem.path.length > path.length)) {
    const asked = all.filter((column) => isAtCell(problem, problem.path.slice(0, path.length + 1), column));
    if (asked.length > 0 && !asked.some(({ id }) => shown.has(id))) shown.add(asked[0].id);
  }
  return all.filter(({ id }) => shown.has(id));
}

/** @param {Column} column */
export const isNumeric = ({ field }) => ["number", "amount"].includes(single(field.rule).kind);

/** Rows that can only be read, under the columns that they use.
 * @param {Rule} item @param {Value[]} rows @returns {Sheet} */
export function tabulated(item, rows) {
  const columns = allColumns(item).filter(({ steps }) => rows.some((row) => at(row, steps) !== undefined));
  return {
    title: "",
    columns: columns.map((column) => ({
      label: column.label,
      unit: unitOf(column.field.rule),
      is_numeric: isNumeric(column),
    })),
    rows: rows.map((row) => columns.map(({ steps, field }) => format(at(row, steps), field.rule))),
  };
}
