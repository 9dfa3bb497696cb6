import { expect, test } from 'vitest'
import { withoutWrapperNames } from '../../main/typechecker/wrapper-names'

test.each([
  ['found: tutorsheet0123456789.TutorSheet0.Cat', 'found: Cat'],
  ['TutorSheet0.this.Box[TutorSheet12.Cat]', 'Box[Cat]'],
  ['x is already defined in object TutorSheet0', 'x is already defined in the snippet'],
  ['not a member of object tutorsheet0123456789.TutorSheet0.', 'not a member of the snippet.'],
  ['not a member of object tutorsheet0123456789.TutorSheet0.Cat', 'not a member of object Cat'],
  ['class tutorsheet0123456789.TutorSheet0$Cat cannot be cast', 'class Cat cannot be cast'],
  ['tutorsheet0123456789.TutorSheet0$Cat$@1f', 'Cat$@1f'],
  ['val self: tutorsheet0123456789.TutorSheet0.type', 'val self: this.type'],
  ['tutorsheet0123456789.Main$', 'Main$'],
  ['tutorsheet0123456789.TutorSheet0.Snippet$package.Meters', 'Meters'],
  ['tutorsheet0123456789.TutorSheet0.Snippet$package$Ops@1f', 'Ops@1f'],
  ['already defined in package object Snippet$package', 'already defined in the snippet'],
  ['definitions in package tutorsheet0123456789.TutorSheet0', 'definitions in the snippet'],
  ['tutorsheet0123456789.TutorSheet0.TutorSheet0$$anon$1@1f', '$anon$1@1f'],
  ['my TutorSheet', 'my TutorSheet'],
])('%s reads as %s', (raw, plain) => {
  expect(withoutWrapperNames(raw)).toBe(plain)
})
