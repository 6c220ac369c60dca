// A list as a spreadsheet. The active cell is always a real input, so that Chinese composes from its first key.

import { tag } from "../core/dom.js";
import { isRevealed, problemsIn } from "../core/problems.js";
import { change, resolved, written } from "../core/project.js";
import { redraw, say, state } from "../core/state.js";
import { at, idOf, itemsOf, startsWith } from "../core/tree.js";
import { choicesOf, format, parse, single, unitOf } from "../core/values.js";
import { sheet } from "../results/working.js";
import { asChoices, button, faults, select } from "../shell/controls.js";
import { pickFile } from "../shell/import.js";
import { allColumns, isAtCell, shownColumns } from "./columns.js";
import { helpOf, standIn, typed } from "./field.js";
import {
  activeId,
  deleteRows,
  fillSelection,
  focusGrid,
  insertRow,
  isTyping,
  moveTo,
  putCell,
  selectedText,
  selection,
} from "./grid-commands.js";
import { editInPlace, gridKeys } from "./grid-keys.js";
import { paste } from "./paste.js";
import { suggestions } from "./suggestions.js";

const SHOWN_FAULTS = 3;

/** @param {Column} column */
const isNumeric = ({ field }) => single(field.rule).kind === "number";

/** @param {Grid} grid @param {string} text @param {boolean} isInvalid */
function cellEditor(grid, text, isInvalid) {
  const { row } = grid.cursor.active;
  const column = grid.columns[grid.cursor.active.column];
  const { rule } = column.field;
  /** @type {import("./field.js").Put} */
  const put = (batch, value) => putCell(batch, grid, row, column, value);
  /** @type {Listener<ClipboardEvent>} */
  const copy = (event) => {
    if (isTyping(grid)) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", selectedText(grid));
    if (event.type === "cut") fillSelection(grid, () => undefined);
  };
  const input = tag("input", {
    ...typed(activeId(grid), text, rule, put),
    key: column.id,
    id: encodeURIComponent(`grid ${idOf(grid.path)}`),
    classes: { selecting: !isTyping(grid) },
    "aria-label": say(`${column.label}, row ${row + 1}`, `${column.label}，第 ${row + 1} 行`),
    "aria-invalid": isInvalid,
    // With all of the text selected, typing replaces it.
    drawn: (element) => element === document.activeElement && !isTyping(grid) && element.select(),
    onfocus: () => redraw(),
    onkeydown: gridKeys(grid),
    ondblclick: (event) => editInPlace(grid, event.currentTarget),
    oncopy: copy,
    oncut: copy,
    onpaste: (event) => {
      const pasted = event.clipboardData?.getData("text/plain") ?? "";
      if (isTyping(grid) && !/[\t\n]/.test(pasted)) return;
      event.preventDefault();
      state.typing = null;
      if (pasted) void paste(grid, pasted);
    },
  });
  const choices = [...choicesOf(rule), ...asChoices(suggestions([...grid.path, row, ...column.steps]))];
  const onChoice = (/** @type {string} */ key) => {
    change((batch) => put(batch, parse(key, rule)));
    moveTo(grid, grid.cursor.active);
  };
  const value = format(at(grid.rows[row], column.steps));
  const picker = { tabindex: -1, "aria-label": say("Choices", "选项"), title: "Alt+↓" };
  return [input, choices.length > 0 && select(choices, value, onChoice, picker)];
}

/** @param {Grid} grid @param {number} row @param {Problem[]} all @param {ReturnType<typeof selection>} chosen */
function gridRow(grid, row, all, chosen) {
  const [path, { active }] = [[...grid.path, row], grid.cursor];
  const own = all.filter((problem) => startsWith(problem.path, path));
  const cell = (/** @type {Column} */ column, /** @type {number} */ index) => {
    const [place, cellPath] = [{ row, column: index }, [...path, ...column.steps]];
    const isActive = row === active.row && index === active.column;
    const text = format(at(grid.rows[row], column.steps), column.field.rule);
    const faulty = own.filter((problem) => isAtCell(problem, path, column));
    const hasOwner =
      row < grid.rows.length && (column.steps.length === 1 || resolved(cellPath) !== undefined);
    const properties = /** @type {Properties} */ ({
      key: column.id,
      title: faulty[0]?.message ?? (text.length > 20 ? text : null),
      "aria-invalid": faulty.length > 0,
      "aria-selected": chosen.rows.includes(row) && chosen.columns.includes(column),
      classes: { number: isNumeric(column), active: isActive, revealed: isRevealed(faulty) },
      onmousedown: (event) => {
        if (event.target instanceof HTMLSelectElement || (isActive && isTyping(grid))) return;
        event.preventDefault();
        moveTo(grid, place, event.shiftKey);
      },
      onmouseenter: (event) => {
        const isInside = event.currentTarget.closest("table")?.contains(document.activeElement);
        if (event.buttons === 1 && isInside && !isTyping(grid)) moveTo(grid, place, true);
      },
    });
    const shown = tag(
      "span",
      { classes: { inherited: !text } },
      text || (hasOwner && standIn(column.field, cellPath)),
    );
    return tag("td", properties, shown, isActive && cellEditor(grid, text, faulty.length > 0));
  };
  /** @type {Listener<MouseEvent>} */
  const onmousedown = (event) => {
    event.preventDefault();
    if (!event.shiftKey) moveTo(grid, { row, column: 0 });
    moveTo(grid, { row, column: Infinity }, true);
  };
  const number = tag(
    "th",
    { scope: "row", classes: { faulty: own.length > 0 }, onmousedown },
    row < grid.rows.length ? row + 1 : "+",
  );
  return tag("tr", {}, number, grid.columns.map(cell));
}

