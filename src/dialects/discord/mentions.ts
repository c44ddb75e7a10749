import type { DiscordNode } from "../../../grammars/discord.js";
import { invalidOption, type Call } from "../../core/context.js";
import { looksLikeComponent, textOf, type Component } from "../../model/component.js";
import { COMPONENT_COST } from "../../model/limits.js";
import { runsOf } from "../../model/runs.js";
import type { DiscordReadOptions } from "./options.js";

/** An answer is held up to three times: here, as a run in the style around it, and in the tree. */
const ANSWER_COST = 3 * COMPONENT_COST;

/** The answers of the option `mentions`. It is asked once for each mention in the message. */
export class Names {
  /** By the offset of the mention, which is the same whether or not placeholders are masked. */
  private readonly answers = new Map<number, Component | undefined>();

  constructor(
    private readonly mentions: DiscordReadOptions["mentions"],
    private readonly call: Call,
  ) {
    if (mentions !== undefined && typeof mentions !== "function") invalidOption("mentions", mentions, "a function");
  }

  /** Undefined if the node is no mention, or has no name. */
  of(node: DiscordNode): Component | undefined {
    const { mentions, answers } = this;
    const mention = "mention" in node ? node.mention : undefined;
    if (!mention || !mentions) return undefined;
    if (!answers.has(node.start)) answers.set(node.start, this.checked(mentions(mention)));
    return answers.get(node.start);
  }

  private checked(answer: unknown): Component | undefined {
    if (answer === undefined || answer === null) return undefined;
    const { call } = this;
    const name = typeof answer === "string" ? textOf(answer) : answer;
    if (!looksLikeComponent(name)) invalidOption("the result of mentions", answer, "text, a component or undefined");
    call.chargeExpansion(ANSWER_COST + call.validateComponent(name) * COMPONENT_COST);
    for (const run of runsOf(name)) if (run.type === "text") call.chargeExpansion(run.text.length);
    return name;
  }
}
