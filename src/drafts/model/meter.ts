import { setTimeout as sleep } from 'node:timers/promises';
import { once } from '../../text/collections.js';
import { plural, printable, truncate } from '../../text/words.js';
import { redact } from '../context/secrets.js';
import { keyVariablesOf } from '../settings.js';
import type { DraftSettings } from '../settings.js';
import { faultOf } from './faults.js';
import type { Fault } from './faults.js';
import { estimateTokens } from './model.js';
import type { Completion, Model, Prompt } from './model.js';
import { LONGEST_WAIT } from './transport.js';

const RETRIES = 2;
/** A provider that asks for a longer pause is not waited for. */
const LONGEST_PAUSE = 30_000;
const DETAIL_LENGTH = 200;

const SDKS = { anthropic: () => import('./anthropic.js'), openai: () => import('./openai.js') };

/** The model, within the run's limits. A fault becomes a warning, and after most faults nothing more is sent. */
export class Meter {
  readonly spent = { requests: 0, inputTokens: 0, outputTokens: 0 };
  private readonly faults = new Map<string, string>();
  /** The most tokens that each request under way can cost. */
  private readonly underWay = new Map<Promise<unknown>, number>();
  private readonly model = once(async (): Promise<Model> =>
    (await SDKS[this.settings.provider]()).connect(this.settings),
  );
  private readonly deadline = once(() =>
    AbortSignal.timeout(Math.min(this.settings.timeoutSeconds * 1000, LONGEST_WAIT)),
  );
  private hasStopped = false;

  constructor(private readonly settings: DraftSettings) {}

  get warnings(): string[] {
    return [...this.faults.values()];
  }

  /** Said once, however many requests meet it. */
  warn({ summary, detail }: Fault): void {
    const said = detail && truncate(printable(redact(detail, this.settings.apiKey)), DETAIL_LENGTH);
    if (!this.faults.has(summary))
      this.faults.set(summary, `Drafts: ${summary}${said ? ` Reason given: ${said}` : ''}`);
  }

  /** Undefined when there is no answer; `warnings` then says why. */
  async ask(prompt: Prompt): Promise<Completion | undefined> {
    const { settings } = this;
    if (!settings.apiKey && settings.isUsualUrl)
      return this.stop({
        summary: `There is no API key. Set the llm-api-key input, ${keyVariablesOf(settings)}. A pull request from a fork gets no secrets.`,
      });
    const model = await this.model();
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.send(model, prompt);
      } catch (error) {
        if (this.deadline().aborted) return this.stop(this.lateness());
        const fault = faultOf(error, attempt);
        const { retryAfter = Infinity } = fault;
        const isLast = attempt === RETRIES || this.spent.requests >= settings.maxRequests;
        if (isLast || retryAfter > LONGEST_PAUSE) return this.stop(fault);
        await sleep(retryAfter, undefined, { signal: this.deadline() }).catch(() => undefined);
      }
    }
  }

  private async send(model: Model, prompt: Prompt): Promise<Completion | undefined> {
    const { maxRequests, maxTokens, replyTokens } = this.settings;
    const size = estimateTokens(JSON.stringify(prompt));
    const fits = (): boolean => this.committedTokens() + size + replyTokens <= maxTokens;
    // A reply seldom uses all that is set aside for it.
    while (!fits() && this.underWay.size > 0) await Promise.allSettled(this.underWay.keys());
    if (this.hasStopped) return undefined;
    if (this.deadline().aborted) return this.stop(this.lateness());
    if (this.spent.requests >= maxRequests)
      return this.stop({ summary: `The limit of ${plural(maxRequests, 'request')} is reached (llm-max-requests).` });
    if (!fits())
      return this.stop({ summary: `Another request could pass the limit of ${maxTokens} tokens (llm-max-tokens).` });

    this.spent.requests += 1;
    const request: Promise<Completion> = model
      // A signal of its own, since an SDK leaves a listener on it and Node warns at the eleventh.
      .complete(prompt, AbortSignal.any([this.deadline()]))
      .then((completion) => {
        this.spent.inputTokens += completion.inputTokens ?? size;
        this.spent.outputTokens += completion.outputTokens ?? estimateTokens(completion.text);
        return completion;
      })
      .finally(() => this.underWay.delete(request));
    this.underWay.set(request, size + replyTokens);
    return request;
  }

  private committedTokens(): number {
    return [...this.underWay.values()].reduce(
      (sum, most) => sum + most,
      this.spent.inputTokens + this.spent.outputTokens,
    );
  }

  private lateness(): Fault {
    return { summary: `The time limit of ${plural(this.settings.timeoutSeconds, 'second')} ran out (llm-timeout).` };
  }

  private stop(fault: Fault): undefined {
    this.warn(fault);
    this.hasStopped ||= !fault.isOfOneRequest;
    return undefined;
  }
}
