import { Command } from 'commander'
import type { CrashAnswers, Explanation, Feedback, ProvedFixes, Snippet } from '../../api/types'
import { offsetOf, type LineAndColumn } from '../../shared/lines'
import { noteStatus, printResult, type Cli, type Status } from '../command'
import { describeInFull, describeTersely } from '../describe-check'
import { readSnippet, type ReadSnippet } from '../read-snippet'
import { withSnippetArguments, type SnippetFlags } from '../snippet-flags'
import { describeWhy, parsePlace } from '../why-flag'

const statuses: Record<Feedback['outcome'], Status> = {
  accepted: 'good',
  rejected: 'failed',
  'timed-out': 'failed',
  crashed: 'failed',
  refused: 'unable',
  cancelled: 'unable',
}

interface CheckFlags extends SnippetFlags {
  fixes?: boolean
  crash?: boolean
  explain?: boolean
  why?: LineAndColumn
}

export function checkCommand(cli: Cli): Command {
  return withSnippetArguments(new Command('check'))
    .description('check each file on its own, and explain what the compiler found')
    .option('--fixes', 'add the fixes that the compiler has accepted')
    .option('--crash', 'add to each variance error a program that shows what it prevents')
    .option('--explain', 'print every explanation, and not only those of what went wrong')
    .option('--why <line:column>', 'explain why the expression there has its type', parsePlace)
    .action(async (files: string[], flags: CheckFlags) => {
      const describe = flags.explain ? describeInFull : describeTersely
      for (const file of files) {
        const read = readSnippet(cli, file, flags)
        const { snippet, notes } = read
        const feedback = await checkSnippet(cli, read, flags)
        cli.signal.throwIfAborted()
        // Inlays and marks are for an editor.
        const { inlays, marks, ...result } = feedback
        const why = flags.why && (await askWhy(cli, snippet, feedback, flags.why))
        printResult(flags, { file, ...result, notes, why }, () =>
          [
            ...(flags.why ? [describeWhy(file, flags.why, why ?? null)] : []),
            describe(file, snippet.code, feedback),
          ].join('\n\n'),
        )
        noteStatus(statuses[feedback.outcome])
      }
    })
}

async function checkSnippet(
  { api, services, signal }: Cli,
  { snippet, refused }: ReadSnippet,
  flags: CheckFlags,
): Promise<Feedback> {
  if (refused) return refusal(services.toolchain.compilers[snippet.scala].version, refused)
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
  { outcome }: Feedback,
  place: LineAndColumn,
): Promise<Explanation | null> {
  const from = offsetOf(snippet.code, place)
  if (from === undefined || (outcome !== 'accepted' && outcome !== 'rejected')) return null
  return api.call('whyType', { snippet, span: { from, to: from } }, { signal })
}

function withFixes(feedback: Feedback, { fixes, failures }: ProvedFixes): Feedback {
  const diagnostics = feedback.diagnostics.map((each) => ({
    ...each,
    fixes: fixes.filter(({ diagnostic }) => diagnostic === each.key).map(({ fix }) => fix),
  }))
  return failures.length > 0
    ? { ...feedback, diagnostics, unexplained: [...(feedback.unexplained ?? []), 'fixes'] }
    : { ...feedback, diagnostics }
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

function refusal(scala: string, why: ReadSnippet['refused']): Feedback {
  const nothing = { diagnostics: [], explanations: [], inlays: [], marks: [], stoppedEarly: false }
  return { scala, outcome: 'refused', ...why, ms: 0, ...nothing }
}
