import { rethrowExhaustion } from "../core/call.js";
import type { FileType } from "./file-type.js";
import { scanHocon } from "./syntaxes/hocon.js";
import { scanJson } from "./syntaxes/json.js";
import { scanLang, scanText } from "./syntaxes/lines.js";
import { scanProperties } from "./syntaxes/properties.js";
import { scanToml } from "./syntaxes/toml.js";
import { scanYaml } from "./syntaxes/yaml.js";
import type { Value } from "./value.js";

export type ConfigType = Exclude<FileType, "mcfunction">;

const SCANNERS: Record<ConfigType, (source: string) => Value[]> = {
  yaml: scanYaml,
  properties: scanProperties,
  json: scanJson,
  toml: scanToml,
  hocon: scanHocon,
  lang: scanLang,
  text: scanText,
};

/** Every string value of a file, in order. */
export function scan(source: string, type: ConfigType): Value[] {
  try {
    return SCANNERS[type](source);
  } catch (error) {
    rethrowExhaustion(error);
  }
}
