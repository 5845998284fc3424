// satteri's own loader does not survive bundling, so this one drives its wasm build. It uses satteri's internals,
// which is why package.json pins the exact version.
import { randomFillSync } from 'node:crypto';
import fs from 'node:fs';
import { instantiateNapiModuleSync } from '@emnapi/core';
import { getDefaultContext } from '@emnapi/runtime';
import type { Root } from 'mdast';
import { featuresToNative } from '../../node_modules/satteri/dist/compile-options.js';
import { materializeMdastTree } from '../../node_modules/satteri/dist/mdast/mdast-materializer.js';
import { MdastReader } from '../../node_modules/satteri/dist/mdast/mdast-reader.js';
import { installedFile } from '../findings/installation.js';
import { LIMITS } from '../findings/limits.js';
import { runFor } from '../text/time-limit.js';

/** Throws on invalid MDX, with a message that starts `line:column: `. */
export type ParseMarkdown = (text: string, isMdx: boolean) => Root;

interface Binding {
  parseMdastWire(text: string, options: number, isMdx: boolean, withPositions: boolean): Uint8Array;
}

// A single `$` is far more often money or a shell variable than math, and would swallow the links after it.
const { parseOptions } = featuresToNative({ math: { singleDollarTextMath: false } });
const { parseOptions: mdxParseOptions } = featuresToNative({ math: true });
/** Some malformed pages take quadratic time. Below this length that is cheaper than watching for it. */
const WATCHED_LENGTH = 16_000;
const NOT_IMPLEMENTED = 52;
const BAD_DESCRIPTOR = 8;

export function compileSatteri(): WebAssembly.Module {
  return new WebAssembly.Module(fs.readFileSync(installedFile('parsers', 'satteri.wasm')));
}

export function satteriParser(module: WebAssembly.Module): ParseMarkdown {
  let binding = instantiate(module);
  return (text, isMdx) => {
    try {
      const parse = (): Uint8Array => binding.parseMdastWire(text, isMdx ? mdxParseOptions : parseOptions, isMdx, true);
      const wire = text.length < WATCHED_LENGTH ? parse() : withWatchdog(text, parse);
      return materializeMdastTree(new MdastReader(wire)) as Root;
    } catch (error) {
      // A trap leaves the instance's memory in an unknown state.
      if (error instanceof WebAssembly.RuntimeError || error instanceof RangeError) binding = instantiate(module);
      throw error;
    }
  };
}

function withWatchdog(text: string, parse: () => Uint8Array): Uint8Array {
  const limit = LIMITS.parseMilliseconds * Math.ceil(text.length / 2 ** 20);
  return runFor(limit, parse, () => new WebAssembly.RuntimeError(`it took more than ${limit / 1000} seconds`));
}

function instantiate(module: WebAssembly.Module): Binding {
  const memory = new WebAssembly.Memory({ initial: 4000, maximum: 65536, shared: true });
  const system = systemCalls(module, memory);
  const { napiModule } = instantiateNapiModuleSync(module, {
    context: getDefaultContext(),
    asyncWorkPoolSize: 0,
    wasi: {
      wasiImport: system,
      getImportObject: () => ({ wasi_snapshot_preview1: system }),
      initialize: (instance) => call((instance as WebAssembly.Instance).exports._initialize),
      start: () => 0,
    },
    onCreateWorker: () => {
      throw new Error('the Markdown parser asked for a thread');
    },
    overwriteImports: (imports) => ({
      ...imports,
      env: { ...imports.env, ...imports.napi, ...imports.emnapi, memory },
    }),
    beforeInit: ({ instance }) => {
      for (const [name, exported] of Object.entries(instance.exports)) {
        if (name.startsWith('__napi_register__')) call(exported);
      }
    },
  });
  return napiModule.exports as Binding;
}

function call(exported: unknown): void {
  if (typeof exported === 'function') exported();
}

type SystemCall = (...args: number[]) => number;

/** The parser gets no files and no environment: only randomness for its hash maps, and a clock. */
function systemCalls(module: WebAssembly.Module, memory: WebAssembly.Memory): Record<string, SystemCall> {
  const write = (address: number, bytes: Uint8Array): number => {
    new Uint8Array(memory.buffer).set(bytes, address);
    return 0;
  };
  const wanted = WebAssembly.Module.imports(module).filter((entry) => entry.module === 'wasi_snapshot_preview1');
  return {
    ...Object.fromEntries(wanted.map(({ name }) => [name, (): number => NOT_IMPLEMENTED])),
    environ_get: () => 0,
    environ_sizes_get: (count = 0, size = 0) => write(count, new Uint8Array(4)) + write(size, new Uint8Array(4)),
    random_get: (address = 0, length = 0) => write(address, randomFillSync(new Uint8Array(length))),
    clock_time_get: (_clock, _precision, address = 0) =>
      write(address, new Uint8Array(BigUint64Array.of(process.hrtime.bigint()).buffer)),
    fd_prestat_get: () => BAD_DESCRIPTOR,
    proc_exit: (status) => {
      throw new WebAssembly.RuntimeError(`the Markdown parser stopped with status ${status}`);
    },
  };
}
