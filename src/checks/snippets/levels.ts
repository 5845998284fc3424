// The `compile` and `test` levels: one command of the repository's, run only when the caller allows it.
import { runCommand } from '../../outside/command.js';
import type { CommandResult } from '../../outside/command.js';
import type { Project } from '../../project/project.js';
import { truncate } from '../../text/words.js';
import { WHOLE_FILE } from '../kind.js';
import type { CheckInput, Observation, Outcome } from '../kind.js';
import type { Level, Options } from './options.js';

type Input = CheckInput<Options>;

export function levelOf({ options, project }: Input): Level {
  return options.level ?? project.config.slice?.examples.snippet_validation ?? 'syntax';
}

export async function runExamples(input: Input, outcome: Outcome): Promise<void> {
  const wanted = levelOf(input);
  if (input.purpose !== 'report' || (wanted !== 'compile' && wanted !== 'test')) return;
  const obstacles: string[] = [];
  let reached: Level = 'syntax';
  for (const level of wanted === 'test' ? (['test', 'compile'] as const) : [wanted]) {
    const obstacle = await runLevel(level, input, outcome);
    if (obstacle === undefined) {
      reached = level;
      break;
    }
    obstacles.push(obstacle);
  }
  if (reached !== wanted)
    outcome.notes.add(`Snippets were checked at level ${reached}, not ${wanted}: ${obstacles[0]}.`);
}

/** Returns why the level could not be run. */
async function runLevel(level: 'compile' | 'test', input: Input, outcome: Outcome): Promise<string | undefined> {
  const { project, options, caller } = input;
  const examples = project.config.slice?.examples;
  // A slice has one command, for whichever level it names.
  const ofSlice =
    level === 'compile' || examples?.snippet_validation === 'test' ? examples?.compile_command : undefined;
  const command = (options[`${level}_command`] ?? ofSlice)?.trim();
  const directory = options.directory ?? examples?.examples_root ?? '';
  const root = project.files.origin?.root ?? caller.directory ?? '.';
  if (!command) return 'no command is configured';
  if (!caller.allowCommands) return 'commands run only with allow-commands';
  if (!project.files.isDirectory(directory)) return `there is no folder ${directory}`;
  const result = await runCommand(command, { root, directory, seconds: options.timeout });
  if (result.ending === 'no-tool') return `\`${command}\` needs a tool that is not installed`;
  outcome.checked += 1;
  if (result.ending !== 'passed') outcome.report(observe(project, command, result, options.timeout));
  return undefined;
}

function observe(project: Project, command: string, { ending, output }: CommandResult, seconds: number): Observation {
  const lines = output.split('\n').map((line) => line.trim());
  const telling = lines.find((line) => /\b(error|failed|panicked)\b/i.test(line)) ?? lines.findLast(Boolean) ?? '';
  return {
    rule: ending === 'timed-out' ? 'command-timed-out' : 'command-failed',
    ...placeOf(project, command),
    subject: command,
    values: { output: truncate(telling.replaceAll('`', "'"), 300), seconds },
  };
}

/** Where the command is configured: in the config, or in a spec of the repository's. */
function placeOf({ config, files }: Project, command: string): Pick<Observation, 'file' | 'span'> {
  const configFile = config.written.data?.file ?? '.docs-sync.yml';
  const [firstLine = ''] = command.split('\n', 1);
  for (const file of [configFile, ...files.filesUnder('.docs-sync/checks')]) {
    const start = files.text(file)?.indexOf(firstLine) ?? -1;
    if (start !== -1) return { file, span: { start, end: start + firstLine.length } };
  }
  return { file: configFile, span: WHOLE_FILE };
}
