import { InputError } from '../findings/errors.js';
import { parseJson } from '../text/json.js';
import { DataError } from '../text/located.js';
import type { Located } from '../text/located.js';
import { extensionOf } from '../text/paths.js';
import { parseYaml } from '../text/yaml.js';
import type { Snapshot } from './snapshot.js';

/** `data` is undefined for a file that is missing, empty or broken; `problem` says what broke. */
export interface DataFile {
  data?: Located;
  problem?: { reason: string; offset: number };
}

/** A JSON or YAML file of the repository, by its extension. */
export function readData(files: Snapshot, path: string): DataFile {
  const refusal = files.refusal(path);
  if (refusal) return { problem: { reason: refusal, offset: 0 } };
  return files.derive(`data ${path}`, path, (text) => parseData(text, path)) ?? {};
}

/** For a file without which the run cannot go on. */
export function requireData(files: Snapshot, path: string): Located | undefined {
  if (!files.isFile(path)) throw new InputError('there is no such file', { file: path });
  const { data, problem } = readData(files, path);
  if (!problem) return data;
  throw new InputError(problem.reason, { file: path, line: files.lines(path).positionOf(problem.offset).line });
}

function parseData(text: string, path: string): DataFile {
  try {
    return { data: extensionOf(path).startsWith('json') ? parseJson(text, path) : parseYaml(text, path) };
  } catch (error) {
    if (error instanceof DataError) return { problem: { reason: error.message, offset: error.offset } };
    throw error;
  }
}
