// A link is `#v2.` and the state as JSON in base64url. Links that were shared must always open, so a change to this
// form needs a new version number, and the reader of each old one stays.
import { DEFAULTS, type State } from "./state.js";

export function toFragment(state: State): string {
  const bytes = new TextEncoder().encode(JSON.stringify(state));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v2.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Form 1 has `from`, `text`, `version` and `item`, and was read with every legacy option off. */
const fromForm1 = (fields: Record<string, unknown>): Record<string, unknown> => ({
  ...DEFAULTS,
  legacy: [],
  ...fields,
  item: fields.item === true,
});

function isState(fields: Record<string, unknown>): fields is Record<string, unknown> & State {
  const { from, text, version, hex, target, itemId, output, item, legacy } = fields;
  return (
    [from, text, version, hex, target, itemId, output].every((field) => typeof field === "string") &&
    typeof item === "boolean" &&
    Array.isArray(legacy)
  );
}

/** The state in a link, or why it cannot be opened. */
export function fromFragment(fragment: string): State | string {
  const [, form, payload = ""] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (form !== undefined && form !== "1" && form !== "2") return "This link was made by a newer playground.";
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
      byte.charCodeAt(0),
    );
    const stored = JSON.parse(new TextDecoder().decode(bytes)) as Record<string, unknown>;
    const fields = form === "1" ? fromForm1(stored) : stored;
    if (isState(fields)) return fields;
  } catch {
    // Damaged base64 or JSON gets the same message as a damaged state.
  }
  return "This link is damaged; it may have been cut off.";
}
