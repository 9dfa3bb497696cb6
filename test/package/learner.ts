// What must work however the app was installed.
import { readdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { loadCourse } from '../../main/course'
import { inProject } from '../../scripts/setup/project.mjs'
import { workbench } from '../end-to-end/workbench'
import { callOverIpc } from '../support/ipc'
import type { Lab } from './lab'
import { about, renderersOf, startedBy, statusOf } from './processes'
import { openWindow } from './window'

export const course = loadCourse(inProject('lessons'))

const has =
  'def has(file: String, text: String) = scala.io.Source.fromFile(file).mkString.contains(text)'

export interface Installed {
  lab: Lab
  executable: string
  typetutor: string
}

export function testAsALearner(installed: () => Installed) {
  test('a learner completes a lesson, in a sandboxed window with a quick compiler', async () => {
    const { lab, executable } = installed()
    const { page, pid, errors, close } = await openWindow(lab, executable)
    onTestFinished(close)
    const id = 'function-variance'
    const { exercise, scala } = course.edition(id)
    await page.evaluate((hash) => (location.hash = hash), `#/lesson/${id}?scala=${scala}`)
    const answer = workbench(page, 'Your answer')
    await answer.write('val size: Int = "three"')
    await answer.messages.getByText('three').first().waitFor()
    await answer.write(exercise.solution.code)
    await page.getByRole('button', { name: 'Submit' }).click()
    await page.getByText('Solved.').waitFor()
    expect(errors).toEqual([])

    const [renderer] = renderersOf(pid)
    const confinement = (process: number) => ({
      namespaces: statusOf(process, 'NSpid').split('\t').length,
      filters: Number(statusOf(process, 'Seccomp_filters')),
    })
    expect(confinement(renderer).namespaces).toBeGreaterThan(confinement(pid).namespaces)
    expect(confinement(renderer).filters).toBeGreaterThan(confinement(pid).filters)
    // A JVM lets go of an archive that does not fit.
    const compilers = startedBy(pid, 'tutor.Bridge').map((jvm) => about(jvm, 'maps'))
    expect(compilers.join('').includes(`compiler-${scala}.jsa`)).toBe(true)
    const code = `${has}\nprint(has("/proc/self/maps", "runner-${scala}.jsa"))`
    // The app makes the runner's archive in the background, once the launch is over.
    const run = () => callOverIpc(page, 'run', { snippet: { code, scala } })
    await expect.poll(run, { interval: 3000 }).toMatchObject({ output: 'true' })

    await close()
    const again = await openWindow(lab, executable)
    onTestFinished(again.close)
    const { progress } = await callOverIpc(again.page, 'startup', {})
    expect(progress.lessons[id].attempts).toMatchObject([{ passed: true }])
  })

  test('the command line checks and runs a file, without a display', async () => {
    const { lab, typetutor } = installed()
    writeFileSync(path.join(lab.home, 'Boîte 1.scala'), 'val a = 1\nval b: String = a')
    const checked = await lab.run(typetutor, ['check', 'Boîte 1.scala', '--json'])
    expect(checked.json()).toMatchObject([{ outcome: 'rejected', diagnostics: [{ line: 2 }] }])
    expect(checked.status).toBe(1)

    const program = `${has}
      new java.io.FileWriter("notes.txt").close()
      println(("user", has("/proc/self/status", "Uid:\\t65534")))`
    writeFileSync(path.join(lab.home, 'Run.scala'), program)
    const ran = await lab.run(typetutor, ['run', 'Run.scala', '--scala', '2.12', '--json'])
    expect(ran.json()).toMatchObject([{ output: '(user,true)\n' }])
    expect(readdirSync(lab.home)).toContain('notes.txt')
    expect(readdirSync(lab.tmp).filter((name) => name.startsWith('typetutor'))).toEqual([])
  })
}
