// A grid's keyboard, which is a spreadsheet's.

import { abandon } from "../core/project.js";
import { show } from "../core/state.js";
import {
  activeId,
  deleteRows,
  fillDown,
  fillSelection,
  insertRow,
  isTyping,
  moveTo,
} from "./grid-commands.js";

/** Starts to edit the active cell's text, in place of replacing it. @param {Grid} grid @param {HTMLInputElement} input */
export function editInPlace(grid, input) {
  grid.cursor.movesCaret = true;
  const { value } = input;
  if (!isTyping(grid)) input.setSelectionRange(value.length, value.length);
  show({ typing: { id: activeId(grid), text: value } });
}

/** Where a key takes the cursor, if it is one that moves it. @param {Grid} grid @param {KeyboardEvent} event */
function destination(grid, { key, shiftKey, ctrlKey, metaKey }) {
  const { active, extent, movesCaret } = grid.cursor;
  const [lastRow, lastColumn, isFar] = [grid.rows.length - 1, grid.columns.length - 1, ctrlKey || metaKey];
  if (key === "Enter" && !isFar) return { ...active, row: active.row + (shiftKey ? -1 : 1) };
  if (key === "Tab") {
    // Past either end, Tab leaves the grid as it would any control.
    const width = lastColumn + 1;
    const next = active.row * width + active.column + (shiftKey ? -1 : 1);
    const isInside = next >= 0 && next < (lastRow + 2) * width;
    return isInside ? { row: Math.floor(next / width), column: next % width } : undefined;
  }
  const { row, column } = shiftKey ? extent : active;
  const upright = {
    ArrowUp: { row: isFar ? 0 : row - 1, column },
    ArrowDown: { row: isFar ? lastRow : row + 1, column },
    PageUp: { row: row - 10, column },
    PageDown: { row: row + 10, column },
  };
  const level = {
    ArrowLeft: { row, column: isFar ? 0 : column - 1 },
    ArrowRight: { row, column: isFar ? lastColumn : column + 1 },
    Home: { row: isFar ? 0 : row, column: 0 },
    End: { row: isFar ? lastRow : row, column: lastColumn },
  };
  return { ...upright, ...(isTyping(grid) && movesCaret ? {} : level) }[key];
}

/** @param {Grid} grid @param {KeyboardEvent} event @param {HTMLInputElement} input
 * @returns {(() => unknown) | undefined} */
function command(grid, event, input) {
  const { key, shiftKey, altKey } = event;
  const modifiers = `${event.ctrlKey || event.metaKey ? "Ctrl+" : ""}${altKey ? "Alt+" : ""}`;
  const leave = () => input.closest(".grid")?.querySelector(".toolbar")?.querySelector("button")?.focus();
  const clear = () => fillSelection(grid, () => undefined);
  const selectAll = () => {
    moveTo(grid, { row: 0, column: 0 });
    moveTo(grid, { row: grid.rows.length - 1, column: Infinity }, true);
  };
  const whileSelecting = {
    Escape: leave,
    Delete: clear,
    Backspace: clear,
    "Ctrl+a": selectAll,
    "Ctrl+d": () => fillDown(grid),
    "Alt+Insert": () => insertRow(grid),
    "Alt+Delete": () => deleteRows(grid),
  };
  /** @type {Record<string, (() => unknown) | undefined>} */
  const commands = {
    F2: () => editInPlace(grid, input),
    "Alt+ArrowDown": () => input.parentElement?.querySelector("select")?.showPicker(),
    ...(isTyping(grid) ? { Escape: () => abandon(activeId(grid)) } : whileSelecting),
  };
  const place = altKey ? undefined : destination(grid, event);
  const extending = shiftKey && key !== "Tab" && key !== "Enter";
  return (
    commands[modifiers + (key.length === 1 ? key.toLowerCase() : key)] ??
    (place && (() => moveTo(grid, place, extending)))
  );
}

/** @param {Grid} grid @returns {Listener<KeyboardEvent>} */
export const gridKeys = (grid) => (event) => {
  // While Chinese is composed, Enter and the arrows choose its characters. Safari says so only by the code.
  const action = !event.isComposing && event.keyCode !== 229 && command(grid, event, event.currentTarget);
  if (!action) return;
  event.preventDefault();
  action();
};
