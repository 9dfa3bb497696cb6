import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { reportOn } from '../../main/classroom/report'
import { asText, reportCsv } from '../../main/classroom/report/csv'
import { reportPage } from '../../main/classroom/report/page'
import { miniature, solution } from '../course/miniature'
import { at, awkward, exported, failure, passed, classExportsOf, work } from './exports'

const { course } = miniature()
const on = (texts: string[], request?) => reportOn(course, classExportsOf(...texts), request)
const rows = (texts: string[], request?) =>
  on(texts, request).report.learners.map(({ name, standings }) => [name, ...standings].join(' '))
const notes = (texts: string[], request?) => on(texts, request).report.notes

const minus = solution.replace('+', '-')
const unchecked = ['Compiles', 'Widens']
const guessed = (choice, minute) => ({
  predictions: { legs: { choice, right: choice === 'Compiles', at: at(minute) } },
})
const theClass = [
  exported('Cy', { kennel: work({ attempts: [failure('class Kennel', 1)] }) }),
  exported('Al', {
    kennel: {
      ...passed(solution, 9, failure(minus, 2, unchecked)),
      ...guessed('Does not compile', 1),
    },
  }),
  exported('Bo', {
    kennel: work({
      attempts: [failure(` ${minus}`, 3, unchecked), failure(minus, 4, unchecked)],
      drafts: { '2.13': { code: '// later', at: at(5) } },
      ...guessed('Compiles', 1),
    }),
    'pack.other': work({ hintsSeen: 3 }),
  }),
]

describe('a class report', () => {
  test('sets learners against lessons, also one that the app lacks, and finds who is stuck', () => {
    expect(rows(theClass)).toEqual([
      'Al done not-started',
      'Bo stuck stuck',
      'Cy started not-started',
    ])
    expect(on(theClass).report.stuck[0]).toEqual({
      lesson: { id: 'kennel', title: 'Why no kennel?' },
      learners: [{ name: 'Bo', submissions: 2, hints: 0 }],
    })
  })

  test('counts the work in a later step, for who is stuck and for the last day of work', () => {
    const tenDays = 10 * 24 * 60
    const attempts = [1, 2, tenDays].map((minute) => failure('class Kennel', minute))
    const { doneAt, ...firstStep } = passed(solution, 0)
    const exercises = { count: work({ attempts, hintsSeen: 1 }) }
    const { report } = on([exported('Di', { kennel: { ...firstStep, exercises } })])
    expect(report.stuck[0].learners).toEqual([{ name: 'Di', submissions: 3, hints: 1 }])
    expect(report.learners[0].lastActive).toMatch(/^2026-03-2[01]$/)
  })

  test('keeps to an assignment, in its order, and counts what was late', () => {
    const lessons = [{ id: 'constructor', title: 'Absent' }, { id: 'kennel' }]
    const scope = (due) => ({ scope: { assignment: { title: 'Week 1', due, lessons } } })
    expect(rows(theClass, scope(undefined))[1]).toBe('Bo not-started stuck')
    expect(on(theClass, scope('2026-03-08')).report.learners[0].late).toBe(1)
    expect(on(theClass, scope('2026-03-12')).report.learners[0].late).toBe(0)
  })

  test('counts each learner once for a wrong answer, whatever its spacing', () => {
    const [first, second] = on(theClass).report.wrongAnswers
    expect(first).toMatchObject({ fault: 'Does not compile', learners: 2, of: 3 })
    expect(first.task).toContain('Let a kennel of dogs')
    expect(first.samples).toEqual([
      {
        code: minus.trim(),
        learners: 2,
        changed: [0],
        remark: 'The lesson’s hint: Guests come out.',
      },
    ])
    expect(second).toMatchObject({ fault: 'Fails “Widens”', learners: 1 })
  })

  test('gives a wrong prediction with its question and its answer', () => {
    expect(on(theClass).report.wrongPredictions).toMatchObject([
      {
        learners: 1,
        of: 2,
        choices: [{ choice: 'Does not compile', learners: 1 }],
        asked: {
          question: '<p>Does it compile?</p>\n',
          code: 'val legs: Long = 4',
          answer: 'Compiles',
        },
      },
    ])
  })

  test('shows the last submission, and a later draft', () => {
    expect(on(theClass).workOf('Bo')[0].code).toMatchObject([
      { kind: 'Last submission', code: minus.trim(), fault: 'Does not compile' },
      { kind: 'Draft', code: '// later' },
    ])
  })
})

