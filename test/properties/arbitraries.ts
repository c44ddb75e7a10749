// Components are generated as the game's JSON, so that what they show is known without asking src/.
import fc from "fast-check";

export const SEED = 20261220;

const PIECES = [
  ..."ab sdx1/:,.=#@$%-_'\"\\<>[](){}&§\n\t\r\0é矿😀".match(/./gsu),
  ..."<red> </b> &c §l &#123456 &x \\< \\\\ '> ': {a} %0 :// <reset> old ed #ALLAYDEFS\n interpret true __proto__".split(
    " ",
  ),
];

export const text = fc.oneof(
  fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join("")),
  fc.constantFrom("Hi", "you there", " "),
);

const id = fc.constantFrom("stone", "minecraft:bow", "pack:ui/icon", "a.b:c-d");
const anyId = fc.oneof(
  { weight: 6, arbitrary: id },
  text.filter((value) => /[^a-z\d_.:/-]/.test(value) && value.includes(":")),
);
const uuid = fc.uuid();
const rgb = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, "0")}`);
const color = fc.oneof(fc.constantFrom("red", "green", "dark_green", "gold", "dark_gray", "light_purple"), rgb);
const sometimes = (arbitrary, freq = 5) => fc.oneof({ weight: freq, arbitrary: fc.constant(undefined) }, arbitrary);
const record = (fields) => fc.record(fields, { noNullPrototype: true });

const data = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.integer(),
    text,
    fc.boolean(),
    fc.constantFrom(1.5, 5e9),
    fc.array(tie("value"), { maxLength: 3 }),
    tie("compound"),
  ),
  compound: fc
    .array(fc.tuple(fc.constantFrom("a", "b c", "x:y", "", "1"), tie("value")), { maxLength: 2 })
    .map(Object.fromEntries),
}));

const click = fc.oneof(
  record({
    action: fc.constant("open_url"),
    url: fc.oneof(
      text,
      text.map((path) => `https://example.org/${path}`),
    ),
  }),
  record({ action: fc.constantFrom("run_command", "suggest_command"), command: text.map((rest) => `/${rest}`) }),
  record({ action: fc.constant("copy_to_clipboard"), value: text }),
  record({ action: fc.constant("open_file"), path: text }),
  record({ action: fc.constant("change_page"), page: fc.integer({ min: -1, max: 99 }) }),
  record({ action: fc.constant("show_dialog"), dialog: fc.oneof(id, data.compound) }),
  record({ action: fc.constant("custom"), id, payload: sometimes(data.value, 1) }),
);

export const { component } = fc.letrec((tie) => {
  const inner = fc.oneof({ maxDepth: 2, depthIdentifier: "component" }, text, tie("component"));
  const hover = fc.oneof(
    { weight: 3, arbitrary: record({ action: fc.constant("show_text"), value: inner }) },
    record({
      action: fc.constant("show_item"),
      id,
      count: sometimes(fc.integer({ min: 0, max: 200 }), 1),
      tag: sometimes(fc.constantFrom("{Damage:1}", "{a:'b'}")),
      components: sometimes(record({ "minecraft:custom_data": data.compound }), 2),
    }),
    record({ action: fc.constant("show_entity"), id, uuid, name: sometimes(inner, 1) }),
  );
  const content = fc.oneof(
    { weight: 14, arbitrary: record({ text }) },
    record({
      translate: text,
      fallback: sometimes(text, 2),
      with: sometimes(fc.array(fc.oneof(inner, fc.integer(), fc.boolean()), { maxLength: 3 }), 1),
    }),
    record({ keybind: fc.oneof(text, fc.constant("key.jump")) }),
    record({ score: record({ name: text, objective: text }) }),
    record({ selector: fc.oneof(text, fc.constantFrom("@p", '@e[name="a]"]')), separator: sometimes(inner, 1) }),
    record({ nbt: text, entity: text, interpret: sometimes(fc.boolean(), 1), separator: sometimes(inner, 1) }),
    record({
      nbt: fc.constant("a.b"),
      block: fc.constantFrom("1 2 3", "~ ~1 ~", "^1 ^ ^0.5", "here"),
      plain: sometimes(fc.boolean()),
    }),
    record({ nbt: fc.constant("a"), storage: anyId }),
    record({ sprite: anyId, atlas: sometimes(id, 1), fallback: sometimes(inner) }),
    record({
      player: record({ name: sometimes(text, 1), id: sometimes(uuid, 2), texture: sometimes(id) }),
      hat: sometimes(fc.boolean(), 1),
    }),
  );
  const flag = sometimes(fc.oneof({ weight: 5, arbitrary: fc.constant(true) }, fc.constant(false)), 7);
  const style = record({
    color: sometimes(color, 1),
    bold: flag,
    italic: flag,
    underlined: flag,
    strikethrough: flag,
    obfuscated: flag,
    font: sometimes(anyId, 12),
    shadow_color: sometimes(fc.integer(), 14),
    insertion: sometimes(text, 14),
    click_event: sometimes(click, 7),
    hover_event: sometimes(hover, 7),
  });
  const extra = sometimes(fc.array(inner, { minLength: 1, maxLength: 4 }), 1);
  return {
    component: fc
      .tuple(content, style, extra)
      .map(([own, looks, children]) => JSON.parse(JSON.stringify({ ...own, ...looks, extra: children }))),
  };
});
