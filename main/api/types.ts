// The renderer's whole view of the main process. Types only.
import type { LabOperations } from '../course/lab/design'
import type { CourseOutline, Grade, LessonPage, WorkedSolution } from '../course/page'
import type { SearchOperations } from '../course/search/found'
import type { Explained, ExplainedDiagnostic, Explanation, Replay } from '../explain/explanation'
import type { DrillOperations } from '../practice/drill'
import type { Asked } from '../prove/asked'
import type { CrashAnswer, CrashAnswers, CrashPlan, CrashRun } from '../prove/crash-answer'
import type { Fix, ProvedFix, ProvedFixes } from '../prove/fix'
import type {
  ExercisePlace,
  InExercise,
  LessonProgress,
  Place,
  Preferences,
  Progress,
} from '../shared/progress/records'
import type { ProfileEvent } from '../progress/store'
import type { Launch, ReadInput } from '../shared/launch'
import type { Notice } from '../shared/notice'
import type { RefusalCode } from '../shared/refusal'
import type {
  CheckOutcome,
  CompilerStatus,
  Completions,
  Execution,
  Hover,
} from '../typechecker/results'
import type { ScalaVersion, Snippet, Span } from '../typechecker/snippet'
import type { AppOperations } from './app-types'
import type { MemberOperations, TeachingOperations } from './class-types'
import type { WritingOperations } from './writing-types'
import type { PlaygroundOperations } from './playground-types'
import type { AssignmentOperations, ReportOperations } from './classroom-types'
import type { PracticeOperations } from './practice-types'
import type { ReviewOperations } from './review-types'
import type { ProfileOperations } from './profile-types'
import type { PackOperations } from './pack-types'
import type { EditedCode, ProjectOperations, ProjectProblems } from './project-types'

export type * from './app-types'
export type * from './playground-types'
export type * from '../course/lab/design'
export type * from '../course/page'
export type * from '../course/search/found'
export type * from '../explain/explanation'
export type * from '../explain/variance/figure'
export type * from '../practice/drill'
export type * from '../prove/asked'
export type * from '../prove/crash-answer'
export type * from '../prove/fix'
export type * from '../shared/launch'
export type * from '../shared/progress/records'
export type * from '../typechecker/results'
export type * from '../typechecker/snippet'
export type * from './class-types'
export type * from './writing-types'
export type * from './classroom-types'
export type * from './practice-types'
export type * from './review-types'
export type * from './profile-types'
export type * from './pack-types'
export type * from './project-types'
export type * from './user-file'

/** Only `check --crash` sets `crash` or `soundSign`. */
export interface Diagnostic extends ExplainedDiagnostic, Omit<CrashAnswer, 'diagnostic'> {
  /** Ids of the lessons that teach it. */
  lessons: string[]
  /** Best first. Only `check --fixes` sets it. */
  fixes?: Fix[]
}

export interface Feedback extends Explained {
  outcome: CheckOutcome
  /** The compiler's full version. */
  scala: string
  reason?: string
  /** Set if the outcome is `refused`. */
  refusal?: RefusalCode
  /** From request to result, explanations included. */
  ms: number
  diagnostics: Diagnostic[]
  stoppedEarly: boolean
  /** Set if the code is a file of a project, and the project has a verdict. */
  project?: ProjectProblems
}

export interface RunReport extends Omit<Execution, 'trace'> {
  /** Set if a trace was asked for and the snippet has patterns. */
  matches?: Replay
}

export interface Startup {
  course: CourseOutline
  /** `name` is absent until the learner gives one. */
  profile: { key: string; name?: string; isInClass: boolean }
  progress: Progress
  /** Things that the learner must be told, such as a damaged file that was kept aside. */
  notices: Notice[]
  compilers: (CompilerStatus & { version: string })[]
}

