import { expect, test } from 'vitest'
import { makeHandout } from '../../main/classroom/handout'
import { adding, miniature } from '../course/miniature'
import { typechecker } from '../support/typechecker'

const scope = { chapter: 'pets' }
const { course } = miniature(
  adding(
    [
      '<script>alert(1)</script> [x](term:kennel "a>b")',
      '',
      '~~~scala',
      '//| prints: <b>42',
      'println("<b>" + 6 * 7)',
      '~~~',
    ].join('\n'),
  ),
)
const print = async (settings, of = course) =>
  (await makeHandout(typechecker, of, { scope, ...settings })).html

test('a handout has the real messages and output, and a lesson’s text stays text', async () => {
  const html = await print({ scala: '3' })
  expect(html).toMatch(/found {3}: String\(&quot;four&quot;\)/)
  expect(html).toContain('&lt;b&gt;42')
  expect(html).toContain('&lt;script&gt;alert(1)&lt;/script&gt; x</p>')
  expect(html).not.toMatch(/<script|<a |href=/)
  expect(html).toContain('This lesson has no version for Scala 3.')
})

test('with answers, it ticks the right choice and has hints and the solution', async () => {
  const html = await print({ answers: true, questionsOnly: true })
  expect(html).toMatch(/✓<\/span><span class="written">Compiles/)
  for (const part of ['It does.', 'Add a plus.', 'class Kennel[+A]']) expect(html).toContain(part)
  expect(html).not.toContain('four')
})

test('without answers, it is the same page whatever the answers are', async () => {
  const other = miniature({
    'lesson.md': [
      ['//| compiles', '//| fails: another reason'],
      ['It does.', 'It does not.'],
    ],
    'exercise.md': [
      ['Look at the class.', 'One.'],
      ['It only produces.', 'Two.'],
      ['Add a plus.', 'Three.'],
      ['Guests come out.', 'Wrong.'],
      ['The dog is gone.', 'Hidden.'],
    ],
    'solution.scala': 'class Another',
  })
  const html = await print({}, miniature().course)
  expect(await print({}, other.course)).toBe(html)
  expect(html).toContain('val legs: Long = 4')
  expect(html.slice(html.indexOf('>Predict<'))).not.toMatch(/[✓✗]/)
})

test('held text is printed only with answers, and a suggested change shows its diff', async () => {
  const added = [
    ...['::: try', 'Write a number.', '~~~diff', '//| compiles', '- "four"', '+ 4', '~~~', ':::'],
    ...['::: after legs', 'An Int widens.', ':::', '::: takeaway'],
  ]
  const held = miniature({ 'lesson.md': [['::: takeaway', added.join('\n')]] }).course
  const [without, whole] = [await print({}, held), await print({ answers: true }, held)]
  expect(without).toContain('<pre>- &quot;four&quot;\n+ 4</pre>')
  for (const text of ['An Int widens.', 'Kennels vary.']) {
    expect(without).not.toContain(text)
    expect(whole).toContain(text)
  }
})
