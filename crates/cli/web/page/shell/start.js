// The first view: what a project can start from.

import { tag } from "../core/dom.js";
import { discardDraft, drafts } from "../core/drafts.js";
import { create, open, resume } from "../core/files.js";
import { redraw, say, state } from "../core/state.js";
import { button } from "./controls.js";
import { pickFile } from "./import.js";

/** @param {string} title @param {Content[]} rows */
function list(title, rows) {
  const items = rows.map((row) => tag("li", {}, row));
  return rows.length > 0 && tag("section", {}, tag("h2", {}, title), tag("ul", {}, items));
}

/** @param {Draft} draft */
function draftRow(draft) {
  const { id, name } = draft.project;
  const time = new Date(draft.time).toLocaleString(say("en-GB", "zh-CN"), {
    dateStyle: "short",
    timeStyle: "short",
  });
  const discard = () => {
    if (confirm(say(`Discard the unsaved edits to ${name}?`, `放弃对 ${name} 未保存的修改？`)))
      discardDraft(id);
    redraw();
  };
  return [
    button([name, " ", tag("span.muted", {}, time)], () => resume(draft)),
    button(say("Discard", "放弃"), discard, { classes: { aside: true } }),
  ];
}

/** @param {string} title @param {string} text @param {() => unknown} action */
const card = (title, text, action) =>
  button([tag("strong", {}, title), tag("span.muted", {}, text)], action, { classes: { card: true } });

/** @param {Sample} sample */
const sampleRow = ({ name, title, text }) => button(title, () => create(name, text));

export function startView() {
  const { blank, examples, templates, projects, folder } = state.start;
  return tag(
    "main.start",
    {},
    tag(
      "div",
      {},
      tag("h2", {}, say("New project", "新建项目")),
      card(
        say("Blank project", "空白项目"),
        say("Type the layers, or paste them from Excel.", "输入土层，或从 Excel 粘贴。"),
        () => create("project", blank),
      ),
      card(
        say("From a borehole file…", "从钻孔文件导入…"),
        say(
          "Excel, CSV, AGS4 or Lizheng. Or drop it anywhere on this page.",
          "Excel、CSV、AGS4 或理正文件，可拖入本页。",
        ),
        () => pickFile("layers", null),
      ),
      list(say("Unsaved work", "未保存的工作"), drafts().map(draftRow)),
      list(
        say("In this folder", "本文件夹中的项目"),
        projects.map((name) => button(name, () => open(name))),
      ),
      tag("p.muted", {}, say(`Projects are saved in ${folder}`, `项目保存在 ${folder}`)),
    ),
    list(say("Templates", "模板"), templates.map(sampleRow)),
    list(say("Examples", "算例"), examples.map(sampleRow)),
  );
}
