import { fixTopics } from '../explain/fixes'
import { joinEdits, standInsFor } from '../prove/fixes'
import { targetsOf } from '../prove/targets'
import { applyEdits, type Edit } from '../shared/edits'
import { isError } from '../typechecker/diagnostics'
import type { Topic } from '../typechecker/facts'
import type { Compilation, ProjectCompilation } from '../typechecker/results'
import type { SourceFile } from '../typechecker/snippet'

const mostRounds = 8

export type CheckFiles = (
  files: SourceFile[],
  topics?: readonly Topic[],
  subjects?: string[],
) => Promise<ProjectCompilation>

export interface FixedProject {
  /** The same files, with as few errors as could be reached. Nobody is shown them. */
  files: SourceFile[]
  /** The project as it is, and then what its errors hid. */
  checks: ProjectCompilation[]
}

/**
 * Puts `???`, or else a guess at a fix, in the place of each error, until the compiler gets to its
 * end. `name` is the file whose fixes are being tried.
 */
export async function withErrorsFixed(
  before: ProjectCompilation,
  name: string,
  check: CheckFiles,
): Promise<FixedProject> {
  const untried = new Map<string, string[]>()
  const checks = [before]
  let latest = before
  let changesOfOwn = 0
  for (let round = 0; round < mostRounds; round++) {
    const files = latest.files.map(({ compilation, ...file }) => {
      if (compilation.outcome !== 'rejected' || !compilation.stoppedEarly) return file
      const [text = file.text, ...rest] =
        untried.get(file.name) ?? fixedTexts(compilation, file.text)
      untried.set(file.name, rest)
      if (file.name === name) changesOfOwn++
      return { ...file, text }
    })
    if (files.every(({ text }, index) => text === latest.files[index]?.text)) break
    const next = await check(files, fixTopics)
    if (next.files.length === 0) break
    latest = next
    // A guess in this file may itself cause an error elsewhere, which must not count as an old one.
    checks.push(changesOfOwn > 1 ? withoutErrors(next) : next)
  }
  return { files: latest.files.map(({ name, text }) => ({ name, text })), checks }
}

/** The text with `???` for each of its errors, then with the best guess for each, and so on. */
function fixedTexts(compilation: Compilation, text: string): string[] {
  const standIns = [...targetsOf(compilation, text, () => {})]
    .filter((target) => target.isError)
    .map((target) => [[target.blank], ...standInsFor(target).slice(0, -1)])
  const ranks = Math.max(0, ...standIns.map((each) => each.length))
  return Array.from({ length: ranks }, (_, rank) =>
    applyEdits(
      text,
      standIns.reduce<Edit[]>(
        (all, each) => joinEdits(text, all, each[rank] ?? each.at(-1) ?? []),
        [],
      ),
    ),
  )
}

function withoutErrors(check: ProjectCompilation): ProjectCompilation {
  const files = check.files.map(({ compilation, ...file }) => ({
    ...file,
    compilation: {
      ...compilation,
      diagnostics: compilation.diagnostics.filter((each) => !isError(each)),
    },
  }))
  return { ...check, files }
}
