// A section of named entries: choosing, adding, copying, renaming and deleting them.

import { tag } from "../core/dom.js";
import { problemsIn } from "../core/problems.js";
import { change, choose, namesIn, written } from "../core/project.js";
import { say, state } from "../core/state.js";
import { section } from "../core/values.js";
import { button, faults, prose, select } from "../shell/controls.js";
import { askName } from "../shell/dialog.js";
import { tableForm } from "./form.js";
import { renameEntry } from "./references.js";

/** What a new entry is called, and what it starts with. @type {Record<string, [string, Table]>} */
const NEW = {
  boreholes: ["BH", { layers: [] }],
  piles: ["P", { segments: [] }],
  analyses: ["analysis-", {}],
  materials: ["material-", {}],
};

/** @param {string} key */
export function entries(key) {
  const [field, names, [stem, blank]] = [section(key), namesIn(key), NEW[key]];
  const chosen = names.find((name) => name === state.chosen[key]) ?? names.at(0);
  let number = names.length + 1;
  while (names.includes(`${stem}${number}`)) number += 1;
  /** @param {string} title @param {string} value @param {(name: string) => unknown} use */
  const named = (title, value, use) =>
    button(`${title}…`, () =>
      askName({ title, label: say("Name", "名称"), value, action: title }, (name) => {
        if (names.includes(name)) return say(`${name} is there already.`, `${name} 已存在。`);
        use(name);
        choose(key, name);
        return "";
      }),
    );
  /** @param {Value} value @returns {(name: string) => void} */
  const adding = (value) => (name) => change((batch) => batch.set([key, name], value));
  const choices = names.map((name) => ({
    key: name,
    label: problemsIn([key, name]).length > 0 ? `${name} ⚠` : name,
  }));
  const own = chosen === undefined ? undefined : written([key, chosen]);
  return [
    tag(
      "div.toolbar.entries",
      {},
      chosen === undefined
        ? tag("p.help", {}, prose(field.help))
        : select(choices, chosen, (name) => choose(key, name), { "aria-label": field.label }),
      named(say("Add", "添加"), `${stem}${number}`, adding(blank)),
      chosen !== undefined &&
        own !== undefined && [
          named(say("Copy", "复制"), `${stem}${number}`, adding(own)),
          named(say("Rename", "重命名"), chosen, (name) =>
            change((batch) => renameEntry(batch, key, chosen, name)),
          ),
          button(say("Delete", "删除"), () => change((batch) => batch.set([key, chosen], undefined))),
        ],
    ),
    faults(problemsIn([key]).filter(({ path }) => path.length <= 1)),
    chosen !== undefined &&
      field.rule.kind === "named" &&
      tag("div", { key: chosen }, tableForm(field.rule.item, [key, chosen])),
  ];
}
