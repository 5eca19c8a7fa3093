// Fields of a requirement by dotted path: `screw.lead`, `loads.0.mass`.

export const isGroup = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
const isIndex = (key) => /^\d+$/.test(key);
const own = (holder, key) =>
  holder !== null && typeof holder === "object" && Object.hasOwn(holder, key) ? holder[key] : undefined;

/** One value or a list of them, as a list. */
export const listed = (value) => (value == null ? [] : Array.isArray(value) ? value : [value]);

/** The keys to follow. One item may stand for a list of one, so `motor.inertia` and `motor.0.inertia` are the same. */
function keysOf(root, path) {
  const keys = [];
  let value = root;
  for (const key of path.split(".")) {
    if (key === "0" && isGroup(value)) continue;
    for (const step of Array.isArray(value) && !isIndex(key) ? ["0", key] : [key]) {
      keys.push(step);
      value = own(value, step);
    }
  }
  return keys;
}

export const valueAt = (root, path) => keysOf(root, path).reduce(own, root);

/** Set a field, or remove it with null. A section or list that is left empty goes too; an empty list item stays. */
export function setAt(root, path, value) {
  put(root, keysOf(root, path), value);
}

function put(holder, [key, ...rest], value) {
  if (rest.length) {
    let inner = own(holder, key);
    if (inner === null || typeof inner !== "object") {
      if (value == null) return;
      inner = holder[key] = isIndex(rest[0]) ? [] : {};
    }
    put(inner, rest, value);
    if (!Array.isArray(holder) && Object.keys(inner).length === 0) delete holder[key];
  } else if (value != null) holder[key] = value;
  else if (Array.isArray(holder)) holder.splice(Number(key), 1);
  else delete holder[key];
}

/** Whether a path is this one, or lies below it. */
export const isWithin = (path, outer) => path === outer || path.startsWith(`${outer}.`);

/** A path without its list positions. */
export const general = (path) =>
  path
    .split(".")
    .filter((key) => !isIndex(key))
    .join(".");
