import { explain, explainedTopics } from '../explain'
import type { Explained } from '../explain/explanation'
import type { SnippetRefusal } from '../shared/refusal'
import type { CheckOutcome } from '../typechecker/results'
import type { Project, Snippet } from '../typechecker/snippet'
import type { Cancellable, Typechecker } from '../typechecker/typechecker'

export interface ProjectCheck {
  /** The verdict on all the files together. */
  outcome: CheckOutcome
  /** The compiler's full version. */
  scala: string
  /** Why there is no verdict. */
  reason?: string
  refusal?: SnippetRefusal
  /** One for each file, in the project's order. Empty if there is no verdict. */
  files: FileCheck[]
}

/** All its spans lie in its own file. */
export interface FileCheck extends Explained {
  name: string
  /** `accepted`: the compiler found no error in this file. */
  outcome: 'accepted' | 'rejected'
  /** An error in this file or another stopped the compiler before its last checks. */
  stoppedEarly: boolean
}

export interface ProjectCheckRequest extends Cancellable {
  /**
   * The files whose explanations, inlays and marks are wanted. Default: all. A file with a
   * diagnostic always gets them.
   */
  explain?: readonly string[]
}

/** Compiles the files together. Nothing is read from the disk, so unsaved edits count. */
export async function checkProject(
  typechecker: Pick<Typechecker, 'checkProject'>,
  project: Project,
  { explain: subjects, signal }: ProjectCheckRequest = {},
): Promise<ProjectCheck> {
  const request = { topics: explainedTopics, subjects, signal }
  const { files, ...verdict } = await typechecker.checkProject(project, request)
  return {
    ...verdict,
    files: files.map(({ name, text, compilation }) => ({
      name,
      outcome: compilation.outcome === 'rejected' ? 'rejected' : 'accepted',
      stoppedEarly: compilation.stoppedEarly,
      ...explain(compilation, text),
    })),
  }
}

/** One file as a snippet, for the typechecker's `check`, `hover`, `complete` and `traceType`. */
export function snippetIn({ files, ...setting }: Project, name: string): Snippet {
  const file = files.find((each) => each.name === name)
  if (!file) throw new Error(`The project has no file ${name}.`)
  return { ...setting, code: file.text, project: { name, files } }
}
