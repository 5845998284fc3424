import fs from 'node:fs';
import { featuresToNative } from '../../node_modules/satteri/dist/compile-options.js';
import { installedFile } from '../findings/installation.js';
import { LIMITS } from '../findings/limits.js';
import { runFor } from '../text/time-limit.js';
import { instantiateSatteri } from './satteri-binding.js';
import { WireTree } from './satteri-tree.js';
import type { ParseMarkdown } from './tree.js';

// A single `$` is far more often money or a shell variable than math, and would swallow the links after it.
const { parseOptions } = featuresToNative({ math: { singleDollarTextMath: false } });
const { parseOptions: mdxParseOptions } = featuresToNative({ math: true });
/** Some malformed pages take quadratic time. Below this length that is cheaper than watching for it. */
const WATCHED_LENGTH = 32_000;

export function compileSatteri(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(fs.readFileSync(installedFile('parsers', 'satteri.wasm')));
}

export function satteriParser(module: WebAssembly.Module): ParseMarkdown {
  const parse = wireParser(module);
  return (text, isMdx) => new WireTree(parse(text, isMdx), text);
}

export function wireParser(module: WebAssembly.Module): (text: string, isMdx: boolean) => Uint8Array {
  let parseToWire = instantiateSatteri(module);
  return (text, isMdx) => {
    try {
      const parse = (): Uint8Array => parseToWire(text, isMdx ? mdxParseOptions : parseOptions, isMdx);
      return text.length < WATCHED_LENGTH ? parse() : withWatchdog(text, parse);
    } catch (error) {
      // A trap leaves the instance's memory in an unknown state.
      if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError)
        parseToWire = instantiateSatteri(module);
      throw error;
    }
  };
}

function withWatchdog(text: string, parse: () => Uint8Array): Uint8Array {
  const limit = LIMITS.parseMilliseconds * Math.ceil(text.length / 2 ** 20);
  return runFor(limit, parse, () => new WebAssembly.RuntimeError(`it took more than ${limit / 1000} seconds`));
}
