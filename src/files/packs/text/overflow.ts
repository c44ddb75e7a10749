// Text that is valid, but does not fit the sign or the page that shows it.
import { hasKnownWidth, hiddenParts } from "../../../layout/hidden.js";
import type { Component } from "../../../model/component.js";
import type { Span } from "../../../model/source.js";
import { problemAt, type Draft } from "../draft.js";
import type { TextSite } from "../sites.js";

export function noteOverflow(component: Component, span: Span, { surface, isStored }: TextSite, draft: Draft): void {
  const { isCheck, target } = draft.context;
  if (!isCheck || !surface) return;
  const isShownAsWritten = !isStored && !draft.isInFilter && !draft.hasMacro(span);
  if (!isShownAsWritten || !hasKnownWidth(component)) return;
  const shownOn = surface === "sign" && draft.source.includes("hanging_sign") ? "hanging-sign" : surface;
  for (const overflow of hiddenParts(component, shownOn, { version: target.name })) {
    draft.overflows.push(problemAt(overflow, span));
  }
}
