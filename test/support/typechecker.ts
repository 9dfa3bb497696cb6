import { createTypechecker } from '../../main/typechecker'
import { loadToolchain } from '../../main/typechecker/toolchain'

export const toolchain = loadToolchain('dist/toolchain.json')

/**
 * Shared by the test files of one worker, so that each compiler starts once. Its JVMs end with
 * the worker. It has no result cache: tests ask the compilers every time.
 */
export const typechecker = createTypechecker({ toolchain, cacheFolders: [] })
