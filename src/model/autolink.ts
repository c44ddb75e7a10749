import { textOf, type Component } from "./component.js";
import { treeOf } from "./group.js";
import { runsOf } from "./runs.js";

/** Up to the first character that the game refuses in a link. Private-use characters stand for placeholders. */
const ADDRESS =
  /https?:\/\/[\p{L}\p{N}](?:[^\s\0-\x1f\x7f-\x9f"<>\\^`{|}[\]§%\u3000-\u303f\uff00-\uff0f]|%[\da-f]{2})*/giu;

/** An address without the punctuation of the sentence around it. */
function trimmed(address: string): string {
  let end = address.length;
  let unopened = address.split(")").length - address.split("(").length;
  while (".,:;!?'".includes(address[end - 1]!) || (address[end - 1] === ")" && unopened-- > 0)) end--;
  const second = address.indexOf("#", address.indexOf("#") + 1);
  return address.slice(0, second > 0 ? Math.min(second, end) : end);
}

/** An address may cross runs, as one in a gradient does. Text that has a click keeps it. */
export function linkAddresses(component: Component): Component {
  const runs = runsOf(component);
  const texts = runs.map((run) => (run.type === "text" && !run.style.click ? run.text : " "));
  const links = Array.from(texts.join("").matchAll(ADDRESS), ({ 0: found, index: start }) => {
    const value = trimmed(found);
    return { start, end: start + value.length, click: { action: "open_url", value } as const };
  });
  if (links.length === 0) return component;
  const linked: Component[] = [];
  let [offset, next] = [0, 0];
  runs.forEach((run, index) => {
    const end = offset + texts[index]!.length;
    if (run.type !== "text" || run.style.click) linked.push(run);
    else {
      for (let at = offset; at < end;) {
        const link = links[next];
        const isInside = link !== undefined && link.start <= at;
        const stop = Math.min(end, (isInside ? link.end : link?.start) ?? end);
        linked.push(
          textOf(
            run.text.slice(at - offset, stop - offset),
            isInside ? { ...run.style, click: link.click } : run.style,
          ),
        );
        if (isInside && stop === link.end) next++;
        at = stop;
      }
    }
    offset = end;
  });
  return treeOf(linked);
}
