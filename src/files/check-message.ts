import { Call } from "../core/context.js";
import { Mask } from "../core/mask.js";
import type { Diagnostic } from "../core/options.js";
import { refusalOf } from "../core/refusals.js";
import { restyled, type Component } from "../model/component.js";
import { show } from "../model/error.js";
import { embeddedMapper, runsOf } from "../model/runs.js";
import type { Span } from "../model/source.js";
import { without, type Style } from "../model/style.js";
import { fit } from "../serializers/game/fit.js";
import { targetOf } from "../serializers/game/target.js";
import { parse } from "../standard.js";
import { hasTags, isKnownTag, isLegacy, tagNameOf } from "./markup.js";
import { asDiagnostic, error, warning } from "./diagnostics.js";
import { intendedArgument, intendedTag } from "./misspellings.js";
import type { FileOptions } from "./options.js";
import { hidePlaceholders } from "./placeholders.js";
import { applyEdits } from "./source-file.js";

const spanOf = ({ 0: text, index }: RegExpExecArray): Span => ({ start: index, end: index + text.length });

export function* garbledText(text: string): Generator<Diagnostic> {
  for (const match of text.matchAll(/(?:Ã‚|Ã\x82)?Â§/g)) {
    yield error(
      "check/garbled",
      `${show(match[0])} is a "§" that was saved as UTF-8 and read as Latin-1`,
      spanOf(match),
    );
  }
}

function* strayMarkers(masked: string, from: string, mask: Mask): Generator<Diagnostic> {
  for (const match of masked.matchAll(/(?<!Â)§([\da-fk-orx]|#[\da-f]{6})?/gi)) {
    const [span, code] = [spanOf(match), match[1]];
    if (!code && !mask.occursIn(masked[span.end] ?? ""))
      yield error(
        "check/stray-section",
        'this "§" starts no code, and the game hides it with the next character',
        span,
      );
    else if (from === "ampersand") yield warning("check/stray-section", `${match[0]} stands among "&" codes`, span);
    else if (from !== "section" && from !== "json" && from !== "snbt")
      yield error("check/stray-section", `${match[0]} is a legacy code, which does not belong in ${from}`, span);
  }
  for (const match of from === "ampersand" ? masked.matchAll(/&#(?![\da-f]{6})\w+\b(?!;)/gi) : []) {
    yield error(
      "check/misspelt",
      `${show(match[0].slice(0, 8))} is not a hex colour, which has six digits from 0 to f`,
      spanOf(match),
    );
  }
}

/** A reader's warning as a finding, or undefined if it is only about a plugin's own placeholder. */
function judge(
  found: Diagnostic,
  tag: string,
  from: string,
  mask: Mask,
  mayBeOpen: Set<string>,
): Diagnostic | undefined {
  if (!/^(?:minimessage|scroll)\//.test(found.code)) return found;
  const name = tagNameOf(tag);
  const didYouMean = (guess: string | undefined): string => (guess ? `; did you mean "${guess}"?` : "");
  if (!isKnownTag(tag, from)) {
    const guess = name.startsWith("#") ? "#rrggbb" : intendedTag(name, tag.includes(":"), from);
    return guess && !mask.occursIn(name)
      ? error("check/misspelt", `there is no tag ${show(name)}${didYouMean(guess)}`, found.span)
      : undefined;
  }
  if (found.code.endsWith("unmatched-close"))
    return mayBeOpen.has(name.toLowerCase()) ? undefined : { ...found, severity: "error" };
  // `<key>` and `<color>` without arguments are placeholders, and so is what completes `<color:{team}>`.
  const isBare = !tag.includes(":") && !name.startsWith("#");
  mayBeOpen.add(name.toLowerCase());
  if (isBare || (mask.occursIn(tag) && !intendedArgument(tag))) return undefined;
  return error(found.code, found.message + didYouMean(intendedArgument(tag)), found.span);
}

/** The text in the source that a loss is about, where it can be told. */
function lostValue(loss: string, { click, color, font }: Style): string | undefined {
  if (loss === "loss/click") return click && "value" in click ? click.value : undefined;
  return loss === "loss/color" ? color : loss === "loss/font" ? font : undefined;
}

/** What the release would reject or lacks. Each is placed where its value is written. */
function gameProblems(root: Component, masked: string, mask: Mask, { version }: FileOptions): Diagnostic[] {
  const problems = new Map<string, Diagnostic>();
  let current = root;
  const listen = (code: string): Call =>
    new Call({
      onDiagnostic({ code: loss, message }) {
        if (!loss.startsWith("loss/") || loss === "loss/nbt-type" || problems.has(message)) return;
        const needle = lostValue(loss, current.style);
        const start = needle ? masked.toLowerCase().indexOf(needle.toLowerCase()) : -1;
        problems.set(
          message,
          error(
            code,
            message.replace(", so it is left out", ""),
            start < 0 ? undefined : { start, end: start + needle!.length },
          ),
        );
      },
    });
  const targets = [
    targetOf({ version, validate: false }, "json", listen("check/too-new")),
    targetOf({ version }, "json", listen("check/rejected")),
  ];
  const visitEmbedded = embeddedMapper((held) => visit(held));
  function visit(component: Component): Component {
    for (const run of runsOf(component)) {
      const { click } = run.style;
      // What a placeholder begins cannot be judged before it is filled.
      current =
        click && "value" in click && mask.occursIn(click.value[0] ?? "")
          ? restyled(run, without(run.style, ["click"]))
          : run;
      for (const target of targets) fit(current, target);
      visitEmbedded(run);
    }
    return component;
  }
  visit(root);
  return [...problems.values()];
}

/** `mayBeOpen` has the tags that earlier lines of the same list open, which plugins often join. Invalid ones are added. */
export function checkMessage(
  message: string,
  from: string,
  options: FileOptions,
  mayBeOpen: Set<string>,
): Diagnostic[] {
  const mask = new Mask(message);
  const masked = hidePlaceholders(message, mask, from);
  if ((from === "json" || from === "snbt") && !/^\s*[[{]/.test(masked)) return [...garbledText(message)];
  const found = [...garbledText(message), ...strayMarkers(masked, from, mask)];
  // A misspelt tag looks just like a placeholder, so the hidden ones are read again as tags.
  const slips = [...mask.find(masked)].filter(
    ({ original }) =>
      hasTags(from) && original.startsWith("<") && intendedTag(tagNameOf(original), original.includes(":"), from),
  );
  const source = applyEdits(
    masked,
    slips.map((slip) => ({ ...slip, text: slip.original })),
  );
  const onDiagnostic = (heard: Diagnostic): void => {
    const finding = judge(heard, source.slice(heard.span?.start, heard.span?.end), from, mask, mayBeOpen);
    if (finding) found.push(finding);
  };
  const refusal = refusalOf(() => {
    const readable = from === "minimessage" ? source.replace(/§(?=[\da-fk-or])/gi, " ") : source;
    const component = parse(readable, from, { limits: options.limits, onDiagnostic, keepLinks: isLegacy(from) });
    for (const problem of gameProblems(component, source, mask, options)) found.push(problem);
  });
  return [...found, ...(refusal ? [asDiagnostic(refusal)] : [])].map((finding) => ({
    ...finding,
    message: mask.restore(finding.message),
  }));
}
