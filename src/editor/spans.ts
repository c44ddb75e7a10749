export { touches } from "../model/source.js";
