// A study must go on varying, and limiting, the thing that it was given.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Batch } from "../page/core/tree.js";
import { deleteItems, insertItem, renameEntry } from "../page/editor/references.js";

const LAYERS = ["boreholes", "B", "layers"];
const qsik = (row, borehole = "B") => `boreholes.${borehole}.layers.${row}.qsik`;

const project = () =>
  new Batch({
    boreholes: { B: { layers: [{}, {}, {}] }, B2: { layers: [{}, {}] } },
    analyses: {
      wind: { borehole: ["B", "B2"], loads: [{}, {}] },
      risk: {
        of: "wind",
        failure: { output: "cases.1.head_deflection_mm" },
        random: { [qsik(0)]: 10, [qsik(1)]: 11, [qsik(2)]: 12, [qsik(1, "B2")]: 21 },
        correlations: [{ between: [qsik(0), qsik(2)] }],
      },
      means: { of: "risk", vary: { [`analyses.risk.random."${qsik(2)}".mean`]: [1] } },
      fit: { parameters: [{ path: qsik(1) }] },
      best: { limits: ["wind", "other"].map((of) => ({ of, output: "cases.0.max_moment_kNm" })) },
    },
  });

test("paths follow their rows past an inserted one", () => {
  const batch = project();
  insertItem(batch, LAYERS, 1, {});
  const { risk, means, fit } = batch.tree.analyses;
  assert.deepEqual(risk.random, { [qsik(0)]: 10, [qsik(2)]: 11, [qsik(3)]: 12, [qsik(1, "B2")]: 21 });
  assert.deepEqual(risk.correlations[0].between, [qsik(0), qsik(3)]);
  assert.deepEqual(Object.keys(means.vary), [`analyses.risk.random."${qsik(3)}".mean`]);
  assert.equal(fit.parameters[0].path, qsik(2));
});

test("a path to a deleted row never passes to another", () => {
  const batch = project();
  deleteItems(batch, LAYERS, [0]);
  deleteItems(batch, LAYERS, [0]);
  assert.deepEqual(batch.tree.analyses.risk.random, {
    [qsik("deleted-0")]: 10,
    [`${qsik("deleted-0")}?`]: 11,
    [qsik(0)]: 12,
    [qsik(1, "B2")]: 21,
  });
});

test("outputs follow their own analysis's load cases", () => {
  const batch = project();
  insertItem(batch, ["analyses", "wind", "loads"], 0, {});
  const { risk, best } = batch.tree.analyses;
  assert.equal(risk.failure.output, "cases.2.head_deflection_mm");
  assert.deepEqual(
    best.limits.map(({ output }) => output),
    ["cases.1.max_moment_kNm", "cases.0.max_moment_kNm"],
  );
});

test("names and paths follow a renamed entry", () => {
  const batch = project();
  renameEntry(batch, "boreholes", "B", "ZK1.2");
  const { wind, risk, fit } = batch.tree.analyses;
  assert.deepEqual(wind.borehole, ["ZK1.2", "B2"]);
  assert.deepEqual(Object.keys(risk.random).slice(2), [qsik(2, '"ZK1.2"'), qsik(1, "B2")]);
  assert.equal(fit.parameters[0].path, qsik(1, '"ZK1.2"'));
});
