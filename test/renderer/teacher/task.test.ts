import { expect, test, vi } from 'vitest'
import { createTask } from '../../../renderer/teacher/createTask'

test('work that says nothing is not started twice, and can be tried again after a failure', async () => {
  const task = createTask()
  let reject
  const give = vi.fn(() => new Promise<string>((_, fail) => (reject = fail)))
  task.run(give)
  task.run(give)
  expect([give.mock.calls.length, task.busy()]).toEqual([1, true])
  reject(new Error('The folder is gone.'))
  await expect.poll(task.busy).toBe(false)
  expect(task.message()).toEqual({ tone: 'failed', text: 'The folder is gone.' })
  task.run(async () => 'Given.')
  await expect.poll(task.message).toEqual({ tone: 'done', text: 'Given.' })
})
