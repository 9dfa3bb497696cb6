import type {
  ScalaVersion,
  WrittenCheck,
  WrittenExercise,
  WrittenLesson,
  WrittenPack,
  WrittenPart,
} from '../../../main/api/types'

/** Ids key the learners' work, so they do not follow a title, which may change. */
const newId = (kind: string): string => `${kind}-${crypto.randomUUID().slice(0, 8)}`

export function blankPack(scala: ScalaVersion): WrittenPack {
  return { id: newId('own'), title: 'My lessons', version: 0, lessons: [blankLesson(scala)] }
}

export function blankLesson(scala: ScalaVersion): WrittenLesson {
  return { id: newId('lesson'), title: '', scala, parts: [], takeaway: '' }
}

export function blankPart(kind: WrittenPart['kind']): WrittenPart {
  const id = newId(kind)
  if (kind === 'text') return { kind, id, text: '' }
  if (kind === 'example') return { kind, id, code: '' }
  return {
    kind,
    id,
    question: 'Does this compile?',
    code: '',
    asks: 'compiles',
    wrongChoices: '',
    explanation: '',
  }
}

export function blankExercise(): WrittenExercise {
  return { task: '', starter: '', solution: '', hints: ['', '', ''], checks: [blankCheck()] }
}

export function blankCheck(): WrittenCheck {
  return { id: newId('check'), name: '', code: '', expects: 'true' }
}
