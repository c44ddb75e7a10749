import { notA, numberArgument } from "../arguments.js";
import { gradientPalette } from "../ramp.js";
import type { Tag } from "../tag.js";

export const FLAGS = new Map(
  Object.entries({
    pride: "e50000 ff8d00 ffee00 028121 004cff 770088",
    progress: "ffffff ffafc7 73d7ee 613915 000000 e50000 ff8d00 ffee00 028121 004cff 770088",
    trans: "5bcffb f5abb9 ffffff f5abb9 5bcffb",
    bi: "d60270 9b4f96 0038a8",
    pan: "ff1c8d ffd700 1ab3ff",
    nb: "fcf431 fcfcfc 9d59d2 282828",
    lesbian: "d62800 ff9b56 ffffff d462a6 a40062",
    ace: "000000 a4a4a4 ffffff 810081",
    agender: "000000 bababa ffffff baf484 ffffff bababa 000000",
    demisexual: "000000 ffffff 6e0071 d3d3d3",
    genderqueer: "b57fdd ffffff 49821e",
    genderfluid: "fe76a2 ffffff bf12d7 000000 303cbe",
    intersex: "ffd800 7902aa ffd800",
    "intersex inclusive":
      "ffd800 7902aa ffd800 ffffff ffafc7 73d7ee 613915 000000 e50000 ff8d00 ffee00 028121 004cff 770088",
    aro: "3ba740 a8d47a ffffff ababab 000000",
    femboy: "d260a5 e4afcd fefefe 57cef8 fefefe e4afcd d260a5",
    baker: "cd66ff ff6599 fe0000 fe9900 ffff01 009900 0099cb 350099 990099",
    philly: "000000 784f17 fe0000 fd8c00 ffe500 119f0b 0644b3 c22edc",
    queer: "000000 9ad9ea 00a3e8 b5e51d ffffff ffc90d fc6667 feaec9 000000",
    gay: "078e70 26ceaa 98e8c1 ffffff 7bade2 5049cb 3d1a78",
    bigender: "c479a0 eca6cb d5c7e8 ffffff d5c7e8 9ac7e8 6c83cf",
    demigender: "7f7f7f c3c3c3 fbff74 ffffff fbff74 c3c3c3 7f7f7f",
  }),
);

export const pride: Tag = {
  group: "pride",
  names: ["pride"],
  read([text = ""]) {
    const phase = numberArgument(text);
    const isFlagName = text !== "" && phase === undefined;
    const stripes = FLAGS.get(isFlagName ? text.toLowerCase() : "pride");
    if (!stripes || Math.abs(phase ?? 0) > 1) return notA("a flag, or a phase from -1 to 1", text);
    const stops = stripes.split(" ").map((hex) => parseInt(hex, 16));
    return { kind: "paint", value: gradientPalette({ stops, phase: phase ?? 0 }) };
  },
};
