// Names that a field may refer to.

import { namesIn, written } from "../core/project.js";
import { state } from "../core/state.js";
import { leaves } from "../core/tree.js";

const MOST_PATHS = 500;

/** The section whose entry a key names. @type {Record<string, string | undefined>} */
export const REFERENCES = {
  pile: "piles",
  borehole: "boreholes",
  material: "materials",
  of: "analyses",
  capacity: "analyses",
  calibration: "analyses",
};

/** The paths of the numbers that a study or a fit may vary. */
export function inputPaths() {
  const isNumber = (/** @type {Value} */ value) => /^-?[\d.]+( |$)/.test(String(value));
  const all = ["piles", "analyses", "materials", "boreholes"].flatMap((key) => leaves(written([key]), [key]));
  const paths = all.filter(([path, value]) => isNumber(value) && !path.includes("name")).slice(0, MOST_PATHS);
  return paths.map(([path]) =>
    path.map((step) => (String(step).includes(".") ? `"${step}"` : step)).join("."),
  );
}

/** @param {Path} path @returns {string[]} */
export function suggestions(path) {
  const key = String(path.at(-1));
  if (key === "material") return [...namesIn("materials"), ...state.start.forms.materials];
  if (path[0] !== "analyses") return [];
  if (key === "path") return inputPaths();
  if (key === "output" || key === "outputs") {
    const subject = written([...path.slice(0, -1), "of"]) ?? written([...path.slice(0, 2), "of"]);
    return state.runs.get(String(subject))?.view?.outputs ?? [];
  }
  const section = Object.hasOwn(REFERENCES, key) && REFERENCES[key];
  if (!section || (key === "capacity" && path.length > 3)) return [];
  if (section !== "analyses") return [...namesIn(section), ...(path.length === 3 ? ["*"] : [])];
  return namesIn(section).filter(
    (name) => name !== path[1] && (key === "of" || written([section, name, "type"]) === key),
  );
}
