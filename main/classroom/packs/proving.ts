import { verify, type Course, type Verified } from '../../course'
import type { Typechecker } from '../../typechecker/typechecker'
import { withUnpacked, type PackFiles } from './files'
import { faultsInText, readPackFolder, withinPack } from './reading'
import type { PackProof } from './types'

export interface ProofContext {
  typechecker: Typechecker
  /** The built-in course without packs, because a pack may link only to that. */
  course: Course
  signal?: AbortSignal
  onLesson?(lesson: Verified): void
}

/** Proves exactly the files that would be bundled. It compiles and runs their code. */
export function provePack(files: PackFiles, context: ProofContext): Promise<PackProof> {
  const { typechecker, course, signal, onLesson } = context
  return withUnpacked(files, async (folder) => {
    const read = readPackFolder(folder)
    const found = []
    if (read.pack?.lessons.length)
      for await (const result of verify(typechecker, course, [folder], { signal })) {
        found.push(...result.problems)
        if (result.subject === 'lesson') onLesson?.(result)
      }
    else found.push(...faultsInText(read))
    const problems = found.map((problem) => withinPack(folder, problem))
    return { pack: read.pack, passed: problems.length === 0, problems }
  })
}
