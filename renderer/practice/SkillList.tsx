import { createMemo, For, Show, type JSX } from 'solid-js'
import { masteryOf } from '../../main/shared/progress/mastery'
import { skills, type Skill } from '../../main/shared/skills'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { LessonLink } from '../course/LessonLink'
import { createClock, timeUntil } from '../review/due'
import { Inline } from '../text/Inline'
import { createSchedule } from './createSchedule'
import { dailyId } from './daily'
import { DailyCard } from './DailyCard'
import { LevelMeter } from './LevelMeter'

const weakSpotsShown = 3

export function SkillList(): JSX.Element {
  const schedule = createSchedule()
  const now = createClock()
  function due({ id }: Skill): string {
    const dueAt = schedule()?.[id]
    if (!dueAt) return ''
    return Date.parse(dueAt) <= now() ? 'Due now.' : `Due ${timeUntil(dueAt, now())}.`
  }
  return (
    <div class="page practice">
      <header>
        <PageTitle text="Practice" />
        <p class="lead">
          Short drills that never run out. A compiler gives each answer, and the tutor explains it.
        </p>
      </header>
      <DailyCard
        otherwise={
          <Show when={Object.keys(schedule() ?? {}).length > 0}>
            <p class="muted">
              You are done for today.{' '}
              <a href={href({ view: 'practice', id: dailyId })}>Do some mixed practice anyway</a>
            </p>
          </Show>
        }
      />
      <ul class="skill-cards">
        <For each={skills}>{(skill) => <SkillCard skill={skill} due={due(skill)} />}</For>
      </ul>
    </div>
  )
}

function SkillCard(props: { skill: Skill; due: string }): JSX.Element {
  const { learner, lessons } = useTutor()
  const mastery = createMemo(() => masteryOf(learner.drillAnswers(props.skill.id)))
  return (
    <li class="skill-card">
      <header>
        <h2>{props.skill.name}</h2>
        <a
          class="button"
          href={href({ view: 'practice', id: props.skill.id })}
          aria-label={`Practise: ${props.skill.name}`}
        >
          Practise
          <Icon name="forward" />
        </a>
      </header>
      <p>
        <Inline text={props.skill.summary} />
      </p>
      <p class="practice-standing">
        <LevelMeter mastery={mastery()} />
        <Show when={mastery().answered > 0}>
          <span class="muted">
            {mastery().right} of {mastery().answered} right. {props.due}
          </span>
        </Show>
      </p>
      <Show when={mastery().weakSpots.length > 0}>
        <div class="weak-spots">
          <h3 class="eyebrow">Weak spots</h3>
          <ul>
            <For each={mastery().weakSpots.slice(0, weakSpotsShown)}>
              {({ topic, lesson, wrong, answered }) => (
                <li>
                  <b>{topic}:</b> {wrong} of {answered} wrong.
                  <Show when={lesson !== undefined && lessons.has(lesson) && lesson}>
                    {(id) => (
                      <>
                        {' '}
                        Read <LessonLink id={id()} />
                      </>
                    )}
                  </Show>
                </li>
              )}
            </For>
          </ul>
        </div>
      </Show>
      <ul class="skill-lessons" aria-label={`Lessons on ${props.skill.name}`}>
        <For each={props.skill.lessons.flatMap((id) => lessons.get(id) ?? [])}>
          {({ id, name, title }) => (
            <li>
              <Show when={learner.standing(id) === 'done'} fallback={<Icon name="book" />}>
                <Icon name="done" label="Done:" />
              </Show>
              <a href={href({ view: 'lesson', id })}>
                <Inline text={name ?? title} />
              </a>
            </li>
          )}
        </For>
      </ul>
    </li>
  )
}
