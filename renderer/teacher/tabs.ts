import type { Component } from 'solid-js'
import { AssignmentsTab } from './assignments/AssignmentsTab'
import { HandoutsTab } from './HandoutsTab'
import { LectureTab } from './LectureTab'
import { LiveTab } from './live/LiveTab'
import { WritingTab } from './writing/WritingTab'
import { ReportTab } from './report/ReportTab'
import { PacksTab } from './packs/PacksTab'

export interface Tab {
  /** Its address is `#/teacher/ID`. */
  id: string
  title: string
  /** It starts with a `.lead` paragraph, and its headings are `h2`. */
  view: Component
}

/** In the page's order. The first is shown when the address names none. */
export const tabs: Tab[] = [
  { id: 'assignments', title: 'Assignments', view: AssignmentsTab },
  { id: 'live', title: 'Live class', view: LiveTab },
  { id: 'lecture', title: 'Lecture', view: LectureTab },
  { id: 'report', title: 'Class report', view: ReportTab },
  { id: 'handouts', title: 'Handouts', view: HandoutsTab },
  { id: 'write', title: 'Write', view: WritingTab },
  { id: 'packs', title: 'Packs', view: PacksTab },
]