interface Operations
  extends
    AppOperations,
    AssignmentOperations,
    DrillOperations,
    LabOperations,
    MemberOperations,
    TeachingOperations,
    WritingOperations,
    ReportOperations,
    SearchOperations,
    PracticeOperations,
    ReviewOperations,
    PlaygroundOperations,
    ProfileOperations,
    ProjectOperations,
    PackOperations {
  startup: { input: Record<string, never>; output: Startup }
  /** `scala` defaults to the lesson's first version. */
  lesson: { input: { lesson: string; scala?: ScalaVersion }; output: LessonPage }
  /** `unedited`: the code is a lesson's own, so the result cache serves it. */
  check: { input: EditedCode & { unedited?: boolean }; output: Feedback }
  /** Tells `onFix` of each fix as it is proved. The keys are those that `check` gives. */
  fixes: { input: EditedCode; output: ProvedFixes }
  /** For one error, or else for all. It runs nothing. */
  crashes: { input: { snippet: Snippet; diagnostic?: number }; output: CrashAnswers }
  /** `snippet` holds the code of a `Crash`. */
  runCrash: { input: { snippet: Snippet; plan: CrashPlan }; output: CrashRun }
  /** `withDoc` takes one more compilation. */
  hover: { input: EditedCode & { offset: number; withDoc?: boolean }; output: Hover | null }
  complete: { input: EditedCode & { offset: number }; output: Completions }
  /** Why the smallest expression around `span` has its type. Null if none there has a type. */
  whyType: { input: EditedCode & { span: Span }; output: Explanation | null }
  /** `snippet` holds the definitions. A question that has no yes or no is refused. */
  ask: { input: { snippet: Snippet; question: string }; output: Asked }
  /** Streams what it prints to `onOutput`. Aborting it is Stop. */
  run: {
    input: { snippet: Snippet; trace?: boolean; values?: boolean; launch?: Launch }
    output: RunReport
  }
  warm: { input: { scala: ScalaVersion; lesson?: string }; output: null }
  /** Records the attempt. */
  submit: {
    input: ExercisePlace & { code: string; options?: string[] }
    output: { grade: Grade; progress: LessonProgress }
  }
  /** Refused until the exercise is passed. */
  modelAnswer: { input: ExercisePlace; output: string }
  /** Refused until the last hint is open, or the exercise is passed. Records that it was seen. */
  workedSolution: { input: ExercisePlace; output: WorkedSolution }
  /** Records that a learner has seen the solution of a step, by starting the next step from it. */
  skipStep: { input: InExercise; output: LessonProgress }
  /** Records the choice, unless one stands already. `answer` is the choice that is right. */
  predict: {
    input: Place & { prediction: string; choice: string }
    /** `chosen`: the choice that stands, in today's words, if this version offers it. */
    output: { answer: string; chosen?: string; progress: LessonProgress }
  }
  /** The choice that is right. It records nothing. */
  predictionAnswer: { input: Place & { prediction: string }; output: string }
  /** `replaces`: the draft that the page had, or null for none. Another window's draft is kept. */
  saveDraft: {
    input: ExercisePlace & { code: string; replaces?: string | null }
    output: LessonProgress
  }
  /** `count`: how many hints are open now. */
  seeHints: { input: InExercise & { count: number }; output: LessonProgress }
  visit: { input: Place; output: null }
  /** Changes the preferences that it names. */
  prefer: { input: Preferences; output: null }
}

export type OperationName = keyof Operations
export type Input<Name extends OperationName> = Operations[Name]['input']
export type Output<Name extends OperationName> = Operations[Name]['output']

export interface CallOptions {
  /** The key of the profile that the call reads and changes. Default: the first profile. */
  profile?: string
  /** An aborted `check` still resolves, as cancelled, and an aborted `run` as stopped. */
  signal?: AbortSignal
  onOutput?: (text: string) => void
  /** For `run`. Default: the program's input is empty. */
  readInput?: ReadInput
  onFix?: (proved: ProvedFix) => void
}

export type TutorEvent =
  { kind: 'compiler'; status: CompilerStatus } | ({ kind: 'notice' } & Notice) | ProfileEvent

/** The same on both sides of either transport. A refused call rejects with a `Refusal`. */
export interface Api {
  call<Name extends OperationName>(
    name: Name,
    input: Input<Name>,
    options?: CallOptions,
  ): Promise<Output<Name>>
  /** Returns the function that unsubscribes. */
  onEvent(listener: (event: TutorEvent) => void): () => void
}
