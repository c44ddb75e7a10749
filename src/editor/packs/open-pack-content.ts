import { mayBeInPack } from "../../files/packs/pack.js";
import { NO_CONTENT, type Content } from "../content.js";
import type { OpenFile } from "../open-file.js";
import { Membership } from "./membership.js";
import { OpenEvidence } from "./open-evidence.js";
import { PackContent } from "./pack-content.js";
import { savedPacksOf } from "./saved-packs.js";

/** The content of a function or of a pack's JSON file. Any other file has none. */
export function openPackContent(text: string, file: OpenFile): Content | undefined {
  if (!mayBeInPack({ path: file.path, type: file.settings.type })) return undefined;
  const saved = savedPacksOf(file);
  const membership = new Membership(file, saved);
  const { member } = membership;
  if (!member) return undefined;
  if (member.kind === "structure") return NO_CONTENT;
  return new PackContent(text, file, member, membership, new OpenEvidence(saved));
}
