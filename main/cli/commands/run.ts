import path from 'node:path'
import { Command } from 'commander'
import type { Execution, ReadInput } from '../../api/types'
import { valuesUnavailable } from '../../shared/values'
import { collect, noteStatus, printNotice, printResult, type Cli, type Status } from '../command'
import { describeDiagnostic } from '../describe'
import { describeValues } from '../describe-values'
import { readSnippet } from '../read-snippet'
import { withSnippetArguments, type SnippetFlags } from '../snippet-flags'
import { openStandardInput } from '../standard-input'

interface RunFlags extends SnippetFlags {
  arg?: string[]
  main?: string
  values?: boolean
}

export function runCommand(cli: Cli): Command {
  return withSnippetArguments(new Command('run'))
    .description(
      'compile and run each file, with your own permissions: this is not a security sandbox',
    )
    .option('--arg <text>', 'an argument for the program, as in --arg=-v; may be repeated', collect)
    .option('--main <name>', 'the entry point to run, if there are several')
    .option('--values', 'show the value and the type of each line')
    .action(async (files: string[], flags: RunFlags) => {
      const input = openStandardInput()
      try {
        for (const file of files) {
          if (!flags.json && files.length > 1) printNotice(`== ${file}`)
          const { code, notes, execution } = await runFile(cli, file, flags, input.read)
          if (flags.json) printResult(flags, { file, ...execution, notes }, String)
          else describeEnd(file, code, execution)
          noteStatus(statusOf(execution))
          cli.signal.throwIfAborted()
        }
      } finally {
        input.close()
      }
    })
}

async function runFile(
  cli: Cli,
  file: string,
  flags: RunFlags,
  readInput: ReadInput,
): Promise<{ code: string; notes?: string[]; execution: Execution }> {
  const { api, signal } = cli
  const { snippet, notes, main, refused } = readSnippet(cli, file, flags)
  const { code } = snippet
  if (refused)
    return {
      code,
      notes,
      execution: { outcome: 'refused', ...refused, output: '', diagnostics: [] },
    }
  const onOutput = flags.json ? undefined : (text: string) => void process.stdout.write(text)
  const launch = {
    args: flags.arg,
    main: flags.main ?? main,
    fileName: path.basename(file),
    folder: process.cwd(),
  }
  const wanted = { snippet, launch, values: flags.values }
  const execution = await api.call('run', wanted, { signal, onOutput, readInput })
  return { code, notes, execution }
}

/** Only the values, if they were asked for, share standard output with the program. */
function describeEnd(file: string, code: string, execution: Execution): void {
  const { outcome, output, reason, thrown, diagnostics, values } = execution
  if ((process.stdout.isTTY || values) && /[^\n]$/.test(output)) process.stdout.write('\n')
  if (execution.valuesUnavailable) printNotice(valuesUnavailable)
  else if (values) printResult({}, values, () => (output && '\n') + describeValues(code, values))
  for (const diagnostic of diagnostics) printNotice(describeDiagnostic(file, code, diagnostic))
  if (outcome !== 'finished') printNotice(`${file}: ${outcome}. ${reason ?? ''}`)
  for (const { method, line } of thrown?.frames ?? [])
    printNotice(`  at ${method} (${file}:${line})`)
}

function statusOf({ outcome, exitCode }: Execution): Status {
  if (outcome === 'refused') return 'unable'
  return outcome === 'finished' || (outcome === 'exited' && exitCode === 0) ? 'good' : 'failed'
}