describe('who is who', () => {
  const first = { a: passed('1', 1) }
  const second = { b: passed('2', 2) }

  test('one learner from two computers keeps the work of both, in either order', () => {
    const files = [
      exported('Ana', { ...first, c: work({ attempts: [failure('x', 3)] }) }),
      exported(
        'ana ',
        { ...second, c: work({ attempts: [failure('y', 4)] }) },
        { id: 'Ana', minute: 9 },
      ),
    ]
    expect(rows(files)).toEqual(['Ana done done stuck'])
    expect(rows(files.toReversed())).toEqual(['Ana done done stuck'])
    expect(notes(files)[0].text).toContain('counted once')
  })

  test('a second copy of any file changes no finding', () => {
    const findings = (texts) => {
      const { learners, stuck, wrongAnswers, wrongPredictions } = on(texts).report
      return [learners.map(({ files, ...rest }) => rest), stuck, wrongAnswers, wrongPredictions]
    }
    for (const copy of theClass) expect(findings([...theClass, copy])).toEqual(findings(theClass))
  })

  test('namesakes stay apart, with a note, until the teacher joins them', () => {
    const files = [
      exported('José', first, { id: 'p' }),
      exported('Jose\u0301', second, { id: 'q' }),
    ]
    expect(rows(files)).toEqual(['José (p) done not-started', 'Jose\u0301 (q) not-started done'])
    expect(notes(files)).toMatchObject([{ otherwise: { ruling: 'same', name: 'José' } }])
    expect(rows(files, { same: ['josé'] })).toEqual(['José done done'])
  })

  test('a renamed or imported profile is one learner, until the teacher parts them', () => {
    const files = [
      exported('Al', first, { minute: 3 }),
      exported('Alan', { ...first, ...second }, { aliases: ['Al'] }),
    ]
    expect(rows(files)).toEqual(['Alan done done'])
    expect(notes(files)[0].text).toContain('Al and Alan share a profile')
    expect(rows(files, { apart: ['Alan'] })).toEqual(['Al done not-started', 'Alan done done'])
  })

  test('learners on copies of one computer stay apart, though their profiles have one id', () => {
    const files = [first, second, {}].map((lessons, i) => exported(`L${i}`, lessons, { id: 'x' }))
    expect(rows(files)).toHaveLength(3)
    expect(notes(files)).toEqual([
      { text: 'L0, L1 and L2 have copies of one profile, and are listed separately.' },
    ])
  })

  test('and so they do if the computer had work on it before it was copied', () => {
    const files = ['Ada', 'Bo', 'Cy'].map((name) => exported(name, first, { id: 'x' }))
    expect(rows(files)).toHaveLength(3)
  })
})

describe('names and code stay text', () => {
  const code = '-1 // </pre><script>alert(1)</script>\nval s = "é, ; \\""'
  const reported = on([
    exported(awkward, {
      kennel: work({ attempts: [failure(code, 1, [awkward])], ...guessed(awkward, 1) }),
      [awkward]: work({ hintsSeen: 3 }),
    }),
  ])

  test('in the page, which has no script and asks for nothing', () => {
    const page = reportPage(reported)
    expect(page).not.toMatch(/<(script|img|link)|url\(|@import/)
    expect(page).toContain('=1+1 &lt;img src=x onerror=alert(1)&gt; &quot;Zoë&quot;;')
    expect(page).toContain('&lt;/pre&gt;&lt;script&gt;')
    expect(page).toContain('as the learners’ apps recorded them')
  })

  test('even if they look like the gap that is left for the code', () => {
    const name = '<!-- code -->'
    const page = reportPage(
      on([exported(name, { kennel: work({ attempts: [failure(name, 1)] }) })]),
    )
    expect(page).not.toContain(name)
    expect(page).toMatch(
      /<section id="code">.*<summary>&lt;!-- code --&gt;<\/summary>.*<\/details>\n<\/section>.*<\/html>\n$/s,
    )
  })

  test.each([',', ';'] as const)('in CSV with %s', (delimiter) => {
    const read = (table) => parse(reportCsv(reported, table, delimiter), { bom: true, delimiter })
    expect(reportCsv(reported, 'grid', delimiter)).toMatch(
      /^\uFEFF"Learner"[^\n]*recorded[^\n]*\r\n/,
    )
    expect(read('grid')[0].at(-1)).toBe(`'${awkward}`)
    expect(read('grid')[1].join('|')).toMatch(
      /^'=1\+1 .*"Zoë";\|0\|1\|0\|1\|2026-03-1.\|started\|stuck$/,
    )
    expect(read('work')[1]).toContain(`'${code}`)
    expect(read('mistakes')[2].slice(4)).toEqual([
      'Does it compile?',
      'val legs: Long = 4',
      `'${awkward}`,
      'Compiles',
    ])
  })

  test('a name that looks like a number keeps its zeros', () => {
    expect(['007', '1/2', 'TRUE', 'R2'].map((name) => asText(name, ','))).toEqual([
      "'007",
      "'1/2",
      "'TRUE",
      'R2',
    ])
  })

  test('no cell starts a formula, even if a spreadsheet splits on the other separator', () => {
    const text = fc.string({ unit: fc.constantFrom(...'=+-@;,"\n\r\t a1') })
    const property = fc.property(text, fc.boolean(), (written, commas) => {
      const cells = asText(written, commas ? ',' : ';').split(commas ? /[;\r\n]/ : /[,\r\n]/)
      expect(cells[0]).not.toMatch(/^\s*[=+\-@]/)
      for (const cell of cells.slice(1)) expect(cell).not.toMatch(/^"*[=+\-@]/)
    })
    fc.assert(property, { seed: 9, numRuns: 500 })
  })
})
