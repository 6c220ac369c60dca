// The project as its file's text.

import { tag } from "../core/dom.js";
import { problems } from "../core/problems.js";
import { replaceText } from "../core/project.js";
import { say, state } from "../core/state.js";

/** @param {number} line */
export function goToLine(line) {
  const area = document.querySelector("textarea");
  if (!area) return;
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, own) => sum + own.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start);
  area.scrollTop = ((line - 0.5) / lines.length) * area.scrollHeight - area.clientHeight / 2;
}

/** @param {Element} area */
function alignNumbers(area) {
  if (area.previousElementSibling) area.previousElementSibling.scrollTop = area.scrollTop;
}

export function textView() {
  const { text, pending } = state.version;
  const faulty = new Map(problems().map(({ line, message }) => [line, message]));
  const numbers = text.split("\n").map((_, index) => {
    const title = faulty.get(index + 1);
    return tag("div", { classes: { faulty: title }, title }, index + 1);
  });
  const waiting = say(
    "The text will show your latest edits once the server is back.",
    "服务恢复后，文本才会包含最新的修改。",
  );
  return [
    pending.length > 0 && state.connection !== "up" && tag("p.warning", {}, waiting),
    tag(
      "div.text",
      {},
      tag("div.numbers", { "aria-hidden": true, tabindex: -1 }, numbers),
      tag("textarea", {
        value: text,
        // Typing over edits that the text does not hold yet would lose them.
        readonly: pending.length > 0,
        wrap: "off",
        spellcheck: "false",
        "aria-label": say("Project text", "项目文本"),
        oninput: (event) => replaceText(event.currentTarget.value, "text"),
        onblur: () => (state.session = ""),
        onscroll: (/** @type {Event} */ event) => alignNumbers(/** @type {Element} */ (event.currentTarget)),
        drawn: alignNumbers,
      }),
    ),
  ];
}
