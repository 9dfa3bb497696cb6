import { createMemo, ErrorBoundary, Show, untrack, type Accessor, type JSX } from 'solid-js'
import type { Api, ScalaVersion, Startup } from '../../main/api/types'
import { connectDesktop } from '../commands/desktop'
import { offerEditing } from '../commands/editing'
import { offerNavigation } from '../commands/navigation'
import { listenForKeys } from '../commands/offers'
import { Toast } from '../controls/Toast'
import { ChapterView } from '../course/ChapterView'
import { HomeView } from '../course/HomeView'
import { Help } from '../help/Help'
import { LessonView } from '../lesson/LessonView'
import { Search } from '../search'
import { appearanceOf, applyAppearance, offerAppearance } from '../settings/appearance'
import { TermPopover } from '../text/TermPopover'
import { createRoute, pageOf } from './createRoute'
import { Failure } from './Failure'
import { rescueLostFocus } from './focus'
import { Notices } from './Notices'
import { isTool, type Route } from './route'
import { Sidebar } from './Sidebar'
import { tools } from './tools'
import { createTutor, messageOf, TutorContext, type Tutor } from './tutor'
import './app.css'

export function App(props: { api: Api; startup: Startup }): JSX.Element {
  const tutor = untrack(() => createTutor(props.api, props.startup))
  let main!: HTMLElement
  const route = createRoute(tutor, () => main)
  applyAppearance(tutor.learner)
  offerAppearance(tutor.learner)
  offerNavigation(tutor, route)
  offerEditing()
  listenForKeys()
  connectDesktop(() => appearanceOf(tutor.learner).theme)
  rescueLostFocus()
  const page = createMemo(() => pageOf(route()))

  return (
    <TutorContext.Provider value={tutor}>
      <div class="app">
        <button class="button skip" onClick={() => main.querySelector('h1')?.focus()}>
          Skip to the content
        </button>
        <Sidebar route={route()} />
        <div class="stage">
          <Notices />
          <main ref={main}>
            <Show when={page()} keyed>
              {(_page) => (
                <ErrorBoundary
                  fallback={(error, retry) => (
                    <Failure
                      title="This page could not be shown"
                      reason={messageOf(error)}
                      onRetry={retry}
                    />
                  )}
                >
                  {untrack(() => viewOf(route, tutor))}
                </ErrorBoundary>
              )}
            </Show>
          </main>
          <Toast />
        </div>
        <TermPopover />
        <Search />
        <Help />
      </div>
    </TutorContext.Provider>
  )
}

function viewOf(route: Accessor<Route | undefined>, { course, lessons }: Tutor): JSX.Element {
  const current = route()
  if (current?.view === 'home') return <HomeView />
  if (isTool(current?.view)) {
    const View = tools[current.view].view
    const id = (now = route()): string | undefined => (now && 'id' in now ? now.id : undefined)
    return <View id={id()} />
  }
  const chapter = current?.view === 'chapter' && course.chapters.find(({ id }) => id === current.id)
  if (chapter) return <ChapterView chapter={chapter} />
  const lesson = current?.view === 'lesson' && lessons.get(current.id)
  const asked = (now = route()): ScalaVersion | undefined =>
    now?.view === 'lesson' ? now.scala : undefined
  if (lesson) return <LessonView lesson={lesson} scala={asked()} exercise={current.exercise} />
  return <Failure title="There is no such page" reason="Choose a lesson from the chapters." />
}
