import type { DiscordMention, DiscordNode } from "../../../grammars/discord.js";
import { invalidOption, type Call } from "../../core/context.js";
import { looksLikeComponent, textOf, type Component } from "../../model/component.js";
import { COMPONENT_COST } from "../../model/limits.js";
import { runsOf } from "../../model/runs.js";
import type { DiscordReadOptions } from "./options.js";

/** An answer is kept, and copied into the style around it. */
const ANSWER_COST = 3 * COMPONENT_COST;

/** The answers of the option `mentions`. It is asked once for each mention in the message. */
export class Names {
  private readonly answers = new Map<DiscordMention, Component | undefined>();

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
    if (!answers.has(mention)) answers.set(mention, this.checked(mentions(mention)));
    return answers.get(mention);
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
