// A link is `#v1.` and the state as JSON in base64url. Links that were shared must open for good, so a change to this
// form needs a new version number, and the reader of each old one stays.

export interface State {
  readonly from: string;
  readonly text: string;
  readonly version: string;
  readonly item: boolean;
}

export function toFragment({ from, text, version, item }: State): string {
  const bytes = new TextEncoder().encode(JSON.stringify({ from, text, version, item }));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v1.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** The state in a link, or why it cannot be opened. */
export function fromFragment(fragment: string): State | string {
  const [, form, payload = ""] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (form !== undefined && form !== "1") return "This link was made by a newer playground.";
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
      byte.charCodeAt(0),
    );
    const { from, text, version, item } = JSON.parse(new TextDecoder().decode(bytes)) as Record<string, unknown>;
    if (typeof from === "string" && typeof text === "string" && typeof version === "string")
      return { from, text, version, item: item === true };
  } catch {
    // Said below.
  }
  return "This link is damaged; it may have been cut off.";
}
