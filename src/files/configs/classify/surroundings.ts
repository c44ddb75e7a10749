// The other values of a file, which rules ask about. Each answer is worked out once, when it is first needed.
import { memoized } from "../../../core/memoized.js";
import { groupBy } from "../../group-by.js";
import { mayBeSecretKey } from "../../secrets.js";
import type { Value } from "../../syntaxes/value.js";
import { listOf, parentOf } from "./keys.js";

/** A question about some values. Its answer is kept under the function itself, so that must be a constant. */
export type Question = (values: readonly Value[]) => boolean;

/** Answers questions about the group of values that a key belongs to. */
function groupAnswers(
  values: readonly Value[],
  groupOf: (key: string) => string,
): (key: string, question: Question) => boolean {
  let groups: Map<string, Value[]> | undefined;
  function valuesIn(group: string): readonly Value[] {
    groups ??= groupBy(values, ({ key }) => groupOf(key));
    return groups.get(group) ?? [];
  }
  const answersTo = memoized((question: Question) => memoized((group: string) => question(valuesIn(group))));
  return (key, question) => answersTo(question)(groupOf(key));
}

export class Surroundings {
  /** Asks about all the file's values. */
  readonly ask: (question: Question) => boolean;
  /** Asks about the values that have the same parent as a key. */
  readonly askBeside: (key: string, question: Question) => boolean;
  /** Asks about the items of the list that a key is in. */
  readonly askInList: (key: string, question: Question) => boolean;

  constructor(
    values: readonly Value[],
    /** The file is read in a format such as JSON text. */
    readonly readsData: boolean,
  ) {
    this.ask = memoized((question: Question) => question(values));
    this.askBeside = groupAnswers(values, parentOf);
    this.askInList = groupAnswers(values, listOf);
  }

  isAmongMessages(key: string): boolean {
    return this.askBeside(key, areMessages);
  }
}

const CONNECTION_KEY = /(?:^|[^a-z])(?:host(?:name)?|port|user(?:name)?|database|db|driver|address)$/i;

const startsWithColor = ({ text }: Value): boolean => /^(?:[%{]\w+[%}])?\s*(?:[&§][\da-fk-or#]|<[#a-z]+>)/.test(text);

export const isConnectionSetting = (value: Value): boolean =>
  CONNECTION_KEY.test(value.key) && !startsWithColor(value) && !/\s/.test(value.text);

/** Whether at least two values, and a third of all, begin with a colour, and none is the setting of a connection. */
function areMessages(section: readonly Value[]): boolean {
  const colored = section.filter((value) => startsWithColor(value) && !mayBeSecretKey(value.key)).length;
  return colored >= 2 && 3 * colored >= section.length && !section.some(isConnectionSetting);
}
