import { InksacError, type ErrorPlace } from "../../model/error.js";

/** A run may have several project files, so this error says which one is wrong. */
export class ProjectFileError extends InksacError {
  constructor(
    readonly file: string,
    reason: string,
    place?: ErrorPlace,
  ) {
    super("option/project-file", reason, place);
    this.message = `${file}: ${this.message}`;
  }
}
