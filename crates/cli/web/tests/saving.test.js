// Nothing that was typed is lost: not by saving, reloading, or the server's stopping.

import assert from "node:assert/strict";
import { chmodSync, readdirSync, rmSync, statSync } from "node:fs";
import { test } from "node:test";
import { workbench } from "./browser.js";
import { SITE, capacityOf, example } from "./server.js";

const saved = (page) => page.getByText("Saved", { exact: true }).waitFor();

test("a save changes only what was edited, and reopens", async (context) => {
  const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const { page, server, field, shows, type, visit } = await workbench(context, {
    "site.toml": windows(SITE),
  });
  const path = `${server.folder}/site.toml`;
  chmodSync(path, 0o640);
  const before = statSync(path);
  await type("Layers", 0, 3, "45");
  await field("Water depth").fill("");
  await shows(capacityOf(20, 45));
  await page.keyboard.type("3.5");
  await page.keyboard.press("Control+s");
  await saved(page);
  assert.equal(server.read("site.toml"), windows(SITE.replace("= 30", "= 45").replace("= 2 #", "= 3.5 #")));
  // A file that was written whole and then renamed is a new file.
  assert.notEqual(statSync(path).ino, before.ino);
  assert.equal(statSync(path).mode, before.mode);
  assert.deepEqual(readdirSync(server.folder), ["site.toml"]);
  const again = await visit();
  await again.shows(capacityOf(20, 45));
  await saved(again.page);
});

test("a new project is saved under a name that is not taken", async (context) => {
  const { page, server, button } = await workbench(context, { "site.toml": SITE, "other.toml": "" }, null);
  assert.deepEqual(await page.getByText(".toml").allTextContents(), ["site.toml"]);
  await button("Capacity of a tip-grouted test pile").click();
  await button("Save").click();
  await page.getByLabel("File name").fill("site");
  await page.keyboard.press("Enter");
  await page.getByText("site.toml exists already").waitFor();
  await page.getByLabel("File name").fill("泰州");
  await page.keyboard.press("Enter");
  await saved(page);
  assert.deepEqual(
    [server.read("site.toml"), server.read("泰州.toml")],
    [SITE, example("capacity-taizhou-sz4.toml")],
  );
  await button("Projects").click();
  await button("site.toml").click();
  await page.locator("output", { hasText: capacityOf(20) }).waitFor();
});

test("a change on disk is taken up, but never over an edit", async (context) => {
  const { page, server, button, shows, type } = await workbench(context, { "site.toml": SITE });
  const long = (length) => SITE.replace("length = 20", `length = ${length}`);
  await shows(capacityOf(20));
  server.write("site.toml", long(22));
  await shows(capacityOf(22));
  await type("Layers", 0, 3, "45");
  server.write("site.toml", long(24));
  await button("Save").click();
  await page.getByText("Not saved: site.toml has changed on disk").waitFor();
  assert.equal(server.read("site.toml"), long(24));
  await button("Overwrite it with mine").click();
  await saved(page);
  assert.equal(server.read("site.toml"), long(22).replace("= 30", "= 45"));

  await type("Layers", 0, 3, "50");
  server.write("site.toml", long(26));
  await button("Take the file's version").click();
  await shows(capacityOf(26));
  await button("Undo").click();
  await shows(capacityOf(22, 50));

  await button("Save").click();
  await saved(page);
  rmSync(`${server.folder}/site.toml`);
  await page.getByText("Not saved", { exact: true }).waitFor();
});

test("edits outlive a reload, the server and the tab", async (context) => {
  const { page, server, isCurrent, rows, shows, tab, type, visit } = await workbench(context, {
    "site.toml": SITE,
  });
  await type("Layers", 0, 3, "45");
  await page.reload();
  await shows(capacityOf(20, 45));

  await server.stop();
  await page.getByText("The server is not answering").waitFor();
  await isCurrent(false);
  await type("Layers", 0, 3, "50");
  assert.equal((await rows("Layers"))[0][3], "50");
  await server.start();
  await shows(capacityOf(20, 50));

  await server.stop();
  await tab("Pile");
  await type("Segments", 0, 0, "24");
  await page.close();
  await server.start();
  const again = await visit();
  await again.shows(capacityOf(24, 50));
  assert.equal(server.read("site.toml"), SITE);
});

test("a page does not save into another folder's workbench", async (context) => {
  const { page, server, button, type } = await workbench(context, { "site.toml": SITE });
  await type("Layers", 0, 3, "45");
  await server.stop();
  await server.start(server.outside, null);
  await page.getByText("now serves another folder").waitFor();
  await button("Save").click();
  await page.getByText("Not saved:").waitFor();
  assert.deepEqual(readdirSync(server.outside), ["project"]);
});

test("names and messages are shown as text", async (context) => {
  const name = "</text><img src=x onerror=alert(1)><b>&amp;";
  const project = SITE.replace('"Clay"', `"${name}"`).replace(/\.(BH1|P1|capacity)\]/g, `."${name}"]`);
  const { page, rows, shows, tab, type } = await workbench(context, { "site.toml": project });
  const isPlain = async () => assert.equal(await page.locator("main :is(img, b, parsererror)").count(), 0);
  await shows(capacityOf(20));
  assert.equal((await rows("Layers"))[0][0], name);
  for (const view of ["Drawing", "Figures", "Working"]) {
    await tab(view);
    await page.locator(".results .pane").getByText("</text>").first().waitFor();
    await isPlain();
  }
  await type("Layers", 0, 2, name);
  await page.locator(".problems", { hasText: `not "${name}"` }).waitFor();
  await isPlain();
});
