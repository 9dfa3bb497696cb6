import { fixTopics } from '../explain/fixes'
import type { ProvedFixes } from '../prove/fix'
import { proveFixes, type FixRequest } from '../prove/fixes'
import { isError } from '../typechecker/diagnostics'
import {
  emptyCompilation,
  type Compilation,
  type CompilerDiagnostic,
  type ProjectCompilation,
} from '../typechecker/results'
import type { Project, SourceFile } from '../typechecker/snippet'
import type { CheckRequest, Typechecker } from '../typechecker/typechecker'
import { snippetIn } from './check'
import { withErrorsFixed, type CheckFiles, type FixedProject } from './stand-ins'

/**
 * Finds the changes to one file that fix its diagnostics, and bring no new one in any file. The
 * keys are those of `checkProject`.
 */
export async function proveProjectFixes(
  typechecker: Pick<Typechecker, 'checkProject'>,
  project: Project,
  name: string,
  request: FixRequest = {},
): Promise<ProvedFixes> {
  const snippet = snippetIn(project, name)
  const checkFiles: CheckFiles = (files, topics, subjects = []) =>
    typechecker.checkProject(
      { ...project, files },
      { topics, subjects, signal: request.signal, background: true },
    )
  const before = await checkFiles(project.files, fixTopics, [name])
  let withoutErrors: Promise<FixedProject> | undefined
  const fixedProject = (): Promise<FixedProject> =>
    (withoutErrors ??= withErrorsFixed(before, name, checkFiles))

  /** What the project says of the file's new text. A new diagnostic elsewhere is added to its own. */
  async function check(
    { code }: { code: string },
    { topics }: CheckRequest = {},
  ): Promise<Compilation> {
    const checkWith = (files: SourceFile[]): Promise<ProjectCompilation> =>
      checkFiles(
        files.map((file) => (file.name === name ? { name, text: code } : file)),
        topics,
        [name],
      )
    if (code === snippet.code) return compilationOfFile(before, name)
    let after = await checkWith(project.files)
    let added = addedElsewhere(after, [before], name)
    const own = compilationOfFile(after, name)
    if (own.outcome === 'rejected') return { ...own, diagnostics: [...own.diagnostics, ...added] }
    if (!own.stoppedEarly && added.length === 0) return own

    // An error stops the later phases for every file. A copy of the project without errors shows
    // which diagnostics were only hidden before, and lets this file be checked to the end.
    const { files, checks } = await fixedProject()
    added = addedElsewhere(after, checks, name)
    if (own.stoppedEarly && added.length === 0) {
      after = await checkWith(files)
      added = addedElsewhere(after, checks, name)
    }
    const last = compilationOfFile(after, name)
    return { ...last, diagnostics: [...last.diagnostics, ...added] }
  }
  return proveFixes({ check }, snippet, request)
}

function compilationOfFile({ files, ...verdict }: ProjectCompilation, name: string): Compilation {
  const own = files.find((file) => file.name === name)
  return own?.compilation ?? emptyCompilation(verdict)
}

/** The diagnostics of other files than `name` that none of the `earlier` checks had as often. */
function addedElsewhere(
  after: ProjectCompilation,
  earlier: ProjectCompilation[],
  name: string,
): CompilerDiagnostic[] {
  // Messages may hold line numbers and numbered type variables, which an edit elsewhere changes.
  const wordsOf = (each: CompilerDiagnostic): string =>
    `${isError(each)} ${each.message.replace(/\d+/g, '')}`
  return after.files.flatMap((file) => {
    const countIn = (check: ProjectCompilation, words: string): number =>
      compilationOfFile(check, file.name).diagnostics.filter((each) => wordsOf(each) === words)
        .length
    const isNew = (words: string): boolean =>
      earlier.every((check) => countIn(check, words) < countIn(after, words))
    return file.name === name
      ? []
      : file.compilation.diagnostics
          .filter((each) => isNew(wordsOf(each)))
          .map((each) => ({
            ...each,
            key: -1,
            message: `${file.name}: ${each.message}`,
            span: { from: 0, to: 0 },
          }))
  })
}
