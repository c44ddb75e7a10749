import { textOf, type Component, type TextComponent } from "./component.js";
import type { ClickEvent } from "./events.js";
import { treeOf } from "./group.js";
import { runsOf } from "./runs.js";
import type { Span } from "./source.js";

/** An address ends at the first character that the game refuses. It may hold private-use ones, which mask placeholders. */
const ADDRESS =
  /https?:\/\/[\p{L}\p{N}](?:[^\s\0-\x1f\x7f-\x9f"<>\\^`{|}[\]§%\u3000-\u303f\uff00-\uff0f]|%[\da-f]{2})*/giu;

interface Link extends Span {
  readonly click: ClickEvent;
}

/** An address without the punctuation of the sentence around it. */
function withoutPunctuation(address: string): string {
  let unmatchedParentheses = address.split(")").length - address.split("(").length;
  let end = address.length;
  for (; end > 0; end--) {
    const last = address[end - 1]!;
    if (last === ")" && unmatchedParentheses > 0) unmatchedParentheses--;
    else if (!".,:;!?'".includes(last)) break;
  }
  return address.slice(0, end);
}

/** The game refuses a link with two `#`. */
function beforeSecondHash(address: string): string {
  return address.split("#", 2).join("#");
}

function findLinks(text: string): Link[] {
  return Array.from(text.matchAll(ADDRESS), (match) => {
    const value = beforeSecondHash(withoutPunctuation(match[0]));
    return { start: match.index, end: match.index + value.length, click: { action: "open_url", value } };
  });
}

const isLinkable = (run: Component): run is TextComponent => run.type === "text" && !run.style.click;

/** Content that cannot be linked counts as a space, so that it ends an address. */
const searchedText = (run: Component): string => (isLinkable(run) ? run.text : " ");

/** Cuts a run that starts at `offset` where links start and end. Each link that ends is popped off `pending`. */
function splitAtLinks(run: TextComponent, offset: number, pending: Link[]): Component[] {
  const pieces: Component[] = [];
  let rest = run.text;
  while (rest !== "") {
    const at = offset + run.text.length - rest.length;
    const link = pending.at(-1);
    const isInLink = link !== undefined && link.start <= at;
    const boundary = isInLink ? link.end : (link?.start ?? Infinity);
    const text = rest.slice(0, boundary - at);
    pieces.push(textOf(text, isInLink ? { ...run.style, click: link.click } : run.style));
    if (isInLink && at + text.length === link.end) pending.pop();
    rest = rest.slice(text.length);
  }
  return pieces;
}

/** Makes each address a link. An address may cross runs, as one in a gradient does. Text that has a click keeps it. */
export function linkAddresses(component: Component): Component {
  const runs = runsOf(component);
  const pending = findLinks(runs.map(searchedText).join("")).reverse();
  if (pending.length === 0) return component;
  let offset = 0;
  const linked = runs.flatMap((run) => {
    const pieces = isLinkable(run) ? splitAtLinks(run, offset, pending) : [run];
    offset += searchedText(run).length;
    return pieces;
  });
  return treeOf(linked);
}
