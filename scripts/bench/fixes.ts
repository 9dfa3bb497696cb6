import { setTimeout as pause } from 'node:timers/promises'
import type { Locator } from 'playwright-core'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import { homeAt, withApp } from './app'
import { checkEdited, compilerColumns, editionsOn, withTutor } from './subjects'
import type { Part } from './table'
import { inTurn, median, percentile, timed } from './timing'
import { Typist } from './typist'

const warmUpRounds = 3
const rounds = 4
const thinkingMs = 600

const pets = `trait Animal { def name: String }
case class Cat(name: String) extends Animal
case class Dog(name: String) extends Animal
val cats = List(Cat("Tom"), Cat("Kit"))
val dogs = List(Dog("Rex"))
def describe(animal: Animal): String = animal match {
  case Cat(name) => s"$name purrs"
  case other => s"\${other.name} barks"
}
println((cats ++ dogs).map(describe).mkString(", "))
`

/** A warm check is timed on the line that was meant. `rest` follows either line. */
const mistakes: [wrong: string, meant: string, rest: string][] = [
  [
    'class Box[T](val item: T)',
    'class Box[+T](val item: T)',
    'val box = new Box(cats.head)\nval any: Box[Animal] = box',
  ],
  [
    'class Pen[+A] { def add(a: A): Pen[A] = this }',
    'class Pen[+A] { def add[B >: A](a: B): Pen[B] = this }',
    '',
  ],
  [
    'def names[T](all: List[T]) = all.map(_.name)',
    'def names[T <: Animal](all: List[T]) = all.map(_.name)',
    '',
  ],
  [
    'def feed(all: Array[Animal]) = all.length',
    'def feed(all: Array[Cat]) = all.length',
    'val array = cats.toArray\nfeed(array)',
  ],
  ['class Cell[+T](var item: T)', 'class Cell[+T](val item: T)', ''],
]

export const part: Part = {
  title: 'The first fix',
  async measure() {
    const fixes = await inTurn(scalaVersions, timesToFirstFix)
    const checks = (await inTurn(scalaVersions, timesOfChecks)).map(median)
    return {
      columns: compilerColumns,
      rows: [
        {
          measure: 'Painted feedback to painted fix, median',
          unit: 'ms',
          values: fixes.map(median),
        },
        {
          measure: 'The same, 95th percentile',
          unit: 'ms',
          values: fixes.map((times) => percentile(times, 0.95)),
        },
        { measure: 'A warm check of the fixed code, median', unit: 'ms', values: checks },
        {
          measure: 'The median wait, in warm checks',
          unit: '×',
          values: fixes.map((times, index) => median(times) / (checks[index] ?? NaN)),
          atMost: 10,
        },
      ],
      note: 'The wait includes the pause for the next keystroke.',
    }
  },
}

/** Times each mistake in each round, and leaves out the rounds that warm the compiler up. */
async function inRounds(
  time: (mistake: (typeof mistakes)[number]) => Promise<number>,
): Promise<number[]> {
  const times: number[] = []
  for (let round = 0; round < warmUpRounds + rounds; round++)
    times.push(...(await inTurn(mistakes, time)))
  return times.slice(warmUpRounds * mistakes.length)
}

function timesOfChecks(scala: ScalaVersion): Promise<number[]> {
  return withTutor((api) =>
    inRounds(([, meant, rest]) =>
      timed(async () => {
        if (!(await checkEdited(api, { scala, code: `${pets}${meant}\n${rest}` })))
          throw new Error(`On Scala ${scala}, this does not compile: ${meant}`)
      }),
    ),
  )
}

async function timesToFirstFix(scala: ScalaVersion): Promise<number[]> {
  const home = await homeAt({ lesson: editionsOn(scala)[0]?.id ?? '', scala })
  return withApp(home, async ({ page }) => {
    await page.locator('.exercise').waitFor()
    await page.evaluate(() => (location.hash = '#/playground'))
    const bench = page.locator('.playground .workbench')
    await bench.getByRole('button', { name: `Scala ${scala}`, exact: true }).click()
    const typist = new Typist(bench)
    return inRounds(async ([wrong, , rest]) => {
      await pause(thinkingMs)
      return timeToFix(bench, () => typist.write(`${pets}${wrong}\n${rest}`))
    })
  })
}

async function timeToFix(bench: Locator, write: () => Promise<void>): Promise<number> {
  const watch = await bench.evaluateHandle(watchForFix)
  await write()
  const ms = await watch.evaluate(({ waited }) => waited)
  await watch.dispose()
  return ms
}

/** Runs in the page, so it can name nothing outside itself. */
function watchForFix(bench: Element): { waited: Promise<number> } {
  const earlier = bench.querySelector('.fix')
  const waited = new Promise<number>((resolve, reject) => {
    let answered: Promise<number> | undefined
    let wasChecking = false
    const giveUp = setTimeout(() => reject(new Error('No fix was offered.')), 60_000)
    new MutationObserver((_, observer) => {
      const isRejected = bench.querySelector('.status[data-state=rejected]') !== null
      wasChecking ||= !isRejected
      // A task that is posted from a frame's callback runs once that frame is painted.
      if (wasChecking && isRejected)
        answered ??= new Promise((done) =>
          requestAnimationFrame(() => setTimeout(() => done(performance.now()))),
        )
      const fix = bench.querySelector('.fix')
      if (!answered || !fix || fix === earlier) return
      observer.disconnect()
      clearTimeout(giveUp)
      void answered.then((start) =>
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start))),
      )
    }).observe(bench, { subtree: true, childList: true, attributeFilter: ['data-state'] })
  })
  return { waited }
}
