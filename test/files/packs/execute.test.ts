import { describe, expect, test } from "vitest";
import { mcmeta, migratePack } from "./run-pack.js";

const PATH = "data/a/function/b.mcfunction";

function migrated(command, format, version) {
  const { files, findings } = migratePack({ "pack.mcmeta": mcmeta(format), [PATH]: command }, version);
  return [files[PATH], ...findings.map(({ code }) => code)];
}

describe.each([
  ['title @s title {text:"Hi",bold:true}', 'title @s title {"text":"Hi","bold":true}'],
  ['summon pig ~ ~ ~ {CustomName:"Bo"}', `summon pig ~ ~ ~ {CustomName:'{"text":"Bo"}'}`],
])("%s", (before, after) => {
  test.each([
    "execute run",
    "execute if score @s score >= score score run",
    "execute unless score run run matches 1.. run",
    "execute if score run data = run title run",
    "execute if score data storage < result entity run",
    "execute if score it's points matches 1 if score #a[ b matches 2 run",
    "execute store result score run run run",
    "execute store success score storage block run",
    "execute store result bossbar run value run",
    "execute store result storage run run int 0.5 run",
    "execute store success block ~ ~1 ~ run byte 1 store result entity @s run.x double -1 run",
    "execute if data storage run run unless data entity run run if data block 0 0 0 run run",
    'execute as run at @e[name="a run b", limit=1] align xz anchored eyes in run on passengers run',
    "execute facing 1 2 3 facing entity run feet rotated ~ 0 rotated as run run",
    "execute positioned ^ ^ ^.5 positioned as run positioned over world_surface summon marker run",
    "execute if biome ~ ~ ~ run if block ~ ~ ~ run if blocks 0 0 0 1 1 1 2 2 2 all if loaded 0 0 0 run",
    "execute if dimension run if entity run if function run if predicate run if stopwatch run 1.. run",
    "execute if items entity run weapon.* run if items block 0 0 0 container.0 * run",
    "return run execute as @a run return run minecraft:execute at @s run",
    "execute if weather rain run",
    "execute as @a lasso 3 title run faster if score run data matches 1 run",
    "execute if data biome here run execute at @s run",
    "execute @a ~ ~ ~ detect ~ ~-1 ~ stone 0 execute @p 1 2 3",
    "$execute positioned $(where) run",
    "$execute positioned ~ ~$(y) $(z) if block $(test) run",
    "$execute if score $(score) matches $(range) store result score $(score) run",
    "$execute if score @s a $(operator) @s b store $(kind) storage $(place) int 1 run",
    "$execute if items entity $(slot) stone run",
    "$execute $(conditions) run",
    "$execute as @a $(rest)",
    "$$(prefix)",
  ])("is found after %s", (prefix) => {
    expect(migrated(`${prefix} ${before}`, 71, "1.21.4")).toEqual([`${prefix} ${after}`]);
  });
});

test.each([
  "execute as @e[nbt={CustomName:NAME}] run say a",
  "execute if score @e[nbt={CustomName:NAME}] run matches 1",
  "execute if block ~ ~ ~ chest{CustomName:NAME}",
  "execute unless items entity @s weapon *[custom_name=NAME] run say a",
  "execute if data entity @e[nbt={CustomName:NAME}] {CustomName:NAME}",
  "execute store result block 0 0 0 Items[{components:{custom_name:NAME}}].count int 1 run say a",
  "execute lasso @e[nbt={CustomName:NAME}] run kill @e[nbt={CustomName:NAME}]",
  "$execute $(if) data block $(where) {CustomName:NAME} run say a",
])("the text in %s is found", (command) => {
  expect(migrated(command.replaceAll("NAME", `'"Bo"'`), 61, "1.21.5")).toEqual([command.replaceAll("NAME", '"Bo"')]);
});

test.each(['execute run say run tellraw @a {text:"a"}', 'execute lasso run me run tellraw @a {text:"a"}'])(
  "%s has only free text",
  (command) => expect(migrated(command, 71, "1.21.4")).toEqual([command]),
);

test("a macro may touch the command behind it", () => {
  expect(migrated('$$(prefix)tellraw @a {text:"a"}', 71, "1.21.4")).toEqual(['$$(prefix)tellraw @a "a"']);
});
