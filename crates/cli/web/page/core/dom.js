// Views describe the page afresh after every change. This brings the real one into line, and leaves alone
// what has not changed, so that focus, caret and half-composed Chinese survive.

/** @typedef {{ node: HTMLElement | Text, properties: Properties, children: Map<string, Mounted> }} Mounted */

/** @param {string} name The element, with any classes: `button.primary`.
 * @param {Properties} properties @param {Content[]} children @returns {Tag} */
export function tag(name, properties = {}, ...children) {
  return { name, properties, children };
}

/** Children by identity: their own key, or else their place, which an absent sibling does not shift.
 * @param {Content} content @param {string} place @param {Map<string, Tag | string>} found */
function identify(content, place, found) {
  if (Array.isArray(content)) content.forEach((child, index) => identify(child, `${place}.${index}`, found));
  else if (typeof content === "object" && content) {
    const { key } = content.properties;
    found.set(`${content.name} ${key === undefined ? place : `#${key}`}`, content);
  } else if (content || content === 0) found.set(place, String(content));
  return found;
}

/** @param {HTMLElement} element @param {string} name @param {string | null} value */
function setAttribute(element, name, value) {
  if (value === null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

const SPECIAL = new Set(["key", "classes", "drawn", "value", "checked"]);

/** @param {Mounted} mounted @param {HTMLElement} element @param {Tag} wanted @param {(() => void)[]} hooks */
function update(mounted, element, { name, properties, children }, hooks) {
  const old = mounted.properties;
  mounted.properties = properties;
  const classes = Object.entries(properties.classes ?? {}).flatMap(([own, applies]) => (applies ? own : []));
  setAttribute(element, "class", [...name.split(".").slice(1), ...classes].join(" ") || null);
  for (const key of Object.keys({ ...old, ...properties })) {
    const value = properties[key];
    if (SPECIAL.has(key) || value === old[key]) continue;
    if (key.startsWith("on")) {
      const listen = (/** @type {Event} */ event) =>
        /** @type {EventListener | undefined} */ (mounted.properties[key])?.(event);
      if (!(key in old)) element.addEventListener(key.slice(2), listen);
    } else if (key === "style") Object.assign(element.style, value);
    else if (key === "svg") {
      element.replaceChildren(
        new DOMParser().parseFromString(String(value), "image/svg+xml").documentElement,
      );
    } else {
      const isAbsent = value === undefined || value === null || (value === false && !key.startsWith("aria-"));
      setAttribute(element, key, isAbsent ? null : String(value));
    }
  }
  if (properties.svg === undefined) reconcile(mounted, children, hooks);
  const control = /** @type {HTMLInputElement & HTMLDialogElement} */ (element);
  const value = properties.value === undefined ? null : String(properties.value);
  if (value !== null && (control.value !== value || !("value" in old))) control.value = value;
  if ("checked" in properties) control.checked = Boolean(properties.checked);
  if (properties.drawn) hooks.push(() => properties.drawn?.(control));
}

/** @param {Mounted} parent @param {Content} content @param {(() => void)[]} hooks */
function reconcile(parent, content, hooks) {
  const wanted = identify(content, "", new Map());
  for (const [identity, { node }] of parent.children) {
    if (wanted.has(identity)) continue;
    parent.children.delete(identity);
    node.remove();
  }
  let next = parent.node.firstChild;
  for (const [identity, child] of wanted) {
    const mounted = parent.children.get(identity) ?? {
      node: typeof child === "string" ? new Text() : document.createElement(child.name.split(".")[0]),
      properties: {},
      children: new Map(),
    };
    const { node } = mounted;
    parent.children.set(identity, mounted);
    if (node === next) next = next.nextSibling;
    else parent.node.insertBefore(node, next);
    if (typeof child !== "string") update(mounted, /** @type {HTMLElement} */ (node), child, hooks);
    else if (node.nodeValue !== child) node.nodeValue = child;
  }
}

/** Gives the function that makes `element` hold some content. @param {HTMLElement} element */
export function mount(element) {
  const root = { node: element, properties: {}, children: new Map() };
  return (/** @type {Content} */ content) => {
    /** @type {(() => void)[]} */
    const hooks = [];
    reconcile(root, content, hooks);
    hooks.forEach((hook) => hook());
  };
}
