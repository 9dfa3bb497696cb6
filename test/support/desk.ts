import { onTestFinished } from 'vitest'
import { createApi } from '../../main/api'
import { checkoutLocations } from '../../main/api/locations'
import { Services } from '../../main/api/services'
import { root } from '../../scripts/setup/project.mjs'
import { temporaryFolder } from './folders'
import { typechecker } from './typechecker'

/** One person's app without its window, on a data folder of its own and the shared compilers. */
export function desk(home = temporaryFolder()) {
  const services = new Services({ ...checkoutLocations(root, home), cacheFolders: [] })
  Object.defineProperty(services, 'typechecker', { value: typechecker })
  onTestFinished(() => services.close())
  return { home, services, call: createApi(services).call }
}

export const fileOf = (name: string, text: string) => ({
  name,
  base64: Buffer.from(text).toString('base64'),
})
