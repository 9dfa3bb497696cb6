import { Show, type JSX } from 'solid-js'
import { useTutor } from '../app/tutor'
import { AssignmentCards } from '../assignment/AssignmentCards'
import { ClassCard } from '../class/ClassCard'
import { DailyCard } from '../practice/DailyCard'
import { DueReviews } from '../review/DueReviews'
import { Greeting } from './home/Greeting'
import { HowItWorks } from './home/HowItWorks'
import { PreferredVersion } from './home/PreferredVersion'
import { UpNext } from './home/UpNext'
import { VersionQuestion } from './home/VersionQuestion'
import { CourseMap } from './map/CourseMap'
import { TrackCards } from './tracks/TrackCards'
import './home/home.css'

export function HomeView(): JSX.Element {
  const { course, learner } = useTutor()
  return (
    <div class="page home">
      <Greeting />
      <Show when={!learner.lastPlace()}>
        <HowItWorks />
      </Show>
      <UpNext />
      <DailyCard otherwise={<DueReviews />} />
      <ClassCard />
      <AssignmentCards />
      <Show when={course.path}>{(path) => <TrackCards tracks={[path()]} />}</Show>
      <PreferredVersion />
      <Show when={course.tracks.length > 0}>
        <section class="home-section" aria-labelledby="tracks-heading">
          <header>
            <h2 id="tracks-heading">Short tracks</h2>
            <p class="muted">
              Do you need only one subject? Take only the lessons that matter most for it.
            </p>
          </header>
          <TrackCards tracks={course.tracks} />
        </section>
      </Show>
      <CourseMap />
      <VersionQuestion />
    </div>
  )
}
