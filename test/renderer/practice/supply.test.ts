import { expect, test } from 'vitest'
import { Refusal } from '../../../main/shared/refusal'
import { drillSupply } from '../../../renderer/practice/supply'

const order = { skill: 'bounds', level: 1, scala: '3' }

/** Each call gets the next reply: a drill's code, or an error. */
function supplyOf(...replies: (string | Error)[]) {
  async function call() {
    const reply = replies.shift()
    if (reply instanceof Error) throw reply
    return { code: reply }
  }
  const supply = drillSupply({ call })
  return { supply, replies, take: async () => (await supply.take(order)).code }
}

test('one drill is made ahead, and given once', async () => {
  const { supply, replies, take } = supplyOf('a', 'b')
  supply.prepare(order)
  supply.prepare(order)
  expect(replies).toEqual(['b'])
  expect([await take(), await take()]).toEqual(['a', 'b'])
})

test('another seed is tried after one without a drill, or with a repeated one', async () => {
  const { take } = supplyOf('a', new Refusal('no-drill', 'None'), 'a', 'b', 'a', 'a', 'a')
  expect([await take(), await take(), await take()]).toEqual(['a', 'b', 'a'])
})

test('a failure is told when the drill is wanted, and is not kept', async () => {
  const { supply, take } = supplyOf(new Error('Early'), new Error('No Java'), 'a')
  supply.prepare(order)
  await new Promise(setImmediate)
  await expect(take()).rejects.toThrow('No Java')
  expect(await take()).toBe('a')
})
