// The limits of a search along copies. Scratch paths are copied to each other in circles, and a record that is copied
// into itself gives ever longer paths, so such a search has no end of its own.
import type { Path } from "./slot.js";

const MOST_COPIES = 1000;
const LONGEST_PATH = 12;

/** The places that a search has yet to visit. Each is visited once, and the nearest come first. */
export class SearchQueue<Place extends { readonly path: Path }> {
  private readonly places = new Map<string, Place>();
  private copies = 0;

  constructor(start: Place) {
    this.places.set(JSON.stringify(start), start);
  }

  /** Whether the search has been cut short. */
  get isFull(): boolean {
    return this.copies > MOST_COPIES;
  }

  /** Adds the other end of a copy. */
  add(place: Place): void {
    this.copies++;
    if (!this.isFull && place.path.length <= LONGEST_PATH) this.places.set(JSON.stringify(place), place);
  }

  /** It also gives the places that are added on the way. */
  [Symbol.iterator](): Iterator<Place> {
    return this.places.values();
  }
}
