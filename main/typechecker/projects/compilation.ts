import type { Work } from '../base'
import type { Builder } from '../builder'
import { isError, toDiagnostics } from '../diagnostics'
import type { NoVerdict } from '../protocol'
import { projectRefusalOf } from '../refusals'
import type { Compilation, ProjectCompilation } from '../results'
import type { Project } from '../snippet'

/** Compiles a project's files together, with facts about `subjects` and each file with a message. */
export async function compileProject(
  builder: Builder,
  project: Project,
  { subjects, ...work }: Work & { subjects?: readonly string[] },
): Promise<ProjectCompilation> {
  const scala = builder.toolchain.compilers[project.scala].version
  const without = (noVerdict: NoVerdict): ProjectCompilation => ({ ...noVerdict, scala, files: [] })
  const refusal = projectRefusalOf(project, builder.toolchain)
  if (refusal) return without(refusal)
  const base = await builder.baseOf(project)
  if ('outcome' in base) return without(base)

  const sources = project.files.map((file) => ({
    ...file,
    mayBeProgram: false,
    asFile: !file.name.endsWith('.sc'),
    imports: [],
  }))
  const whole = await builder.compile(base, () => sources, { ...work, topics: [] })
  if (whole.outcome !== 'compiled') return without(whole)
  const files: ProjectCompilation['files'] = []
  for (const source of sources) {
    const { name, text } = source
    const isOwn = ({ place }: (typeof whole.diagnostics)[number]): boolean =>
      place ? place.source === name : source === sources[0]
    const wanted = (subjects?.includes(name) ?? true) || whole.diagnostics.some(isOwn)
    const built = wanted
      ? await builder.compile(base, () => [source, ...sources.filter((it) => it !== source)], work)
      : whole
    if (built.outcome !== 'compiled') return without(built)
    const diagnostics = toDiagnostics(built.diagnostics.filter(isOwn), name, text)
    const compilation: Compilation = {
      outcome: diagnostics.some(isError) ? 'rejected' : 'accepted',
      scala,
      diagnostics,
      stoppedEarly: built.stoppedEarly,
      facts: built.facts,
    }
    files.push({ name, text, compilation })
  }
  return { outcome: whole.diagnostics.some(isError) ? 'rejected' : 'accepted', scala, files }
}
