// One task from its brief to its outcome: from memory if possible, and otherwise from the model, with one second try.
import { applyPatch, createPatch } from 'diff';
import type { Session } from '../run/session.js';
import { printable, truncate } from '../text/words.js';
import type { Brief } from './context/brief.js';
import { redact } from './context/secrets.js';
import type { Memory } from './memory.js';
import type { Meter } from './model/meter.js';
import type { Completion, Message } from './model/model.js';
import { applyReply, parseReply } from './reply.js';
import type { DraftSettings } from './settings.js';
import { Rejection } from './task.js';
import { verifyDraft } from './verify.js';
import type { Draft, Fixes } from './verify.js';

export type Outcome = ({ draft: Draft } | { needsPerson: string }) & { isRemembered?: boolean };

const REASON_LENGTH = 300;
/** How much of a rejected reply goes back to the model. */
const ECHO_LENGTH = 8000;

const ENDINGS = {
  refused: 'The model refused to answer.',
  'cut-off': "The model's reply was cut off. Raise llm-reply-tokens.",
};

class Nonsense extends Rejection {}

export class Drafter {
  constructor(
    private readonly session: Session,
    private readonly settings: DraftSettings,
    private readonly mechanical: Fixes,
    private readonly memory: Memory,
    private readonly meter: Meter,
  ) {}

  /** Undefined when nothing is remembered, or the draft no longer passes. */
  async recall(brief: Brief): Promise<Outcome | undefined> {
    const known = this.memory.recall(brief.key);
    if (!known) return undefined;
    if ('needsPerson' in known) return { ...this.giveUp(brief, known.needsPerson), isRemembered: true };
    const text = patched(this.session.head.text(brief.task.page), known.patch);
    try {
      return text === undefined ? undefined : { ...(await this.accept(brief, text)), isRemembered: true };
    } catch (error) {
      if (error instanceof Rejection) return undefined;
      throw error;
    }
  }

  /** Undefined when the provider gave no answer. That is not remembered, so the next run asks again. */
  async ask(brief: Brief): Promise<Outcome | undefined> {
    const first = await this.meter.ask(brief.prompt);
    if (!first) return undefined;
    const judged = await this.judge(brief, first);
    if (!(judged instanceof Rejection)) return judged;

    const exchange: Message[] = [
      { role: 'assistant', content: this.redact(truncate(first.text.trim(), ECHO_LENGTH)) || '(nothing)' },
      { role: 'user', content: this.tidy(`The draft was rejected: ${judged.message}`) + SECOND_TRY },
    ];
    const second = await this.meter.ask({ ...brief.prompt, messages: [...brief.prompt.messages, ...exchange] });
    if (!second) return { needsPerson: this.tidy(`The model's draft was rejected: ${judged.message}`) };
    const final = await this.judge(brief, second);
    if (!(final instanceof Rejection)) return final;
    if (final instanceof Nonsense)
      this.meter.warn({ summary: "The model's reply was not the JSON that was asked for." });
    return this.giveUp(brief, `The model's draft was rejected: ${final.message}`);
  }

  private async judge(brief: Brief, { text, ending }: Completion): Promise<Outcome | Rejection> {
    if (ending !== 'complete') {
      this.meter.warn({ summary: ENDINGS[ending] });
      return this.giveUp(brief, ENDINGS[ending]);
    }
    const reply = parseReply(text);
    if (!reply) return new Nonsense('it is not the JSON object that was asked for');
    if (reply.outcome === 'needs_person') return this.giveUp(brief, `The model could not tell: ${reply.reason}`);
    if (reply.outcome === 'no_change') return this.giveUp(brief, `The model found nothing to change: ${reply.reason}`);
    try {
      const { page } = brief.task;
      return await this.accept(brief, applyReply(reply, page, this.session.head.text(page)));
    } catch (error) {
      if (error instanceof Rejection) return error;
      throw error;
    }
  }

  private async accept(brief: Brief, text: string): Promise<Outcome> {
    const draft = await verifyDraft(this.session, brief, text, this.mechanical);
    if (draft.edits.some((edit) => this.redact(edit.text) !== edit.text))
      throw new Rejection('it holds something that looks like a secret');
    const patch = createPatch('', this.session.head.text(brief.task.page), text, '', '', { context: 2 });
    // The memory may be made public, and the lines around an edit go into it.
    if (this.redact(patch) === patch) this.memory.keep(brief.key, { patch });
    return { draft };
  }

  private giveUp({ key }: Brief, reason: string): Outcome {
    const needsPerson = this.tidy(reason);
    this.memory.keep(key, { needsPerson });
    return { needsPerson };
  }

  private tidy(reason: string): string {
    return truncate(printable(this.redact(reason)), REASON_LENGTH)
      .trim()
      .replace(/[^.!?…]$/, '$&.');
  }

  private redact(text: string): string {
    return redact(text, this.settings.apiKey);
  }
}

const SECOND_TRY = '\nAnswer once more, with the line numbers of the page as first quoted, or answer "needs_person".';

/** A patch finds its place again after the lines around it have moved. */
function patched(text: string, patch: string): string | undefined {
  try {
    const result = applyPatch(text, patch, { fuzzFactor: 2 });
    return result === false ? undefined : result;
  } catch {
    return undefined;
  }
}
