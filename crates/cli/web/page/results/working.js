// A result's working, as the terminal and the book lay it out.

import { tag } from "../core/dom.js";
import { say } from "../core/state.js";
import { prose } from "../shell/controls.js";

/** Lets a long path break after its dots. @param {string} text */
const breakable = (text) => text.split(/(?<=[a-z]\.)/).map((part, index) => [index > 0 && tag("wbr"), part]);

/** @param {Sheet} table */
export function sheet({ title, columns, rows, totals, note }) {
  const aligned = (/** @type {number} */ index) => ({ classes: { number: columns[index].is_numeric } });
  const row = (/** @type {string[]} */ cells) => cells.map((cell, index) => tag("td", aligned(index), cell));
  const hasUnits = columns.some(({ unit }) => unit);
  const heads = columns.map(({ label, unit }, index) =>
    tag("th", aligned(index), breakable(label), hasUnits && tag("small", {}, unit)),
  );
  return tag(
    "div.sheet",
    {},
    tag(
      "table.data",
      {},
      title && tag("caption", {}, title),
      tag("thead", {}, tag("tr", {}, heads)),
      tag(
        "tbody",
        {},
        rows.map((cells) => tag("tr", {}, row(cells))),
      ),
      totals && tag("tfoot", {}, tag("tr", {}, row(totals))),
    ),
    note && tag("p.muted", {}, note),
  );
}

/** @param {Fact} fact */
const factRow = ({ label, text, unit }) => [tag("dt", {}, label), tag("dd", {}, `${text} ${unit}`)];

/** The method's own come last in a result, and matter most. @param {View} view */
export function warnings({ warnings: all }) {
  return all.toReversed().map((text, index) => {
    const count = all.length > 1 ? ` ${index + 1}/${all.length} ` : " ";
    return tag("p.warning", {}, tag("strong", {}, say("Warning", "警告"), count), prose(text));
  });
}

/** @param {View} view */
export function workingView(view) {
  const blocks = view.blocks.map(({ heading, facts, table }) => [
    heading && tag("h3", {}, heading),
    facts && tag("dl.facts", {}, facts.map(factRow)),
    table && sheet(table),
  ]);
  // Here there is room for them all, which the summary lacks.
  return [warnings(view), blocks];
}
