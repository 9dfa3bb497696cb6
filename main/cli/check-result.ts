// What `typetutor check` prints for one file, whether it is checked alone or in a project.
import type { Explanation, Feedback, ProvedFixes } from '../api/types'
import type { LineAndColumn } from '../shared/lines'
import { noteStatus, printResult, type Status } from './command'
import { describeInFull, describeTersely } from './describe-check'
import type { SnippetFlags } from './snippet-flags'
import { describeWhy } from './why-flag'

export interface CheckFlags extends SnippetFlags {
  together?: boolean
  fixes?: boolean
  crash?: boolean
  explain?: boolean
  why?: LineAndColumn
}

export const statuses: Record<Feedback['outcome'], Status> = {
  accepted: 'good',
  rejected: 'failed',
  'timed-out': 'failed',
  crashed: 'failed',
  refused: 'unable',
  cancelled: 'unable',
}

export function printFeedback(
  flags: CheckFlags,
  file: string,
  code: string,
  feedback: Feedback,
  { notes, why }: { notes?: string[]; why?: Explanation | null } = {},
): void {
  const describe = flags.explain ? describeInFull : describeTersely
  // Inlays and marks are for an editor.
  const { inlays, marks, ...result } = feedback
  printResult(flags, { file, ...result, notes, why }, () =>
    [
      ...(flags.why ? [describeWhy(file, flags.why, why ?? null)] : []),
      describe(file, code, feedback),
    ].join('\n\n'),
  )
  noteStatus(statuses[feedback.outcome])
}

export function withFixes(feedback: Feedback, { fixes, failures }: ProvedFixes): Feedback {
  const diagnostics = feedback.diagnostics.map((each) => ({
    ...each,
    fixes: fixes.filter(({ diagnostic }) => diagnostic === each.key).map(({ fix }) => fix),
  }))
  return failures.length > 0
    ? { ...feedback, diagnostics, unexplained: [...(feedback.unexplained ?? []), 'fixes'] }
    : { ...feedback, diagnostics }
}

export function noVerdict(
  why: Pick<Feedback, 'outcome' | 'scala' | 'refusal' | 'reason'>,
): Feedback {
  return {
    ...why,
    ms: 0,
    diagnostics: [],
    explanations: [],
    inlays: [],
    marks: [],
    stoppedEarly: false,
  }
}
