// The link that restores the form. It is all in the fragment, which a browser never sends to a server.

import { isGroup } from "./paths.js";
import { state } from "./state.js";

function encode(requirement) {
  const bytes = new TextEncoder().encode(JSON.stringify(requirement));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function decode(text) {
  const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (each) => each.charCodeAt(0));
  return JSON.parse(new TextDecoder().decode(bytes));
}

export function link() {
  const { units, language, requirement } = state;
  return new URL(`#${new URLSearchParams({ units, language, requirement: encode(requirement) })}`, location.href).href;
}

/** What the address holds: {units, language, requirement}, each null if absent, and `damaged`. */
export function readLink() {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const found = {
    units: parameters.get("units"),
    language: parameters.get("language"),
    requirement: null,
    damaged: false,
  };
  if (!parameters.has("requirement")) return found;
  try {
    const requirement = decode(parameters.get("requirement"));
    return isGroup(requirement) ? { ...found, requirement } : { ...found, damaged: true };
  } catch {
    return { ...found, damaged: true };
  }
}
