// The code that an editor asks about: a snippet, or a file of an opened project.
import * as z from 'zod'
import { explain, explainedTopics } from '../explain'
import { checkProject, snippetIn } from '../project/check'
import { projectId } from '../project/opened/records'
import type { Project, Snippet } from '../shared/snippet'
import type { Cacheable, Cancellable } from '../typechecker/typechecker'
import { snippet, sourceFiles } from './operation'
import type { Services } from './services'
import type { Diagnostic, EditedCode, Explained, ExplainedDiagnostic, Feedback } from './types'

export const editedCode = z.object({
  snippet,
  inProject: z.object({ project: projectId, name: z.string(), unsaved: sourceFiles }).optional(),
})

export function projectOf(
  { snippet, inProject }: Required<EditedCode>,
  services: Services,
): Project {
  const { project, name, unsaved } = inProject
  return services.projects.toCompile(project, [...unsaved, { name, text: snippet.code }])
}

export function snippetOf({ snippet, inProject }: EditedCode, services: Services): Snippet {
  if (!inProject) return snippet
  return snippetIn(projectOf({ snippet, inProject }, services), inProject.name)
}

export async function checkCode(
  { snippet, inProject }: EditedCode,
  services: Services,
  { cache, signal }: Cacheable & Cancellable,
): Promise<Omit<Feedback, 'ms' | 'diagnostics'> & Explained> {
  const { typechecker } = services
  if (!inProject) {
    const compilation = await typechecker.check(snippet, { topics: explainedTopics, cache, signal })
    const { outcome, scala, reason, refusal, stoppedEarly } = compilation
    return { scala, outcome, reason, refusal, stoppedEarly, ...explain(compilation, snippet.code) }
  }
  const request = { explain: [inProject.name], signal }
  const whole = projectOf({ snippet, inProject }, services)
  const { files, ...verdict } = await checkProject(typechecker, whole, request)
  const own = files.find(({ name }) => name === inProject.name)
  if (!own)
    return {
      ...verdict,
      stoppedEarly: false,
      diagnostics: [],
      explanations: [],
      inlays: [],
      marks: [],
    }
  const project = {
    compiles: verdict.outcome === 'accepted',
    files: files
      .filter(({ diagnostics }) => diagnostics.length > 0)
      .map(({ name, diagnostics }) => ({ name, diagnostics })),
  }
  return { ...verdict, ...own, project }
}

/** Reads the course only if a diagnostic has a kind, so that a clean check does not wait for it. */
export function withLessonLinks(
  diagnostics: ExplainedDiagnostic[],
  services: Services,
): Diagnostic[] {
  return diagnostics.map((diagnostic) => ({
    ...diagnostic,
    lessons: diagnostic.kind ? services.course.lessonsFor(diagnostic) : [],
  }))
}
