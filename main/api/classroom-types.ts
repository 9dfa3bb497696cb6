import type { AssignmentDraft } from '../classroom/assignment'
import type { Handout, HandoutRequest, QuizSheetsRequest } from '../classroom/handout/handout'
import type {
  ClassReport,
  CsvSeparator,
  CsvTable,
  LessonWork,
  ReportRequest,
} from '../classroom/report/report'
import type { Drill } from '../practice/drill'
import type { Taken } from '../progress/assignments'
import type { Assignment } from '../shared/progress/records'
import type { UserFile } from './user-file'

export type * from '../classroom/handout/handout'
export type * from '../classroom/report/report'
export type { Scope } from '../classroom/selection'
export type { AssignmentDraft, Taken }

/** `pile` is an id that the page makes up for the exports of one class. */
type ClassRequest = ReportRequest & { pile: string }

interface TextFile {
  name: string
  text: string
}

export interface AssignmentOperations {
  /** Returns the assignment's file, for the page to save. */
  makeAssignment: { input: AssignmentDraft; output: TextFile & { id: string } }
  readAssignment: { input: { file: UserFile }; output: Assignment }
  /** Keeps it in the learner's profile. */
  takeAssignment: { input: { file: UserFile }; output: Taken }
  removeAssignment: { input: { id: string }; output: null }
  /** The learner's own drill for a question, from 0. */
  quizDrill: { input: { assignment: string; question: number }; output: Drill }
  /** Tells `onOutput` which sheet it has reached. */
  quizSheets: { input: QuizSheetsRequest; output: { name: string; html: string } }
  /** Tells `onOutput` which lesson it has reached. */
  handout: { input: HandoutRequest; output: Handout }
}

export interface ReportOperations {
  /**
   * Adds one export, since a whole class is too large for one message. `fault` says why the page
   * could not read the file.
   */
  addExport: {
    input: {
      pile: string
      file:
        | UserFile
        | ({ name: string } & ({ path: string } | { bytes: Uint8Array } | { fault: string }))
    }
    output: null
  }
  /** Adds what the learners of the class with this id have handed in. */
  addClassWork: { input: { pile: string; id: string }; output: null }
  classReport: { input: ClassRequest; output: ClassReport }
  learnerWork: { input: ClassRequest & { learner: string }; output: LessonWork[] }
  reportFile: {
    input: ClassRequest & { form: 'html' | CsvTable; separator: CsvSeparator }
    output: TextFile
  }
  dropExports: { input: { pile: string }; output: null }
}
