/** The entity types of 1.8 to 1.10 whose id is not simply their name in snake case. */
const RENAMED = new Map(
  Object.entries({
    XPOrb: "experience_orb",
    ThrownEgg: "egg",
    ThrownEnderpearl: "ender_pearl",
    EyeOfEnderSignal: "eye_of_ender",
    ThrownPotion: "potion",
    ThrownExpBottle: "experience_bottle",
    PrimedTnt: "tnt",
    FallingSand: "falling_block",
    FireworksRocketEntity: "firework_rocket",
    MinecartRideable: "minecart",
    MinecartChest: "chest_minecart",
    MinecartFurnace: "furnace_minecart",
    MinecartTNT: "tnt_minecart",
    MinecartHopper: "hopper_minecart",
    MinecartSpawner: "spawner_minecart",
    MinecartCommandBlock: "command_block_minecart",
    PigZombie: "zombified_piglin",
    LavaSlime: "magma_cube",
    WitherBoss: "wither",
    MushroomCow: "mooshroom",
    SnowMan: "snow_golem",
    Ozelot: "ocelot",
    VillagerGolem: "iron_golem",
    EntityHorse: "horse",
    EnderCrystal: "end_crystal",
  }),
);

/** The id of an entity type that is given by its old name, such as `WitherBoss`. */
export function modernEntityId(name: string): string | undefined {
  if (!/^[A-Z][A-Za-z]+$/.test(name)) return undefined;
  return `minecraft:${RENAMED.get(name) ?? name.replace(/\B[A-Z]/g, "_$&").toLowerCase()}`;
}
