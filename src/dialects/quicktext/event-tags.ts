import { textOf } from "../../model/component.js";
import { isSimpleClickAction, type ClickEvent, type HoverEvent } from "../../model/events.js";
import { fullId, isId, isUuid } from "../../model/ids.js";
import type { NbtTag } from "../../model/nbt.js";
import { parseTag } from "../../serializers/snbt/embedded.js";
import { integerOf, type Arguments } from "./arguments.js";
import { byName, styleEffect, type Tag } from "./tag.js";

function readCustomClick(id: string, args: Arguments): ClickEvent | undefined {
  const data = args.characters("data");
  const payload = data === undefined ? undefined : parseTag(data, args.reader.call);
  if (!isId(id) || (data !== undefined && !payload)) return undefined;
  return { action: "custom", id: fullId(id), ...(payload && { payload }) };
}

function readDialogClick(value: string, args: Arguments): ClickEvent | undefined {
  const inline = value.startsWith("{") ? parseTag(value, args.reader.call) : undefined;
  if (inline?.type === "compound") return { action: "show_dialog", dialog: inline };
  return isId(value) ? { action: "show_dialog", dialog: fullId(value) } : undefined;
}

function readClick(action: string | undefined, value: string | undefined, args: Arguments): ClickEvent | undefined {
  if (value === undefined || action === undefined) return undefined;
  if (action === "custom") return readCustomClick(value, args);
  if (action === "show_dialog") return readDialogClick(value, args);
  if (action === "change_page") {
    const page = integerOf(value);
    return page === undefined ? undefined : { action, value: `${page}` };
  }
  const isCut = args.hasSurplus || args.key("http", "https") !== undefined;
  if (isCut) {
    const message = `its value ends at a colon or a space, and is ${JSON.stringify(value)}; put it in quotes`;
    args.reader.warn("quicktext/cut", message);
  }
  return isSimpleClickAction(action) && action !== "open_file" ? { action, value } : undefined;
}

const clickTag = (read: (args: Arguments) => ClickEvent | undefined): Tag => ({
  group: "click",
  read(args) {
    const click = read(args);
    return click && styleEffect({ click });
  },
});

const actionTag = (action: string): Tag =>
  clickTag((args) => readClick(action, args.characters("value") ?? (args.size > 0 ? "" : undefined), args));

function readItem(args: Arguments): HoverEvent | undefined {
  const text = (args.key("item") ?? args.take("value"))?.value ?? "";
  const stack = text.startsWith("{") ? parseTag(text, args.reader.call) : undefined;
  const fields = new Map<string, NbtTag>(stack?.type === "compound" ? stack.value : []);
  const [id, components] = [fields.get("id")?.value ?? text, fields.get("components")];
  const count = integerOf(stack ? `${Number(fields.get("count")?.value ?? 1)}` : (args.string("count") ?? "1"));
  if (typeof id !== "string" || !isId(id) || count === undefined) return undefined;
  return { action: "show_item", id: fullId(id), count, ...(components?.type === "compound" && { components }) };
}

function readEntity(args: Arguments): HoverEvent | undefined {
  const [id = "", uuid = "00000000-0000-0000-0000-000000000000"] = [args.string("entity"), args.string("uuid")];
  const name = args.markup(args.take("name")) ?? textOf("");
  return isId(id) && isUuid(uuid)
    ? { action: "show_entity", id: fullId(id), uuid: uuid.toLowerCase(), name }
    : undefined;
}

function readHover(args: Arguments): HoverEvent | undefined {
  const isAlone = args.size === 1 && !args.key("type");
  const type = isAlone ? undefined : args.take("type");
  const lowered = type && { ...type, value: type.value.toLowerCase() };
  const name = lowered?.value.replace(/^show_/, "");
  if (name === "item") return readItem(args);
  if (name === "entity") return readEntity(args);
  const text = args.markup(isAlone || name === "text" ? args.take("value") : (args.key("value") ?? lowered));
  if (args.hasSurplus)
    args.reader.warn(
      "quicktext/cut",
      "its text ends at a colon, a space or a quote; put it in quotes, and double those inside",
    );
  return (text ?? name === "text") ? { action: "show_text", text: text ?? textOf("") } : undefined;
}

export const EVENT_TAGS = byName({
  "open_url url": actionTag("open_url"),
  "run_command run_cmd": actionTag("run_command"),
  "suggest_command cmd": actionTag("suggest_command"),
  "copy_to_clipboard copy": actionTag("copy_to_clipboard"),
  "change_page page": actionTag("change_page"),
  show_dialog: actionTag("show_dialog"),
  custom_click: actionTag("custom"),
  click: clickTag((args) => readClick(args.string("type"), args.characters("value") ?? "", args)),
  hover: {
    group: "hover",
    read(args) {
      const hover = readHover(args);
      return hover && styleEffect({ hover });
    },
  },
});
