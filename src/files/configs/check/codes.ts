// The rules that packs and migrations use too.
export { mistakenAnchor } from "./rules/anchor.js";
export { garbledText } from "./rules/garbled.js";
