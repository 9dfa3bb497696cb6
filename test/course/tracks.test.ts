import path from 'node:path'
import { expect, test } from 'vitest'
import { Course, describeProblem, loadCourse } from '../../main/course'
import { References } from '../../main/course/verifying/references'
import { miniature } from './miniature'

/** The tracks start on line 4. */
const withTracks = (...lines: string[]) =>
  miniature({
    '../../course.yaml': ['format: 1', 'chapters: [pets]', 'tracks:', ...lines].join('\n'),
    '../chapter.md': [['[kennel]', '[kennel, cattery]']],
    '../cattery/lesson.md': '---\ntitle: Cats\nscala: [3]\nbuildsOn: [kennel]\n---\n',
  }).course
const track = (lessons: string) =>
  `  - { id: pets, title: Pets, summary: All, lessons: [${lessons}] }`
const problemsOf = (course) =>
  [...course.problems(), ...new References(course.parts[0], course).ofTracks()].map((problem) =>
    describeProblem({ ...problem, file: path.basename(problem.file) }),
  )

test('the course has sound tracks, and a course needs none', () => {
  const course = loadCourse('lessons')
  // `verify` reports a lesson of the path that is not written.
  const written = [{ ...course.parts[0], path: undefined }]
  expect(problemsOf(new Course(written))).toEqual([])
  const ids = course.outline().tracks.map(({ id }) => id)
  expect(ids).toEqual(['variance', 'implicits', 'extractors', 'scala-3'])
  expect(miniature().course.outline().tracks).toEqual([])
})

test.each([
  [[track('kennel, pond')], 'course.yaml:4: There is no lesson `pond`.'],
  [[track('cattery, kennel')], 'course.yaml:4: `cattery` builds on `kennel`, which this track'],
  [[track('kennel, kennel')], 'course.yaml:4: `tracks`: an id is listed twice.'],
  [[track('')], 'course.yaml:4: `tracks`: a track needs a lesson.'],
  [[track('kennel'), track('cattery')], 'two tracks have the same id'],
  [
    [track('kennel'), '  - { id: b, summary: B, lessons: [kennel] }'],
    ':5: `tracks`: a track needs a `title`',
  ],
])('%j is reported', (lines, problem) => {
  expect(problemsOf(withTracks(...lines))).toEqual([expect.stringContaining(problem)])
})

test('a track goes on without a lesson that is missing', () => {
  expect(withTracks(track('pond, kennel')).outline().tracks).toMatchObject([
    { lessons: ['kennel'] },
  ])
})
