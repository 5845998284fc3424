// What the runner says about this run.
import fs from 'node:fs';
import * as z from 'zod';
import { InputError, messageOf } from '../findings/errors.js';

export const commitId: z.ZodType<string> = z.string().regex(/^[0-9a-f]{40}([0-9a-f]{24})?$/, 'is not a commit id');

/** Null once a fork has been deleted. */
const repository = z.object({ full_name: z.string().optional(), default_branch: z.string().optional() }).nullish();
const side = z.object({ sha: commitId, ref: z.string().default(''), repo: repository });

const payloadSchema = z.object({
  repository,
  number: z.number().optional(),
  pull_request: z.object({ number: z.number().optional(), head: side, base: side }).optional(),
  merge_group: z.object({ base_sha: commitId }).optional(),
  before: commitId.optional().catch(undefined),
  forced: z.boolean().optional(),
  workflow_run: z
    .object({
      id: z.int().optional(),
      event: z.string(),
      head_sha: commitId,
      head_branch: z.string().nullable(),
      head_repository: repository,
    })
    .optional(),
});

export interface PullRequest {
  number: number;
  head: string;
  headBranch: string;
  base: string;
  baseBranch: string;
  isFork: boolean;
}

export interface Event {
  name: string;
  /** `owner/name`. */
  repository: string;
  serverUrl: string;
  runUrl?: string;
  commit?: string;
  /** Undefined for a tag or a pull request. */
  branch?: string;
  defaultBranch?: string;
  /** Present on `pull_request` only. */
  pullRequest?: PullRequest;
  payload: z.output<typeof payloadSchema>;
}

export function readEvent(): Event {
  const { env } = process;
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const name = env.GITHUB_EVENT_NAME ?? '';
  const repository = env.GITHUB_REPOSITORY ?? payload.repository?.full_name ?? '';
  const serverUrl = (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');
  const branch = /^refs\/heads\/(.+)/.exec(env.GITHUB_REF ?? '')?.[1];
  const pull = name === 'pull_request' ? payload.pull_request : undefined;
  if ((name === 'pull_request' || name === 'merge_group') && !payload[name])
    throw new InputError(`The ${name} event does not name its base, so nothing was checked. Is GITHUB_EVENT_PATH set?`);
  return {
    name,
    repository,
    serverUrl,
    runUrl: env.GITHUB_RUN_ID && `${serverUrl}/${repository}/actions/runs/${env.GITHUB_RUN_ID}`,
    commit: commitId.safeParse(env.GITHUB_SHA).data,
    branch,
    // A schedule's payload may name no repository, and it always runs on the default branch.
    defaultBranch: payload.repository?.default_branch ?? (name === 'schedule' ? branch : undefined),
    pullRequest: pull && {
      number: pull.number ?? payload.number ?? 0,
      head: pull.head.sha,
      headBranch: pull.head.ref,
      base: pull.base.sha,
      baseBranch: pull.base.ref,
      isFork: pull.head.repo === null || (pull.head.repo?.full_name ?? repository) !== repository,
    },
    payload,
  };
}

function readPayload(file: string | undefined): Event['payload'] {
  if (!file) return {};
  try {
    return payloadSchema.parse(JSON.parse(fs.readFileSync(file, 'utf8')));
  } catch (error) {
    throw new InputError(`the event cannot be read: ${faultOf(error)}`, { file });
  }
}

/** One line, for an error from reading JSON against a schema. */
export function faultOf(error: unknown): string {
  const [issue] = error instanceof z.ZodError ? error.issues : [];
  return issue ? `${issue.path.join('.')}: ${issue.message}` : messageOf(error);
}
