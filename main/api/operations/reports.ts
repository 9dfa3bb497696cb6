import { createHash } from 'node:crypto'
import * as z from 'zod'
import { reportOn, type ReportData } from '../../classroom/report'
import { ClassExports } from '../../classroom/report/class-exports'
import { fileName } from '../../classroom/words'
import type { Course } from '../../course'
import { readChosenExport, readExport, readUploadedExport } from '../../progress/export'
import { Refusal } from '../../shared/refusal'
import type { ReportOperations, ReportRequest } from '../classroom-types'
import { userFile, type OperationGroup } from '../operation'
import type { Services } from '../services'
import { scope } from './assignments'

interface OpenClass {
  exports: ClassExports
  /** The latest report, kept because making one reads every learner's work. */
  made?: { course: Course; asked: string; reported: ReportData }
}

/** A closed page cannot release its exports, so the least recently used class is dropped. */
const mostOpenClasses = 3
const openClasses = new Map<string, OpenClass>()

const pile = z.string()
const names = z.array(z.string()).optional()
const classRequest = z.object({ pile, scope: scope.optional(), same: names, apart: names })

export const reportOperations: OperationGroup<keyof ReportOperations> = {
  addExport: {
    input: z.object({
      pile,
      file: z.union([
        z.object({ name: z.string(), path: z.string() }),
        z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) }),
        userFile,
        z.object({ name: z.string(), fault: z.string() }),
      ]),
    }),
    handle({ pile: id, file }) {
      const open = openClassOf(id, { exports: new ClassExports() })
      open.made = undefined
      const classExports = open.exports
      if ('fault' in file)
        classExports.add(file.name, () => {
          throw new Refusal('file-error', file.fault)
        })
      else if ('path' in file) classExports.add(file.name, () => readExport(file.path), file.path)
      else if ('bytes' in file)
        classExports.add(file.name, () => readUploadedExport(file), sourceOf(file.name, file.bytes))
      else
        classExports.add(file.name, () => readChosenExport(file), sourceOf(file.name, file.base64))
      return null
    },
  },

  addClassWork: {
    input: z.object({ pile, id: z.uuid() }),
    async handle({ pile: name, id }, services) {
      const open = openClassOf(name, { exports: new ClassExports() })
      const teaching = (await services.classes()).teaching(id)
      await teaching.collectWork(open.exports).finally(() => (open.made = undefined))
      return null
    },
  },

  classReport: {
    input: classRequest,
    handle: (request, services) => cachedReport(services, request).report,
  },

  learnerWork: {
    input: classRequest.extend({ learner: z.string() }),
    handle: (request, services) => cachedReport(services, request).workOf(request.learner),
  },

  reportFile: {
    input: classRequest.extend({
      form: z.enum(['html', 'grid', 'work', 'mistakes']),
      separator: z.enum([',', ';']),
    }),
    async handle({ form, separator, ...request }, services) {
      const made = cachedReport(services, request)
      const named = (ending: string): string =>
        fileName('report', request.scope ? made.report.title : '', ending)
      if (form === 'html') {
        const { reportPage } = await import('../../classroom/report/page')
        return { name: named('.html'), text: reportPage(made) }
      }
      const { reportCsv } = await import('../../classroom/report/csv')
      return { name: named(`-${form}.csv`), text: reportCsv(made, form, separator) }
    },
  },

  dropExports: {
    input: z.object({ pile }),
    handle({ pile: id }) {
      openClasses.delete(id)
      return null
    },
  },
}

/** A browser does not reveal a file's path, so the file is identified by its name and contents. */
function sourceOf(name: string, contents: Uint8Array | string): string {
  return `${name.split('/').at(-1)} ${createHash('sha256').update(contents).digest('hex')}`
}

function cachedReport({ course }: Services, request: ReportRequest & { pile: string }): ReportData {
  const open = openClassOf(request.pile)
  const asked = JSON.stringify([request.scope, request.same, request.apart])
  if (open.made?.course !== course || open.made.asked !== asked)
    open.made = { course, asked, reported: reportOn(course, open.exports, request) }
  return open.made.reported
}

function openClassOf(id: string, fresh?: OpenClass): OpenClass {
  const found = openClasses.get(id) ?? fresh
  if (!found)
    throw new Refusal(
      'exports-closed',
      'The exports are no longer open. Choose their folder again.',
    )
  openClasses.delete(id)
  openClasses.set(id, found)
  for (const stale of [...openClasses.keys()].slice(0, -mostOpenClasses)) openClasses.delete(stale)
  return found
}
