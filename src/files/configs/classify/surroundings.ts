// The other values of a file, which rules ask about. Each answer is worked out once, when it is first needed.
import { memoized } from "../../../core/memoized.js";
import { isSecretKey } from "../../secrets.js";
import type { Value } from "../../syntaxes/value.js";
import { parentOf } from "./keys.js";

/** A question about some values. Its answer is kept under the function itself, so that must be a constant. */
export type Question = (values: readonly Value[]) => boolean;

export class Surroundings {
  private sections: Map<string, Value[]> | undefined;
  private readonly fileAnswers = memoized((question: Question) => question(this.values));
  private readonly sectionAnswers = memoized((question: Question) =>
    memoized((parent: string) => question(this.section(parent))),
  );

  constructor(
    private readonly values: readonly Value[],
    /** The file is read in a format such as JSON text. */
    readonly readsData: boolean,
  ) {}

  /** Asks about all the file's values. */
  ask(question: Question): boolean {
    return this.fileAnswers(question);
  }

  /** Asks about the values that have the same parent as a key. */
  askBeside(key: string, question: Question): boolean {
    return this.sectionAnswers(question)(parentOf(key));
  }

  isAmongMessages(key: string): boolean {
    return this.askBeside(key, areMessages);
  }

  private section(parent: string): readonly Value[] {
    this.sections ??= byParent(this.values);
    return this.sections.get(parent) ?? [];
  }
}

function byParent(values: readonly Value[]): Map<string, Value[]> {
  const sections = new Map<string, Value[]>();
  for (const value of values) {
    const parent = parentOf(value.key);
    const section = sections.get(parent);
    if (section) section.push(value);
    else sections.set(parent, [value]);
  }
  return sections;
}

const CONNECTION_KEY = /(?:^|[^a-z])(?:host(?:name)?|port|user(?:name)?|database|db|driver|address)$/i;

const startsWithColor = ({ text }: Value): boolean => /^(?:[%{]\w+[%}])?\s*(?:[&§][\da-fk-or#]|<[#a-z]+>)/.test(text);

const isConnectionSetting = (value: Value): boolean =>
  CONNECTION_KEY.test(value.key) && !startsWithColor(value) && !/\s/.test(value.text);

/** Whether at least two values, and a third of all, begin with a colour, and none is the setting of a connection. */
function areMessages(section: readonly Value[]): boolean {
  const colored = section.filter((value) => startsWithColor(value) && !isSecretKey(value.key)).length;
  return colored >= 2 && 3 * colored >= section.length && !section.some(isConnectionSetting);
}
