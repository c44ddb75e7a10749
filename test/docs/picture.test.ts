import { convert } from "inksac";
import { expect, test } from "vitest";

/** Each frame with its message and its place in the picture. */
const SAMPLES = [
  [
    "chat",
    [0, 0],
    "<dark_gray>[<gold><b>Shop</b></gold>] <gray>Ana sold <aqua><i>3 emeralds</i></aqua> for <st>50</st> <green>40 coins ✔\n<gradient:#5bcefa:#f5a9b8>Привет! Déjà vu? <u>Visit the market</u> <obf>soon",
  ],
  [
    "server-list",
    [0, 54],
    "<gradient:gold:red><b>Sky Block</b></gradient> » ᴏᴘᴇɴ ɴᴏᴡ\n<green>★ <white>New islands this week",
  ],
  [
    "book",
    [0, 134],
    "<b>Rules</b>\n\nBe kind, and build far from the <dark_blue>spawn</dark_blue>.\n\nDo not take what is not yours.",
  ],
  ["tooltip", [300, 134], "<aqua>Old bow</aqua>\nIt never misses\n<!i><gray>Power III"],
  ["sign", [300, 222], "<b>[Buy]</b>\nBread\n<dark_red>3 coins"],
  ["hanging-sign", [500, 222], "\nThe Inn\n→"],
];

test("the manual's picture of the frames is what the writer draws", async () => {
  const pictures = SAMPLES.map(([frame, [x, y], message]) => {
    const picture = convert(message, { from: "minimessage", to: "svg", frame });
    return `<g transform="translate(${x} ${y})">${picture}</g>`;
  });
  const all = ['<svg xmlns="http://www.w3.org/2000/svg" width="664" height="450">', ...pictures, "</svg>\n"];
  await expect(all.join("\n")).toMatchFileSnapshot("../../docs/frames.svg");
});
