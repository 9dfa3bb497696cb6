// A chapter or an assignment as one page to print.
import type { Course } from '../../course'
import { Refusal } from '../../shared/refusal'
import type { Cancellable, Typechecker } from '../../typechecker/typechecker'
import { inline, markup, standalonePage, type Markup } from '../markup'
import { selectionOf } from '../selection'
import { count } from '../../shared/words'
import { fileName } from '../words'
import type { Handout, HandoutRequest } from './handout'
import { paperProse } from './paper'
import { printLesson } from './lesson'
import { handoutStyle } from './style'

export async function makeHandout(
  typechecker: Typechecker,
  course: Course,
  request: HandoutRequest,
  { signal, onProgress }: Cancellable & { onProgress?: (sentence: string) => void } = {},
): Promise<Handout> {
  const {
    title,
    note,
    due,
    introduction,
    lessons,
    scala: fixed,
  } = selectionOf(course, request.scope)
  const wanted = request.scala ?? fixed
  const present = lessons.filter(({ id }) => course.has(id)).map(({ id }) => course.entry(id))
  const missing = lessons.filter(({ id }) => !course.has(id))
  if (present.length === 0)
    throw new Refusal('not-found', `This app has none of the lessons of "${title}".`)

  const printed: Markup[] = []
  for (const [index, { id, scala }] of present.entries()) {
    signal?.throwIfAborted()
    onProgress?.(`Lesson ${index + 1} of ${present.length}`)
    const version = scala.find((one) => one === wanted)
    const lesson = {
      page: course.page(id, version),
      solution: course.edition(id, version).exercise?.solution.code ?? '',
    }
    printed.push(
      await printLesson({ ...request, scala: wanted, typechecker, signal }, lesson, index + 1),
    )
  }

  const facts = [count(present.length, 'lesson'), due && `due ${due}`].filter(Boolean).join(', ')
  const body = markup`<header>
<p class="label">Scala Type Tutor${request.answers && ' · With answers'}</p>
<h1>${inline(title)}</h1>
<p class="muted">${facts}. All messages and output come from a real compiler.</p>
${!request.answers && markup`<p class="name">Name</p>`}
${note && markup`<p class="written">${note}</p>`}
${introduction && !request.questionsOnly && paperProse(introduction)}
${!request.questionsOnly && markup`<ol>${present.map((one) => markup`<li>${inline(one.title)}</li>`)}</ol>`}
${missing.map(({ id, title = id }) => markup`<p class="bad">Left out, because this app does not have it: ${inline(title)}</p>`)}
</header>
${printed}`
  return {
    name: fileName('handout', title, request.answers ? '-answers.html' : '.html'),
    html: standalonePage(request.answers ? `${title} (with answers)` : title, handoutStyle, body),
    lessons: present.map(({ id }) => id),
    missing: missing.map(({ id }) => id),
  }
}
