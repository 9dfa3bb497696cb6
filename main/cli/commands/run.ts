import { Command } from 'commander'
import type { Execution } from '../../api/types'
import { messageOf } from '../../files/errors'
import { readText } from '../../files/text'
import { noteStatus, printNotice, printResult, type Cli, type Status } from '../command'
import { describeDiagnostic } from '../describe'
import { snippetOf, withSnippetArguments, type SnippetFlags } from '../snippet-flags'

export function runCommand(cli: Cli): Command {
  return withSnippetArguments(new Command('run'))
    .description('compile and run each file, with your own rights: this is no security sandbox')
    .action(async (files: string[], flags: SnippetFlags) => {
      for (const file of files) {
        if (!flags.json && files.length > 1) printNotice(`== ${file}`)
        const { code, execution } = await runFile(cli, file, flags)
        if (flags.json) printResult(flags, { file, ...execution }, String)
        else describeEnd(file, code, execution)
        noteStatus(statusOf(execution))
        cli.signal.throwIfAborted()
      }
    })
}

async function runFile(
  { api, signal }: Cli,
  file: string,
  flags: SnippetFlags,
): Promise<{ code: string; execution: Execution }> {
  let code: string
  try {
    code = readText(file)
  } catch (error) {
    const reason = messageOf(error)
    return {
      code: '',
      execution: {
        outcome: 'refused',
        refusal: 'unreadable-file',
        output: '',
        reason,
        diagnostics: [],
      },
    }
  }
  const onOutput = flags.json ? undefined : (text: string) => void process.stdout.write(text)
  const execution = await api.call('run', { snippet: snippetOf(code, flags) }, { signal, onOutput })
  return { code, execution }
}

/** On standard error, so that standard output is the program's alone. */
function describeEnd(file: string, code: string, execution: Execution): void {
  const { outcome, output, reason, thrown, diagnostics } = execution
  if (process.stdout.isTTY && /[^\n]$/.test(output)) process.stdout.write('\n')
  for (const diagnostic of diagnostics) printNotice(describeDiagnostic(file, code, diagnostic))
  if (outcome !== 'finished') printNotice(`${file}: ${outcome}. ${reason ?? ''}`)
  for (const { method, line } of thrown?.frames ?? [])
    printNotice(`  at ${method} (${file}:${line})`)
}

function statusOf({ outcome, exitCode }: Execution): Status {
  if (outcome === 'refused') return 'unable'
  return outcome === 'finished' || (outcome === 'exited' && exitCode === 0) ? 'good' : 'failed'
}
