import type { Catalogue } from "../../core/catalogue.js";
import type { Marker } from "../../serializers/legacy.js";
import { codes, hexColors, wrapped } from "../catalogue/entries.js";
import { miniMessageCatalogue } from "../minimessage/catalogue.js";
import type { MixedReadOptions } from "./options.js";

export function legacyCatalogue(ownMarker: Marker, options: MixedReadOptions): Catalogue {
  const markers = options.bothMarkers ? ["&", "§"] : [ownMarker];
  const entries = markers.flatMap((marker) => [...codes(marker), ...wrapped(marker, hexColors())]);
  if (!options.mixed) return { entries };
  const tags = miniMessageCatalogue(options);
  return { ...tags, entries: [...entries, ...tags.entries] };
}
