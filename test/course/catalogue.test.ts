import { rmSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { checkoutLocations } from '../../main/api/locations'
import { Services } from '../../main/api/services'
import { loadCourse } from '../../main/course'
import { printCatalogue, readCatalogue } from '../../main/course/catalogue'
import { inProject, root } from '../../scripts/setup/project.mjs'
import { temporaryFolder } from '../support/folders'
import { miniature } from './miniature'

const fileWith = (text: string) => path.join(temporaryFolder({ catalogue: text }), 'catalogue')

test('the course from its catalogue is the course from its files', () => {
  const lessons = inProject('lessons')
  const text = printCatalogue(lessons)
  expect(text).not.toContain(JSON.stringify(root).slice(1, -1))

  const [read, listed] = [loadCourse(lessons), readCatalogue(fileWith(text), lessons)]
  const learned = (course) => ({
    outline: course.outline(),
    notices: course.notices(),
    entries: course.entries.map(({ placeOf, ...entry }) => entry),
    otherNames: course.chapters.flatMap(({ terms }) => terms.map(({ also }) => also)),
    pages: course.chapters.map(({ lessonFolders }) => course.page(lessonFolders[0].id)),
  })
  expect(learned(listed)).toEqual(learned(read))
})

test('a faulty course gets no catalogue', () => {
  const { folder } = miniature({ 'lesson.md': [['scala: [2.13]', 'scala: [2.11]']] })
  expect(() => printCatalogue(folder)).toThrow(/lesson\.md:3: `scala`/)
})

test('learners get the catalogue, unless it is lost or damaged, and verifying gets the files', () => {
  const { folder } = miniature()
  const listed = printCatalogue(folder).replace('Why no kennel?', 'As listed')
  const titles = (catalogue: string) => {
    const locations = { ...checkoutLocations(root, temporaryFolder()), lessons: folder, catalogue }
    const { course, builtInCourse } = new Services(locations)
    return [course, builtInCourse].map((each) => each.page('kennel').title)
  }
  const file = fileWith(listed)
  expect(titles(file)).toEqual(['As listed', 'Why no kennel?'])
  rmSync(file)
  for (const unusable of [file, fileWith(listed.slice(0, -9)), fileWith('{}')])
    expect(titles(unusable)).toEqual(['Why no kennel?', 'Why no kennel?'])
})
