import { rethrowExhaustion } from "../../core/call.js";
import type { FileType } from "../file-type.js";
import { scanHocon } from "./hocon.js";
import { scanJson } from "./json.js";
import { scanLang, scanText } from "./lines.js";
import { scanMessage } from "./message.js";
import { scanProperties } from "./properties.js";
import { scanToml } from "./toml.js";
import type { Value } from "./value.js";
import { scanYaml } from "./yaml.js";

export type ConfigType = Exclude<FileType, "mcfunction">;

/** In an editor, a whole file may also be one message. */
export type ScanType = ConfigType | "message";

const SCANNERS: Record<ScanType, (source: string) => Value[]> = {
  yaml: scanYaml,
  properties: scanProperties,
  json: scanJson,
  toml: scanToml,
  hocon: scanHocon,
  lang: scanLang,
  text: scanText,
  message: scanMessage,
};

/** Every string value of a file, in order. */
export function scan(source: string, type: ScanType): Value[] {
  try {
    return SCANNERS[type](source);
  } catch (error) {
    rethrowExhaustion(error);
  }
}
