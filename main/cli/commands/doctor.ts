import { Command } from 'commander'
import { examine, type Examination } from '../../api/doctor'
import { jsonOption, noteStatus, printResult, type Cli, type JsonFlag } from '../command'

export function doctorCommand({ services, signal }: Cli): Command {
  return new Command('doctor')
    .description('say what is installed, what is missing and how to fix it')
    .addOption(jsonOption())
    .action(async (flags: JsonFlag) => {
      for await (const finding of examine(services)) {
        signal.throwIfAborted()
        printResult(flags, finding, () => describe(finding))
        if (!finding.ok && !finding.optional) noteStatus('failed')
      }
    })
}

function describe({ name, ok, optional, detail, remedy }: Examination): string {
  const state = ok ? 'ok' : optional ? 'note' : 'PROBLEM'
  const line = `${state.padEnd(8)}${name.padEnd(13)}${detail}`
  return remedy ? `${line}\n${' '.repeat(21)}${remedy}` : line
}
