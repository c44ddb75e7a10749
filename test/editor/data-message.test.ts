import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BUILT_IN } from "../../src/api/formats.js";
import { readDataMessage } from "../../src/editor/data/read-data-message.js";
import { parse, toRuns } from "../../src/index.js";
import { hoverTextOf } from "../../src/model/events.js";
import { componentData, lookOf, spell, unescaped } from "./component-data.js";

const read = (text, format = "snbt", options = {}) => readDataMessage(text, BUILT_IN.get(format, "read"), options);

const shown = (text, format = "snbt") =>
  read(text, format)
    .nodes.filter(({ kind }) => kind === "text")
    .map(({ start, end, style }) => `${text.slice(start, end)}: ${lookOf(style)}`);

const colors = (text) => read(text).colors.map(({ start, end, color }) => [text.slice(start, end), color]);

describe("a message that is data", () => {
  it.each([
    ['{extra:["b",{text:c,bold:0b}],text:"a",color:red,bold:1b}', ["b: red bold", "c: red", "a: red bold"]],
    ['[[{text:"a",color:"red",extra:["b"]},"c"],"d"]', ["a: red", "b: red", "c: red", "d: red"]],
    ['["",{text:"a",color:"red"},"b"]', ["a: red", "b: "]],
    ['{translate:"k",with:["a",5,{text:"b",color:"blue"}],color:"red"}', ["k: red", "a: red", "5: red", "b: blue"]],
    ['{translate:"k",fallback:"f",italic:true}', ["f: italic"]],
    ['{selector:"@a",separator:"+",color:"red"}', ["+: red"]],
    ['{text:"a",color:"red",hover_event:{action:"show_text",value:"h"}}', ["a: red", "h: "]],
    ['{text:"",hoverEvent:{action:"show_text",value:"v",contents:{text:"c",bold:true}}}', ["c: bold"]],
    ['{text:"",hover_event:{action:"show_entity",id:"pig",uuid:[I;1,2,3,4],name:"n"}}', ["n: "]],
    ['{text:"a§lb\\u00a7cc\\n§rd§",color:"gold"}', ["a: gold", "b: gold bold", "c\\n: red", "d: gold"]],
    ['"\\U0001F600§a\\"😀"', ["\\U0001F600: ", '\\"😀: green']],
    ['{text:"a",color:"red",extra:[{text:"b",color:"reset",extra:["c"]}]}', ["a: red", "b: ", "c: "]],
    ['["a",{text:"b",extra:5},[{text:"c",extra:5},{text:"d",extra:5}],"e"]', ["a: ", "e: "]],
  ])("styles what %s shows", (text, expected) => {
    expect(shown(text)).toEqual(expected);
  });

  it("gives each colour inside its quotes, and none that the reader passes over", () => {
    expect(colors(`[{text:"a",color:red},{text:"b",color:'#12ab34'},{text:"c",color:"rad"}]`)).toEqual([
      ["red", "red"],
      ["#12ab34", parse('{text:"",color:"#12ab34"}', "snbt").style.color],
    ]);
  });

  it.each([
    ['{text:"",color:"red"}', "#55FFFF", ["aqua", "#55ffff"]],
    ['{text:"",color:"#AB0000"}', "#12ab34", ["#12AB34"]],
    ['{text:"",color:red}', "#55FFFF", ["aqua", '"#55ffff"']],
    ['"§lx§cy"', "#56FEFF", ["§b"]],
    ['"\\u00a7cy"', "gold", ["\\u00a76"]],
  ])("spells another colour in %s", (text, color, expected) => {
    expect(read(text).colors.map((written) => written.spell(color))).toEqual([expected]);
  });

  it("has no reading of what is no component or past a limit", () => {
    expect(read('{text:"a"')).toBeUndefined();
    expect(read('{"text":{}}', "json")).toBeUndefined();
    expect(read('"long enough"', "json", { limits: { input: 5 } })).toBeUndefined();
    expect(read("[".repeat(100_000), "json", { limits: { depth: Infinity } })).toBeUndefined();
  });

  it("gives only the component for other data", () => {
    const text = '{"rawtext":[{"text":"§ca"}]}';
    expect(read(text, "bedrock")).toEqual({ component: parse(text, "bedrock"), nodes: [] });
  });

  it("styles each character as the reader's component draws it", () => {
    function drawn(component, hovers = new Set()) {
      const characters = [];
      for (const { text, style } of toRuns(component)) {
        characters.push(...Array.from(text, (character) => `${character} ${lookOf(style)}`));
        if (!style.hover || hovers.has(style.hover)) continue;
        hovers.add(style.hover);
        characters.push(...drawn(hoverTextOf(style.hover), hovers));
      }
      return characters;
    }
    // The key of a translation is only its `%s`, for which the arguments are drawn.
    const withoutSlots = (text) => text.replaceAll("%s", "");

    const property = fc.property(componentData, fc.constantFrom("json", "snbt"), fc.nat(), (data, format, seed) => {
      const text = spell(data, format, seed);
      const { component, nodes } = read(text, format);
      const styled = nodes
        .filter(({ kind }) => kind === "text")
        .flatMap(({ start, end, style }) =>
          Array.from(withoutSlots(unescaped(text.slice(start, end))), (character) => `${character} ${lookOf(style)}`),
        );
      expect(component).toEqual(parse(text, format));
      expect(new Set(styled)).toEqual(new Set(drawn(component)));
    });
    fc.assert(property, { seed: 22, numRuns: 500 });
  });
});
