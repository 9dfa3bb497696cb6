import { Command } from 'commander'
import { noteStatus, printResult, type Cli } from '../command'
import { treeLines } from '../describe'
import { readSnippet, type ReadSnippet } from '../read-snippet'
import { choicesIn, withSnippetOptions, type SnippetFlags } from '../snippet-flags'

interface AskFlags extends SnippetFlags {
  in?: string
}

export function askCommand(cli: Cli): Command {
  const command = new Command('ask')
    .description('answer a question about types, with the reasons')
    .argument('<question>', "in quotes: 'A <: B', 'A =:= B' or 'given T'")
    .option('--in <file>', 'a file whose definitions and imports are in scope')
  return withSnippetOptions(command).action(async (question: string, flags: AskFlags) => {
    const { snippet, notes, refused }: ReadSnippet =
      flags.in === undefined
        ? { snippet: { ...choicesIn(flags), code: '', scala: flags.scala ?? '3' } }
        : readSnippet(cli, flags.in, flags)
    if (refused) throw new Error(refused.reason)
    const asked = await cli.api.call('ask', { snippet, question }, { signal: cli.signal })
    printResult(flags, { ...asked, notes }, () =>
      [`${asked.holds ? 'Yes' : 'No'}, says Scala ${asked.scala}.`, ...treeLines(asked.root)].join(
        '\n',
      ),
    )
    noteStatus(asked.holds ? 'good' : 'failed')
  })
}
