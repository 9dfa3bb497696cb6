import type { Course } from '../course'
import type { Toolchain } from '../typechecker/toolchain'
import type { Typechecker } from '../typechecker/typechecker'
import type { Locations } from './locations'

/** What operations and commands work with. Each part is opened on first use. */
export interface Services {
  readonly locations: Locations
  readonly toolchain: Toolchain
  readonly typechecker: Typechecker
  readonly course: Course
}