/** @param {Grid} grid @param {Column[]} all @param {boolean} hasForm */
function toolbar(grid, all, hasForm) {
  const { cursor, field, path, columns } = grid;
  const unused = all
    .filter((column) => !columns.includes(column))
    .map(({ id, label }) => ({ key: id, label }));
  const adding = say("Add a column…", "添加列…");
  const add = (/** @type {string} */ id) => {
    cursor.shown.add(id);
    const column = all.filter((own) => cursor.shown.has(own.id)).findIndex((own) => own.id === id);
    cursor.active = cursor.extent = { row: 0, column };
    focusGrid(grid);
  };
  const expand = () => {
    cursor.isExpanded = !cursor.isExpanded;
    redraw();
  };
  const { table } = field;
  return tag(
    "div.toolbar",
    {},
    button(say("Insert row", "插入行"), () => insertRow(grid), { title: "Alt+Insert" }),
    button(say("Delete row", "删除行"), () => deleteRows(grid), { title: "Alt+Delete" }),
    unused.length > 0 && select([{ key: "", label: adding }, ...unused], "", add, { "aria-label": adding }),
    hasForm && button(say("Row as a form", "本行表单"), expand, { "aria-expanded": cursor.isExpanded }),
    table && button(say("Import…", "导入…"), () => pickFile(table, path)),
  );
}

/** @param {Field} field @param {Rule} item @param {Path} path
 * @param {(rule: Rule, path: Path) => Content} rowForm For what a cell cannot hold. */
export function grid(field, item, path, rowForm) {
  const [id, rows, own, all] = [
    idOf(path),
    itemsOf(written(path)),
    problemsIn(path),
    allColumns(item, field.help),
  ];
  const origin = { row: 0, column: 0 };
  const cursor = state.cursors.get(id) ?? {
    active: origin,
    extent: origin,
    shown: new Set(),
    movesCaret: false,
    isExpanded: false,
  };
  state.cursors.set(id, cursor);
  const before = all.filter((column) => cursor.shown.has(column.id));
  const columns = shownColumns(all, cursor.shown, path, [...rows, ...itemsOf(resolved(path))], own);
  // A column that appears must not move the cursor off the cell that is being typed in.
  const held = (/** @type {Place} */ { row, column }) => ({
    row: Math.min(row, rows.length),
    column: Math.max(0, columns.indexOf(before[column])),
  });
  Object.assign(cursor, { active: held(cursor.active), extent: held(cursor.extent) });
  const model = { path, field, item, rows, columns, cursor };
  const [chosen, { row }, active] = [selection(model), cursor.active, columns[cursor.active.column]];
  const head = (
    /** @type {Column} */ { id: key, label, field: { rule, help } },
    /** @type {number} */ index,
  ) =>
    tag(
      "th",
      { key, scope: "col", title: help, classes: { number: isNumeric(columns[index]) } },
      label,
      tag("small", {}, unitOf(rule)),
    );
  const rowOf = (/** @type {Problem} */ problem) => Number(problem.path[path.length]);
  const rank = (/** @type {Problem} */ problem) =>
    Number(isRevealed([problem])) * 2 + Number(rowOf(problem) === row);
  const nearest = own.toSorted((one, next) => rank(next) - rank(one)).slice(0, SHOWN_FAULTS);
  const lead = (/** @type {Problem} */ problem) =>
    rowOf(problem) >= 0 ? say(`Row ${rowOf(problem) + 1}: `, `第 ${rowOf(problem) + 1} 行：`) : "";
  const hasForm = item.kind === "table" && all.length > 4;
  return tag(
    "div.grid",
    { key: id },
    tag(
      "div.cells",
      { tabindex: -1 },
      tag(
        "table",
        { role: "grid", "aria-label": field.label },
        tag("thead", {}, tag("tr", {}, tag("td"), columns.map(head))),
        tag(
          "tbody",
          {},
          [...rows, null].map((_, index) => gridRow(model, index, own, chosen)),
        ),
      ),
    ),
    tag("p.help.hint", {}, tag("strong", {}, active.label, say(": ", "：")), helpOf(active.field)),
    rows.length === 0 &&
      tag(
        "p.muted",
        {},
        say("Type in the first row, or paste cells from Excel.", "在第一行输入，或从 Excel 粘贴。"),
      ),
    toolbar(model, all, hasForm),
    faults(nearest, lead),
    cursor.isExpanded &&
      tag(
        "section.group.row",
        {},
        tag("h3", {}, say(`Row ${row + 1}`, `第 ${row + 1} 行`)),
        rowForm(item, [...path, row]),
      ),
  );
}

/** @param {Field} field @param {Value[]} rows */
export function readOnlyGrid({ rule, help }, rows) {
  const all = rule.kind === "list" ? allColumns(rule.item, help) : [];
  const columns = all.filter(({ steps }) => rows.some((row) => at(row, steps) !== undefined));
  return sheet({
    title: "",
    columns: columns.map((column) => ({
      label: column.label,
      unit: unitOf(column.field.rule),
      is_numeric: isNumeric(column),
    })),
    rows: rows.map((row) => columns.map(({ steps, field }) => format(at(row, steps), field.rule))),
  });
}
