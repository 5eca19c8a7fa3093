// The page's own words. Each entry is [English, Traditional Chinese]; the engine's texts arrive translated.

import { general } from "./paths.js";
import { SECTION_OF } from "./schema.js";
import { state } from "./state.js";
import { BLANKS, FIELDS, HINTS, KEYS } from "./words/fields.js";
import { PHRASES } from "./words/phrases.js";
import { EXAMPLES, TERMS } from "./words/terms.js";

export const LANGUAGES = { en: "EN", "zh-TW": "繁中" };

function lookUp(entries, key) {
  return Object.hasOwn(entries, key) ? entries[key][Object.keys(LANGUAGES).indexOf(state.language)] : undefined;
}

/** A phrase with its `{names}` filled in. `{count|one|many}` picks a word by a number. */
export function t(key, values = {}) {
  const filled = (_, name, one, many) => (one === undefined ? values[name] : values[name] === 1 ? one : many);
  return (lookUp(PHRASES, key) ?? key).replace(/\{(\w+)(?:\|([^|}]*)\|([^}]*))?\}/g, filled);
}

/** A word of the requirement or the catalog. A code, such as C5, stays as it is. */
export const term = (word) => lookUp(TERMS, word) ?? word;

export const exampleName = ({ id, requirement }) => lookUp(EXAMPLES, id) || requirement.name || id;

export function fieldName(path) {
  const key = general(path).split(".").pop();
  return lookUp(FIELDS, general(path)) ?? lookUp(KEYS, key) ?? key;
}

export const blankName = (path) => lookUp(BLANKS, general(path)) ?? t("not_given");

export const fieldHint = (path) => lookUp(HINTS, general(path));

/** A field's name where no section heading stands over it. */
export function fullFieldName(path) {
  const [first, second, ...rest] = path.split(".");
  if (/^\d+$/.test(second) && Object.hasOwn(PHRASES, `item.${first}`)) {
    const number = Number(second) + (first === "loads" && state.requirement.mass ? 2 : 1);
    return [t(`item.${first}`, { number }), rest.length > 0 && fieldName(path)].filter(Boolean).join(" · ");
  }
  return second && first !== "motion" ? `${fieldName(first)} · ${fieldName(path)}` : fieldName(path);
}

export const optionName = (kind, name) => fieldName(`${SECTION_OF[kind] ?? kind}.${name}`);

/** A stage may answer for an axis, so a title is sought under the other products too. */
function title(byProduct, name) {
  return (
    [byProduct[state.result?.product ?? state.requirement.product], ...Object.values(byProduct)]
      .map((each) => each?.[name])
      .find(Boolean) ?? name
  );
}

export const figureName = (name) => title(state.vocabulary.titles, name);

export function ruleName(rule) {
  return rule.startsWith("pin.")
    ? t("your_choice", { field: fullFieldName(rule.slice("pin.".length)) })
    : title(state.vocabulary.rules, rule);
}
