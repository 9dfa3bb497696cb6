import type { Work } from '../base'
import type { Builder } from '../builder'
import { isError, toDiagnostics } from '../diagnostics'
import type { Gathered, NoVerdict } from '../protocol'
import { projectRefusalOf } from '../refusals'
import { emptyCompilation, type Compilation, type ProjectCompilation } from '../results'
import { givenToScripts } from '../script-base'
import type { Project, Snippet, SourceFile } from '../snippet'
import { isScriptFile } from '../source-kinds'
import { checkIncrementally } from './incremental'
import type { FileResult } from './memory'
import { ProjectRuns } from './runs'

/** Compiles a project's files together, with facts about `subjects` and each file with a message. */
export async function compileProject(
  builder: Builder,
  project: Project,
  { subjects, ...work }: Work & { subjects?: readonly string[] },
): Promise<ProjectCompilation> {
  const scala = builder.toolchain.compilers[project.scala].version
  const runs = await runsFor(builder, project, work)
  if ('outcome' in runs) return { ...runs, scala, files: [] }
  // Background work tries changes that the user has not made.
  const memory = work.urgent ? builder.projectMemory : builder.projectMemory.forTrials()
  const wantsFacts = (name: string): boolean => subjects?.includes(name) ?? true
  const results = await checkIncrementally(runs, project.files, memory, wantsFacts)
  if ('outcome' in results) return { ...results, scala, files: [] }

  const files = project.files.flatMap((file, index) => {
    const result = results[index]
    if (!result) return []
    // Facts that happen to be remembered are left out, so that the answer is the same each time.
    const isSubject = wantsFacts(file.name) || result.diagnostics.length > 0
    const gathered = isSubject && work.topics?.length ? result.gathered : undefined
    return { ...file, compilation: compilationOf(scala, file, { ...result, gathered }) }
  })
  const isRejected = files.some(({ compilation }) => compilation.outcome === 'rejected')
  return { outcome: isRejected ? 'rejected' : 'accepted', scala, files }
}

/** Compiles the project that a snippet is a file of, and answers for that file. */
export async function compileProjectFile(
  builder: Builder,
  { code, project, given, ...setting }: Snippet,
  { name, files }: NonNullable<Snippet['project']>,
  work: Work,
): Promise<Compilation> {
  const scala = builder.toolchain.compilers[setting.scala].version
  const own = { name, text: code }
  const edited = { ...setting, files: files.map((file) => (file.name === name ? own : file)) }
  if (!work.typeOnly) {
    const { files: all, ...verdict } = await compileProject(builder, edited, {
      ...work,
      subjects: [name],
    })
    return all.find((file) => file.name === name)?.compilation ?? emptyCompilation(verdict)
  }
  const runs = await runsFor(builder, edited, work)
  const built = 'outcome' in runs ? runs : await runs.compile({ subjects: [name], focus: [name] })
  if (built.outcome !== 'compiled') return emptyCompilation({ ...built, scala })
  const diagnostics = built.diagnostics.filter(({ place }) => place?.source === name)
  const gathered = built.subjects[name]
  return compilationOf(scala, own, { diagnostics, stoppedEarly: built.stoppedEarly, gathered })
}

async function runsFor(
  builder: Builder,
  project: Project,
  work: Work,
): Promise<ProjectRuns | NoVerdict> {
  const scripts = project.files.filter(isScriptFile).map(({ text }) => text)
  const setting = { ...project, given: givenToScripts(scripts) }
  const base = projectRefusalOf(project, builder.toolchain) ?? (await builder.baseOf(setting))
  return 'outcome' in base ? base : new ProjectRuns(builder, base, project.files, work)
}

function compilationOf(
  scala: string,
  { name, text }: SourceFile,
  {
    diagnostics,
    stoppedEarly,
    gathered,
  }: Pick<FileResult, 'diagnostics' | 'stoppedEarly'> & { gathered?: Gathered },
): Compilation {
  return {
    outcome: diagnostics.some(isError) ? 'rejected' : 'accepted',
    scala,
    diagnostics: toDiagnostics(diagnostics, name, text),
    stoppedEarly,
    facts: gathered?.facts ?? {},
    ...(gathered?.failedTopics.length ? { failedTopics: gathered.failedTopics } : {}),
  }
}
