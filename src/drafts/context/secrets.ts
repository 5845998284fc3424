// What never leaves the machine.
import { tryGit } from '../../repo/git.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { remember } from '../../text/collections.js';

export const REDACTED = '[redacted]';

const SECRET_FILES = [
  /(^|\/)(\.env[^/]*|[^/]*\.env|\.dev\.vars|\.(npm|yarn|pypi|net)rc[^/]*|_netrc|\.pgpass|\.htpasswd|\.git-credentials)$/i,
  /\.(pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|gpg|asc|ovpn|tfvars|tfvars\.json|tfstate|tfstate\.backup)$/i,
  /(^|\/)(id_(rsa|dsa|ecdsa|ed25519)[^/]*|kubeconfig[^/]*|\.(ssh|aws|gnupg|kube|docker|secrets?)\/.*)$/i,
];
/** In the name of a data file. Code and pages are named so for their topic. */
const SECRET_WORD = /(^|[/._-])(secrets?|credentials?|passwords?|service[_-]?account|api[_-]?keys?)([/._-]|$)/i;
const DATA_FILE = /\.(json|ya?ml|toml|ini|cfg|conf|properties|txt|xml|csv|enc)$|(^|\/)\.?[^./]+$/i;
const PRIVATE_KEY = /-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----(\s|\\n){0,80}[\w+/:-]{10}/;

const TOKENS = [
  /\b(gh[pousr]_|github_pat_|glpat-|npm_|pypi-|hf_|xox[abprs]-|[sr]k_live_|sk-|AIza)(?=[\w-]{0,60}\d)[\w-]{20,}/g,
  /\b(AKIA|ASIA)[A-Z\d]{16}\b/g,
  /(?<![\w-])eyJ[\w-]{10,}\.[\w-]{10,}\.[\w-]{10,}/g,
  /(?<=:\/\/[^\s/:@]{1,64}:)[^\s/@]{6,200}(?=@)/g,
];

export function looksSecret(path: string): boolean {
  return SECRET_FILES.some((pattern) => pattern.test(path)) || (DATA_FILE.test(path) && SECRET_WORD.test(path));
}

/** Takes out our own key, and whatever has the shape of someone's token. */
export function redact(text: string, apiKey: string | undefined): string {
  // A stand-in such as `ollama` or `x` is no secret, and replacing it would garble the text.
  const withoutKey = apiKey && apiKey.length >= 8 ? text.replaceAll(apiKey, REDACTED) : text;
  return TOKENS.reduce((rest, token) => rest.replace(token, REDACTED), withoutKey);
}

const trackedFiles = new WeakMap<Snapshot, ReadonlySet<string>>();

/** Why nothing of a file may be sent, as the end of a sentence. */
export function whyWithheld(files: Snapshot, path: string): string | undefined {
  const found = files.lookup(path);
  if (found.type !== 'file') return 'is not a file';
  if (!isTracked(files, found.path)) return 'is not tracked by git';
  const isSecret = looksSecret(path) || looksSecret(found.path) || PRIVATE_KEY.test(files.text(path) ?? '');
  return isSecret ? 'looks as if it holds secrets' : undefined;
}

/** The text of a file that may be sent. */
export function sendableText(files: Snapshot, path: string): string | undefined {
  return whyWithheld(files, path) === undefined ? files.text(path) : undefined;
}

function isTracked(files: Snapshot, path: string): boolean {
  const { origin } = files;
  if (!origin || origin.commit) return origin !== undefined;
  return remember(trackedFiles, files, () => new Set(tryGit(origin.root, ['ls-files', '-z'])?.split('\0'))).has(path);
}
