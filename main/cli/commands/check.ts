import { Command } from 'commander'
import type { CrashAnswers, Explanation, Feedback, Snippet } from '../../api/types'
import { isFolder } from '../../course/reading/files'
import { offsetOf, type LineAndColumn } from '../../shared/lines'
import { hasVerdict } from '../../typechecker/results'
import { checkTogether } from '../check-project'
import { noVerdict, printFeedback, withFixes, type CheckFlags } from '../check-result'
import type { Cli } from '../command'
import { readSnippet, type ReadSnippet } from '../read-snippet'
import { withSnippetArguments } from '../snippet-flags'
import { parsePlace } from '../why-flag'

export function checkCommand(cli: Cli): Command {
  return withSnippetArguments(new Command('check'))
    .description(
      'check each file on its own and each folder as a project, and explain what the compiler found',
    )
    .option('--together', 'check all the files as one project')
    .option('--fixes', 'add the fixes that the compiler has accepted')
    .option('--crash', 'add to each variance error a program that shows what it prevents')
    .option('--explain', 'print every explanation, and not only those of what went wrong')
    .option('--why <line:column>', 'explain why the expression there has its type', parsePlace)
    .action(async (places: string[], flags: CheckFlags) => {
      if (flags.together) return checkTogether(cli, places, flags)
      for (const place of places)
        await (isFolder(place) ? checkTogether(cli, [place], flags) : checkAlone(cli, place, flags))
    })
}

async function checkAlone(cli: Cli, file: string, flags: CheckFlags): Promise<void> {
  const read = readSnippet(cli, file, flags)
  const { snippet, notes } = read
  const feedback = await checkSnippet(cli, read, flags)
  cli.signal.throwIfAborted()
  const why = flags.why && (await askWhy(cli, snippet, feedback, flags.why))
  printFeedback(flags, file, snippet.code, feedback, { notes, why })
}

async function checkSnippet(
  { api, services, signal }: Cli,
  { snippet, refused }: ReadSnippet,
  flags: CheckFlags,
): Promise<Feedback> {
  if (refused)
    return noVerdict({
      scala: services.toolchain.compilers[snippet.scala].version,
      outcome: 'refused',
      ...refused,
    })
  let feedback = await api.call('check', { snippet }, { signal })
  if (flags.fixes && feedback.diagnostics.length > 0)
    feedback = withFixes(feedback, await api.call('fixes', { snippet }, { signal }))
  if (flags.crash && feedback.outcome === 'rejected')
    feedback = withCrashes(feedback, await api.call('crashes', { snippet }, { signal }))
  return feedback
}

async function askWhy(
  { api, signal }: Cli,
  snippet: Snippet,
  feedback: Feedback,
  place: LineAndColumn,
): Promise<Explanation | null> {
  const from = offsetOf(snippet.code, place)
  if (from === undefined || !hasVerdict(feedback)) return null
  return api.call('whyType', { snippet, span: { from, to: from } }, { signal })
}

function withCrashes(feedback: Feedback, { answers, failures }: CrashAnswers): Feedback {
  const diagnostics = feedback.diagnostics.map((each) => {
    const { crash, soundSign } = answers.find(({ diagnostic }) => diagnostic === each.key) ?? {}
    return { ...each, crash, soundSign }
  })
  const unexplained = new Set([...(feedback.unexplained ?? []), 'crash' as const])
  return failures.length > 0
    ? { ...feedback, diagnostics, unexplained: [...unexplained] }
    : { ...feedback, diagnostics }
}
