import * as z from 'zod'
import { projectId as project } from '../../project/opened/records'
import { unsavedEdit } from '../../project/opened/unsaved-edits'
import { scalaVersion, sourceFiles, type OperationGroup } from '../operation'
import type { ProjectOperations } from '../project-types'

/** Older ones are listed only while they have unsaved edits. */
const mostRecent = 12

export const projectOperations: OperationGroup<keyof ProjectOperations> = {
  recentProjects: {
    input: z.object({}),
    handle: (_input, { projects }) =>
      projects.records
        .all()
        .map((record) => ({ ...record, unsavedFiles: projects.unsaved.count(record.id) }))
        .filter(({ unsavedFiles }, index) => index < mostRecent || unsavedFiles > 0),
  },
  openFolder: {
    input: z.object({ folder: z.string() }),
    handle: ({ folder }, { projects }) => projects.open(folder),
  },
  resumeProject: {
    input: z.object({ project }),
    async handle({ project }, { projects: { records, unsaved } }) {
      const known = records.get(project)
      // This only reorders the list, so a failure is ignored: the unsaved edits must still open.
      const record = await records.add(known.folder).catch(() => known)
      return { record, unsaved: await unsaved.read(project) }
    },
  },
  forgetProject: {
    input: z.object({ project }),
    async handle({ project }, { projects }) {
      await projects.forget(project)
      return null
    },
  },
  chooseForProject: {
    input: z.object({
      project,
      trusted: z.boolean().optional(),
      scala: scalaVersion.nullable().optional(),
      jars: z.array(z.string()).optional(),
    }),
    handle: ({ project, scala, ...others }, { projects }) =>
      projects.choose(
        project,
        scala === undefined ? others : { ...others, scala: scala ?? undefined },
      ),
  },
  lookAtProject: {
    input: z.object({
      project,
      known: z.record(z.string(), z.string()),
      unsaved: sourceFiles,
      afresh: z.boolean().optional(),
    }),
    handle: ({ project, known, unsaved, afresh }, { projects }) =>
      projects.look(project, known, unsaved, afresh),
  },
  keepUnsavedEdit: {
    input: z.object({ project, name: z.string(), edit: unsavedEdit.nullable() }),
    handle({ project, name, edit }, { projects }) {
      projects.unsaved.keep(project, name, edit)
      return null
    },
  },
  saveProjectFile: {
    input: z.object({ project, edit: unsavedEdit, asUtf8: z.boolean().optional() }),
    handle: ({ project, edit, asUtf8 }, { projects }) => projects.save(project, edit, asUtf8),
  },
}
