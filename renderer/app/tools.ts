import { lazy, type Component } from 'solid-js'
import type { IconName } from '../controls/Icon'
import type { ToolName } from './route'

/** A page that is no part of the course. It stays mounted while only its `id` changes. */
interface Tool {
  view: Component<{ id?: string }>
  /** Its place in the sidebar, if it has one. */
  link?: { title: string; icon: IconName }
}

/** In the sidebar's order. Each is loaded on first use, so that a lesson opens sooner. */
export const tools: Record<ToolName, Tool> = {
  playground: {
    view: lazy(async () => ({
      default: (await import('../playground/PlaygroundView')).PlaygroundView,
    })),
    link: { title: 'Playground', icon: 'code' },
  },
  ask: {
    view: lazy(async () => ({ default: (await import('../ask/AskView')).AskView })),
    link: { title: 'Ask', icon: 'question' },
  },
  lab: {
    view: lazy(async () => ({ default: (await import('../lab/LabView')).LabView })),
    link: { title: 'Variance lab', icon: 'flask' },
  },
  project: {
    view: lazy(async () => ({ default: (await import('../project/ProjectView')).ProjectView })),
    link: { title: 'Project', icon: 'folder' },
  },
  practice: {
    view: lazy(async () => ({ default: (await import('../practice/PracticeView')).PracticeView })),
    link: { title: 'Practice', icon: 'target' },
  },
  review: {
    view: lazy(async () => ({ default: (await import('../review/ReviewView')).ReviewView })),
    link: { title: 'Review', icon: 'reset' },
  },
  track: {
    view: lazy(async () => ({ default: (await import('../course/tracks/TrackView')).TrackView })),
  },
  glossary: {
    view: lazy(async () => ({ default: (await import('../course/GlossaryView')).GlossaryView })),
    link: { title: 'Glossary', icon: 'book' },
  },
  assignment: {
    view: lazy(async () => ({
      default: (await import('../assignment/AssignmentView')).AssignmentView,
    })),
  },
  quiz: {
    view: lazy(async () => ({ default: (await import('../assignment/QuizView')).QuizView })),
  },
  class: { view: lazy(async () => ({ default: (await import('../class/ClassView')).ClassView })) },
  lecture: {
    view: lazy(async () => ({ default: (await import('../lecture/LectureView')).LectureView })),
  },
  profiles: {
    view: lazy(async () => ({ default: (await import('../profiles/ProfilesView')).ProfilesView })),
  },
  teacher: {
    view: lazy(async () => ({ default: (await import('../teacher/TeacherView')).TeacherView })),
    link: { title: 'For teachers', icon: 'board' },
  },
  settings: {
    view: lazy(async () => ({ default: (await import('../settings/SettingsView')).SettingsView })),
    link: { title: 'Settings', icon: 'sliders' },
  },
}
