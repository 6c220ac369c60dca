// Times an edit, from its keystroke to the frame that shows its figures. It is no test: it only prints.

import { test } from "node:test";
import { workbench } from "./browser.js";
import { example } from "./server.js";

const EDITS = 40;
const CASES = [
  ["capacity-ningbo-s2", "two-mode"],
  ["settlement-sea-bridge", "settlement"],
  ["axial-pgpn-72m", "hollow-core"],
  ["lateral-steel-tube", "api-sand"],
  ["lateral-cracked-pipe-pile", "cracked"],
];

/** Runs in the page, with a segment's length in the active cell. */
async function edit(count) {
  const [input, summary, times] = [document.activeElement, document.querySelector(".summary"), []];
  const length = parseFloat(input.value);
  for (let turn = 1; turn <= count; turn += 1) {
    await new Promise((resolve) => setTimeout(resolve, 250));
    const start = performance.now();
    input.value = (length - 0.01 * turn).toFixed(2);
    input.dispatchEvent(new InputEvent("input"));
    await new Promise((resolve) => {
      const observer = new MutationObserver(() => summary.dataset.current === "true" && resolve(observer));
      observer.observe(summary, { attributeFilter: ["data-current"] });
    }).then((observer) => observer.disconnect());
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    times.push(performance.now() - start);
  }
  return times.sort((one, next) => one - next);
}

for (const [file, analysis] of CASES) {
  test(file, async (context) => {
    const { page, cell, isCurrent, tab } = await workbench(context, { "site.toml": example(`${file}.toml`) });
    await tab(RegExp(` ${analysis}$`));
    await tab("Figures");
    await tab("Pile");
    await isCurrent();
    await cell("Segments", 0, 0).click();
    const times = await page.evaluate(edit, EDITS);
    const at = (share) => times[Math.floor(share * EDITS)].toFixed(0);
    context.diagnostic(`${analysis}: median ${at(0.5)} ms, 9 in 10 within ${at(0.89)} ms`);
  });
}
