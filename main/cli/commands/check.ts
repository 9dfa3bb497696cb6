import { Command } from 'commander'
import type { CrashAnswers, Explanation, Feedback, ProvedFixes } from '../../api/types'
import { messageOf } from '../../files/errors'
import { readText } from '../../files/text'
import { offsetOf, type LineAndColumn } from '../../shared/lines'
import { noteStatus, printResult, type Cli, type Status } from '../command'
import { describeInFull, describeTersely } from '../describe-check'
import { snippetOf, withSnippetArguments, type SnippetFlags } from '../snippet-flags'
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
        const { code, feedback } = await checkFile(cli, file, flags)
        cli.signal.throwIfAborted()
        // Inlays and marks are for an editor.
        const { inlays, marks, ...result } = feedback
        const why = flags.why && (await askWhy(cli, code, feedback, flags, flags.why))
        printResult(flags, { file, ...result, why }, () =>
          [
            ...(flags.why ? [describeWhy(file, flags.why, why ?? null)] : []),
            describe(file, code, feedback),
          ].join('\n\n'),
        )
        noteStatus(statuses[feedback.outcome])
      }
    })
}

async function checkFile(
  { api, services, signal }: Cli,
  file: string,
  flags: CheckFlags,
): Promise<{ code: string; feedback: Feedback }> {
  let code: string
  try {
    code = readText(file)
  } catch (error) {
    const scala = services.toolchain.compilers[flags.scala].version
    return { code: '', feedback: refusal(scala, messageOf(error)) }
  }
  const snippet = snippetOf(code, flags)
  let feedback = await api.call('check', { snippet }, { signal })
  if (flags.fixes && feedback.diagnostics.length > 0)
    feedback = withFixes(feedback, await api.call('fixes', { snippet }, { signal }))
  if (flags.crash && feedback.outcome === 'rejected')
    feedback = withCrashes(feedback, await api.call('crashes', { snippet }, { signal }))
  return { code, feedback }
}

async function askWhy(
  { api, signal }: Cli,
  code: string,
  { outcome }: Feedback,
  flags: CheckFlags,
  place: LineAndColumn,
): Promise<Explanation | null> {
  const from = offsetOf(code, place)
  if (from === undefined || (outcome !== 'accepted' && outcome !== 'rejected')) return null
  return api.call(
    'whyType',
    { snippet: snippetOf(code, flags), span: { from, to: from } },
    { signal },
  )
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

function refusal(scala: string, reason: string): Feedback {
  const nothing = { diagnostics: [], explanations: [], inlays: [], marks: [], stoppedEarly: false }
  return { scala, outcome: 'refused', refusal: 'unreadable-file', reason, ms: 0, ...nothing }
}
