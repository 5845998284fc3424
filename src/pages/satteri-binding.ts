// satteri's own loader does not survive bundling, so this one runs its wasm build on emnapi.
import { randomFillSync } from 'node:crypto';
import { instantiateNapiModuleSync } from '@emnapi/core';
import { getDefaultContext } from '@emnapi/runtime';

/** Gives the tree in satteri's wire format. */
export type ParseToWire = (text: string, options: number, isMdx: boolean) => Uint8Array;

interface Exports {
  parseMdastWire(text: string, options: number, isMdx: boolean, withPositions: boolean): Uint8Array;
}

type WasmFunction = (...args: number[]) => number;

const OK = 0;
const NOT_IMPLEMENTED = 52;
const BAD_DESCRIPTOR = 8;
/** In pages of 64 KiB. The module asks for just under this many. */
const INITIAL_MEMORY = 1000;

export function instantiateSatteri(module: WebAssembly.Module): ParseToWire {
  const memory = new WebAssembly.Memory({ initial: INITIAL_MEMORY, maximum: 65536, shared: true });
  const system = systemCalls(module, memory);
  const releases: number[][] = [];
  const { napiModule, instance } = instantiateNapiModuleSync(module, {
    context: getDefaultContext(),
    asyncWorkPoolSize: 0,
    wasi: {
      wasiImport: system,
      getImportObject: () => ({ wasi_snapshot_preview1: system }),
      initialize: (started) => call((started as WebAssembly.Instance).exports._initialize),
      start: () => 0,
    },
    onCreateWorker: () => {
      throw new Error('the Markdown parser asked for a thread');
    },
    overwriteImports: (imports) => {
      const napi = { ...imports.env, ...imports.napi, ...imports.emnapi } as Record<string, WasmFunction>;
      return { ...imports, env: { ...napi, ...fasterCalls(napi, memory, releases), memory } };
    },
    beforeInit: ({ instance: { exports } }) => {
      for (const name of Object.keys(exports)) if (name.startsWith('__napi_register__')) call(exports[name]);
    },
  });
  const functions = instance.exports.__indirect_function_table as WebAssembly.Table;
  return (text, options, isMdx) => {
    const wire = (napiModule.exports as Exports).parseMdastWire(text, options, isMdx, true);
    for (const [release = 0, ...args] of releases.splice(0)) call(functions.get(release), ...args);
    return wire;
  };
}

function call(exported: unknown, ...args: number[]): void {
  if (typeof exported === 'function') exported(...args);
}

/** The two calls that carry a whole page across. `releases` collects a function's index and arguments for each result. */
function fasterCalls(
  napi: Record<string, WasmFunction>,
  memory: WebAssembly.Memory,
  releases: number[][],
): Record<string, WasmFunction> {
  return {
    // emnapi encodes a string one character at a time.
    napi_get_value_string_utf8: (_environment, handle = 0, address = 0, size = 0, result = 0) => {
      const text = String(getDefaultContext().handleStore.get(handle)?.value);
      const bytes = Buffer.from(memory.buffer);
      const length = address === 0 ? Buffer.byteLength(text) : bytes.write(text, address >>> 0, size - 1);
      if (address !== 0) bytes[(address >>> 0) + length] = 0;
      if (result !== 0) bytes.writeUInt32LE(length, result >>> 0);
      return OK;
    },
    // emnapi copies the result out, yet keeps the original until the copy is collected, so the memory would only grow.
    napi_create_external_arraybuffer: (environment = 0, address = 0, length = 0, release = 0, hint = 0, result = 0) => {
      if (release !== 0) releases.push([release, environment, address, hint]);
      return napi.napi_create_external_arraybuffer?.(environment, address, length, 0, 0, result) ?? NOT_IMPLEMENTED;
    },
  };
}

/** The parser gets no files and no environment: only randomness for its hash maps, and a clock. */
function systemCalls(module: WebAssembly.Module, memory: WebAssembly.Memory): Record<string, WasmFunction> {
  const write = (address: number, bytes: Uint8Array): number => {
    new Uint8Array(memory.buffer).set(bytes, address);
    return OK;
  };
  const wanted = WebAssembly.Module.imports(module).filter((entry) => entry.module === 'wasi_snapshot_preview1');
  return {
    ...Object.fromEntries(wanted.map(({ name }) => [name, (): number => NOT_IMPLEMENTED])),
    environ_get: () => OK,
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
