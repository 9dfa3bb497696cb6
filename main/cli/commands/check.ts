import { Command } from 'commander'
import type { Feedback } from '../../api/types'
import { messageOf } from '../../files/errors'
import { readText } from '../../files/text'
import { noteStatus, printResult, type Cli, type Status } from '../command'
import {
  describeDesugaring,
  describeDiagnostic,
  describeExplanations,
  describeUnexplained,
} from '../describe'
import { snippetOf, withSnippetArguments, type SnippetFlags } from '../snippet-flags'
import { count } from '../text'

const statuses: Record<Feedback['outcome'], Status> = {
  accepted: 'good',
  rejected: 'failed',
  'timed-out': 'failed',
  crashed: 'failed',
  refused: 'unable',
  cancelled: 'unable',
}

export function checkCommand(cli: Cli): Command {
  return withSnippetArguments(new Command('check'))
    .description('check each file on its own, and explain what the compiler found')
    .action(async (files: string[], flags: SnippetFlags) => {
      for (const file of files) {
        const { code, feedback } = await checkFile(cli, file, flags)
        cli.signal.throwIfAborted()
        // Inlays and marks are for an editor.
        const { inlays, marks, ...result } = feedback
        printResult(flags, { file, ...result }, () => describe(file, code, feedback))
        noteStatus(statuses[feedback.outcome])
      }
    })
}

async function checkFile(
  { api, services, signal }: Cli,
  file: string,
  flags: SnippetFlags,
): Promise<{ code: string; feedback: Feedback }> {
  let code: string
  try {
    code = readText(file)
  } catch (error) {
    const scala = services.toolchain.compilers[flags.scala].version
    return { code: '', feedback: refusal(scala, messageOf(error)) }
  }
  return {
    code,
    feedback: await api.call('check', { snippet: snippetOf(code, flags) }, { signal }),
  }
}

function refusal(scala: string, reason: string): Feedback {
  const nothing = { diagnostics: [], explanations: [], inlays: [], marks: [], stoppedEarly: false }
  return { scala, outcome: 'refused', reason, ms: 0, ...nothing }
}

function describe(file: string, code: string, feedback: Feedback): string {
  const rewritten = feedback.explanations.filter(({ topic }) => topic === 'desugaring')
  const others = feedback.explanations.filter(({ topic }) => topic !== 'desugaring')
  return [
    ...feedback.diagnostics.map((diagnostic) => describeDiagnostic(file, code, diagnostic)),
    ...describeExplanations(file, others),
    ...(rewritten.length > 0 ? [describeDesugaring(file, rewritten)] : []),
    ...(feedback.unexplained ? [describeUnexplained(file, feedback.unexplained)] : []),
    `${file}: ${verdict(feedback)}`,
  ].join('\n\n')
}

function verdict({ outcome, scala, reason, diagnostics, stoppedEarly }: Feedback): string {
  if (outcome !== 'accepted' && outcome !== 'rejected') return `${outcome}. ${reason ?? ''}`
  const tally = ['error', 'warning'].flatMap((kind) => {
    const amount = diagnostics.filter(({ severity }) => severity === kind).length
    return amount > 0 ? [count(amount, kind)] : []
  })
  const found = tally.length > 0 ? `, with ${tally.join(' and ')}` : ''
  const more = stoppedEarly ? ' The compiler stopped early, so more errors may follow.' : ''
  return `${outcome} by Scala ${scala}${found}.${more}`
}
