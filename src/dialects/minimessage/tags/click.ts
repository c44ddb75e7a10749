import { isSimpleClickAction, type ClickEvent } from "../../../model/events.js";
import { isId } from "../../../model/ids.js";
import { tagAsSnbt } from "../../../serializers/snbt/data.js";
import { parseTag } from "../../../serializers/snbt/embedded.js";
import { idArgument, integerArgument, notA } from "../arguments.js";
import { styleEffect, type Tag, type TagParts, type TagWriter } from "../tag.js";

export const click: Tag = {
  group: "click",
  names: ["click"],
  read([name, value, snbt], _, reader) {
    const action = name?.toLowerCase() ?? "";
    if (action === "custom") {
      const id = idArgument(value);
      const payload = snbt === undefined ? undefined : parseTag(snbt, reader.call);
      if (!id) return notA("an id", value);
      return snbt !== undefined && !payload
        ? notA("SNBT", snbt)
        : styleEffect({ click: { action, id, ...(payload && { payload }) } });
    }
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
    return event.action === "change_page" && `${integerArgument(event.value)}` !== event.value
      ? undefined
      : ["click", event.action, event.value];
  }
  const payload = event.payload ? [tagAsSnbt(event.payload, call)] : [];
  return isId(event.id) && payload.every((snbt) => snbt !== undefined)
    ? ["click", "custom", event.id, ...payload]
    : undefined;
}
