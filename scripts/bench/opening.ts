// Run by scaling.ts, with a course's folder and a data folder: prints how many milliseconds a new
// process takes to open both, show a lesson and save a draft, and how many lessons each holds.
import { createApi } from '../../main/api'
import { checkoutLocations } from '../../main/api/locations'
import { Services } from '../../main/api/services'
import { root } from '../setup/project.mjs'

const [lessons = '', home] = process.argv.slice(2)
const start = performance.now()
const services = new Services({ ...checkoutLocations(root, home), lessons, cacheFolders: [] })
const api = createApi(services)
const { course, progress } = structuredClone(await api.call('startup', {}))
const lesson = course.chapters[0]?.lessons[0]?.id ?? ''
const { version } = await api.call('lesson', { lesson })
await api.call('saveDraft', { lesson, scala: version, code: String(start) })
await services.close()
const inCourse = course.chapters.flatMap((chapter) => chapter.lessons).length
const inProfile = Object.keys(progress.lessons).length
console.log(JSON.stringify({ ms: performance.now() - start, inCourse, inProfile }))
