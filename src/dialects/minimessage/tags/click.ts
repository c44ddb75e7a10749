import { isSimpleClickAction, type ClickEvent } from "../../../model/events.js";
import { isId } from "../../../model/ids.js";
import { tagAsSnbt } from "../../../serializers/snbt/data.js";
import { parseTag } from "../../../serializers/snbt/embedded.js";
import { idArgument, integerArgument, notA } from "../arguments.js";
import { styleEffect, type Effect, type Tag, type TagParts, type TagReader, type TagWriter } from "../tag.js";

function readCustom(name: string | undefined, snbt: string | undefined, { call }: TagReader): Effect | string {
  const id = idArgument(name);
  const payload = snbt === undefined ? undefined : parseTag(snbt, call);
  if (!id) return notA("an id", name);
  if (snbt !== undefined && !payload) return notA("SNBT", snbt);
  return styleEffect({ click: { action: "custom", id, ...(payload && { payload }) } });
}

export const click: Tag = {
  group: "click",
  names: ["click"],
  read([name, value, snbt], _, reader) {
    const action = name?.toLowerCase() ?? "";
    if (action === "custom") return readCustom(value, snbt, reader);
    if (!isSimpleClickAction(action)) return notA("a click action", name);
    if (value === undefined) return "it needs a value";
    if (action !== "change_page") return styleEffect({ click: { action, value } });
    const page = integerArgument(value);
    return page === undefined ? notA("a page number", value) : styleEffect({ click: { action, value: `${page}` } });
  },
};

export function writeClick(event: ClickEvent, { call }: TagWriter): TagParts | undefined {
  if (event.action === "show_dialog") return undefined;
  if (event.action !== "custom") {
    const isBadPage = event.action === "change_page" && `${integerArgument(event.value)}` !== event.value;
    return isBadPage ? undefined : ["click", event.action, event.value];
  }
  if (!isId(event.id)) return undefined;
  if (!event.payload) return ["click", "custom", event.id];
  const snbt = tagAsSnbt(event.payload, call);
  return snbt === undefined ? undefined : ["click", "custom", event.id, snbt];
}
