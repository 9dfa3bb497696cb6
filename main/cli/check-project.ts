// `typetutor check FOLDER` and `check --together`.
import { withLessonLinks } from '../api/edited-code'
import type { Feedback } from '../api/types'
import { checkProject, snippetIn, type FileCheck } from '../project/check'
import { proveProjectFixes } from '../project/fixes'
import { refusalCode } from '../shared/refusal'
import { messageOf } from '../files/errors'
import type { Project } from '../typechecker/snippet'
import { noVerdict, printFeedback, statuses, withFixes, type CheckFlags } from './check-result'
import { noteStatus, printNotice, printResult, type Cli } from './command'
import { readProject, type ReadProject } from './read-project'
import { count } from '../shared/words'

export async function checkTogether(cli: Cli, places: string[], flags: CheckFlags): Promise<void> {
  const { services, signal } = cli
  if (flags.why || flags.crash)
    throw new Error(
      `${flags.why ? '--why' : '--crash'} is for a file on its own, not for a folder or --together.`,
    )
  let read: ReadProject
  try {
    read = readProject(cli, places, flags)
  } catch (error) {
    const code = refusalCode(error)
    if (!code) throw error
    const refusal = code === 'no-sources' || code === 'too-large' ? code : 'unreadable-file'
    const scala = services.toolchain.compilers[flags.scala ?? '3'].version
    const feedback = noVerdict({ outcome: 'refused', scala, refusal, reason: messageOf(error) })
    for (const place of places) printFeedback(flags, place, '', feedback)
    return
  }
  const { project, paths, classPath } = read
  const notes = [...classPath.missing.map(({ message }) => message), ...classPath.notes]
  if (!flags.json) for (const note of notes) printNotice(`Note: ${note}`)
  const extra = { notes: notes.length > 0 ? notes : undefined }

  const started = performance.now()
  // The short text shows only what went wrong.
  const explain = flags.json || flags.explain ? undefined : []
  const { files, ...verdict } = await checkProject(services.typechecker, project, {
    explain,
    signal,
  })
  const ms = Math.round(performance.now() - started)
  signal.throwIfAborted()
  if (files.length === 0) {
    for (const place of flags.json ? paths.values() : [places.join(', ')])
      printFeedback(flags, place, '', noVerdict(verdict), extra)
    return
  }
  for (const file of files) {
    if (!flags.json && !flags.explain && file.diagnostics.length === 0) continue
    const feedback = await feedbackOf(cli, project, file, { ...verdict, ms }, flags)
    signal.throwIfAborted()
    printFeedback(
      flags,
      paths.get(file.name) ?? file.name,
      snippetIn(project, file.name).code,
      feedback,
      extra,
    )
  }
  noteStatus(statuses[verdict.outcome])
  if (!flags.json) printResult(flags, {}, () => summaryOf(files, verdict))
}

async function feedbackOf(
  { services, signal }: Cli,
  project: Project,
  { name, ...checked }: FileCheck,
  { scala, ms }: Pick<Feedback, 'scala' | 'ms'>,
  flags: CheckFlags,
): Promise<Feedback> {
  const diagnostics = withLessonLinks(checked.diagnostics, services)
  const feedback = { scala, ms, ...checked, diagnostics }
  return flags.fixes && diagnostics.length > 0
    ? withFixes(feedback, await proveProjectFixes(services.typechecker, project, name, { signal }))
    : feedback
}

function summaryOf(
  files: FileCheck[],
  { outcome, scala }: Pick<Feedback, 'outcome' | 'scala'>,
): string {
  const rejected = files.filter((file) => file.outcome === 'rejected').length
  const where = rejected > 0 ? `, with errors in ${count(rejected, 'file')}` : ''
  return `${count(files.length, 'file')} together: ${outcome} by Scala ${scala}${where}.`
}
