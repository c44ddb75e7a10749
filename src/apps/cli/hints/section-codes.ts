// A `§` code in a component's text works in the game. Copied into a dialect without such codes, such as MiniMessage,
// it is shown as text or refused, so this hint points to `--section-codes`.
import { BUILT_IN } from "../../../api/formats.js";
import { hasMarkup } from "../../../core/vocabulary.js";
import { warning } from "../../../files/diagnostics.js";
import { show } from "../../../model/error.js";
import type { Hint, Run } from "./hint.js";

const SECTION_CODE = /§[\da-fk-or]/;

export function sectionCodeHint({ flags: { to, sectionCodes } }: Run): Hint | undefined {
  if (to === undefined || sectionCodes) return undefined;
  const target = BUILT_IN.get(to, "write");
  if (target.readsData || hasMarkup(target.vocabulary?.({}) ?? [], "§c")) return undefined;
  return ({ text, output }) => {
    const code = typeof output === "string" ? SECTION_CODE.exec(output)?.[0] : undefined;
    if (code === undefined) return undefined;
    const start = text.indexOf(code);
    const span = start < 0 ? undefined : { start, end: start + code.length };
    return warning("hint/other-dialect", `${show(code)} comes out as text; --section-codes applies such codes`, span);
  };
}
