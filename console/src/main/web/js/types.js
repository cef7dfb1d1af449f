// Generated from the console's Java records. Do not edit it. To rewrite it, run
// CARPUS_REWRITE=1 mvn -pl console -am test -Dtest=PageTypesTest -Dsurefire.failIfNoSpecifiedTests=false

/**
 * @typedef {{
 *   session: string,
 *   to: Level,
 * }} AcceptedStep
 */

/**
 * @typedef {{
 *   action: ActRequestAction,
 *   step: Step,
 *   task?: TaskName,
 *   placement?: Placement,
 *   prescription?: WrittenPrescription,
 *   pain?: number,
 *   skin?: SessionEntrySkin,
 *   note?: string,
 *   sensitivity?: number,
 *   method?: Method,
 *   range?: RangeChoice,
 *   full_speed?: boolean,
 *   keep_emg?: boolean,
 *   calibration?: WrittenPrescriptionTeaching,
 *   pain_before?: number,
 *   pain_after?: number,
 *   adverse_event?: string,
 * }} ActRequest
 */

/**
 * @typedef {"next"
 *   | "back"
 *   | "measure"
 *   | "hurry"
 *   | "retry"
 *   | "fallback"
 *   | "start"
 *   | "ease-in"
 *   | "pause"
 *   | "acknowledge"
 *   | "skip"
 *   | "adjust"
 *   | "sensitivity"
 *   | "choose"
 *   | "adopt"
 *   | "choose-range"
 *   | "rate"
 *   | "finish"} ActRequestAction
 */

/**
 * @typedef {{
 *   id: string,
 * }} AddedPatient
 */

/**
 * @typedef {{
 *   format: string,
 *   version: number,
 *   wrist: Origin,
 *   axes?: WristAxis[],
 *   electrodes?: SignalCheckElectrode[],
 *   goniometer_zero?: WristAngles,
 *   rest?: WristAngles,
 *   passive_deg?: number[],
 *   active_deg?: number[],
 * }} AssessmentStored
 */

/**
 * @typedef {{
 *   patients: ConcernsPage,
 *   devices: LinkFacts[],
 *   device_count: number,
 * }} AttentionList
 */

/**
 * @typedef {"patient-added"
 *   | "patient-edited"
 *   | "patient-exported"
 *   | "patient-erased"
 *   | "score-added"
 *   | "score-removed"
 *   | "prescribed"
 *   | "model-replaced"
 *   | "practice-prescribed"
 *   | "practice-withdrawn"
 *   | "practice-unlocked"
 *   | "paired"
 *   | "sent-home"
 *   | "results-imported"
 *   | "account-added"
 *   | "account-removed"
 *   | "password-set"
 *   | "clock-changed"
 *   | "store-salvaged"
 *   | "template-saved"
 *   | "template-removed"
 *   | "patient-read"
 *   | "enrolled"
 *   | "study-exported"
 *   | "device-invited"
 *   | "device-revoked"
 *   | "unpaired"
 *   | "copy-sent"
 *   | "edit-chosen"
 *   | "concern-dismissed"} AuditAction
 */

/**
 * @typedef {{
 *   key: string,
 *   from?: string,
 *   to?: string,
 * }} AuditChange
 */

/**
 * @typedef {{
 *   at_ms: number,
 *   who: string,
 *   deed: AuditAction,
 *   changes: AuditChange[],
 * }} AuditLine
 */

/**
 * @typedef {{
 *   patient: string,
 *   route: StepRoute,
 *   axes?: WristAxes,
 *   posture?: Posture,
 * }} BeginVisit
 */

/**
 * @typedef {"clockwise" | "shuffled"} BlockOrder
 */

/**
 * @typedef {"sixteen" | "three-types" | "twenty-of-each-type"} BlockTargets
 */

/**
 * @typedef {"both" | "flexion"} CalibrationPlanDecodedAxes
 */

/**
 * @typedef {"short" | "full"} CalibrationPlanRefitLength
 */

/**
 * @typedef {"nobody" | "screen" | "patient" | "therapist"} CallerRole
 */

/**
 * @typedef {{
 *   prescription: WrittenPrescription,
 * }} Candidate
 */

/**
 * @typedef {{
 *   axes: WristAxis[],
 *   flexion_deg: number,
 *   extension_deg: number,
 *   radial_deg: number,
 *   ulnar_deg: number,
 *   pronation_deg: number,
 *   supination_deg: number,
 *   speed_deg_s: number,
 *   acceleration_deg_s2: number,
 *   torque_nm: number,
 * }} Ceilings
 */

/**
 * @typedef {{
 *   part: Item,
 *   mark: string,
 *   rival?: string,
 * }} ChosenEdit
 */

/**
 * @typedef {{
 *   page: string,
 * }} Claim
 */

/**
 * @typedef {{
 *   day: string,
 *   scale: string,
 *   value: string,
 * }} ClinicalScore
 */

/**
 * @typedef {{
 *   id: number,
 *   score: ClinicalScore,
 * }} ClinicalScoresNumbered
 */

/**
 * @typedef {{
 *   kind: ConcernKind,
 *   at_ms: number,
 *   from_ms: number,
 *   until_ms: number,
 *   session?: string,
 *   locks: Lock[],
 *   pain: number[],
 * }} Concern
 */

/**
 * @typedef {"locked"
 *   | "adverse-event"
 *   | "rising-pain"
 *   | "edited-apart"
 *   | "refit-failed"
 *   | "missed-days"
 *   | "plan-ending"} ConcernKind
 */

/**
 * @typedef {{
 *   patient: string,
 *   name: string,
 *   reference?: string,
 *   side: Side,
 *   mark: string,
 *   may_be_dismissed: boolean,
 *   concern: Concern,
 * }} ConcernsListed
 */

/**
 * @typedef {{
 *   first: ConcernsListed[],
 *   total: number,
 * }} ConcernsPage
 */

/**
 * @typedef {{
 *   help: Record<string, number>,
 *   games: Games,
 *   work?: CourseEntryWork,
 *   tone: Tone[],
 *   position_sense?: PositionSense,
 *   terms_ms?: number,
 * }} CourseEntry
 */

/**
 * @typedef {{
 *   tried: number,
 *   reached: number,
 *   own: number,
 *   mean_help: number,
 *   most_help: number,
 * }} CourseEntryWork
 */

/**
 * @typedef {{
 *   name: string,
 *   password: string,
 * }} Credentials
 */

/**
 * @typedef {{
 *   version: string,
 *   devices: string,
 *   robot_with_stop: boolean,
 *   fingerprint: string,
 *   home_patient?: string,
 *   accounts: string[],
 *   audit: AuditLine[],
 *   unconfirmed_sessions: number,
 * }} DeviceDetails
 */

/**
 * @typedef {{
 *   min: number,
 *   max: number,
 *   step: number,
 *   start: number,
 * }} Dial
 */

/**
 * @typedef {{
 *   replaced_ms: number,
 *   method: string,
 *   calibrated?: VerdictRecommendation,
 *   axes: WristAxes,
 * }} EarlierModelsBrief
 */

/**
 * @typedef {{
 *   id: number,
 *   summary: EarlierModelsBrief,
 * }} EarlierModelsListed
 */

/**
 * @typedef {{
 *   day: string,
 *   arm?: string,
 *   visits: EnrolmentVisit[],
 * }} Enrolment
 */

/**
 * @typedef {{
 *   day: string,
 *   label: string,
 * }} EnrolmentVisit
 */

/**
 * @typedef {"not-allowed"
 *   | "wrong-step"
 *   | "step-not-done"
 *   | "release-first"
 *   | "out-of-service"
 *   | "rig-not-ready"
 *   | "not-for-this-rig"
 *   | "needs-therapists-look"
 *   | "lock-not-seen"
 *   | "passive-needs-robot"
 *   | "needs-calibration"
 *   | "needs-angles"
 *   | "needs-first-session"
 *   | "real-patient-on-simulator"
 *   | "archived"
 *   | "not-prescribed"
 *   | "expired"
 *   | "locked"
 *   | "dose-done"
 *   | "step-not-offered"
 *   | "not-found"
 *   | "name-taken"
 *   | "store-failed"
 *   | "store-damaged"
 *   | "disk-full"
 *   | "database-away"
 *   | "rig-in-use"
 *   | "patient-in-session"
 *   | "busy"
 *   | "robot-at-work"
 *   | "step-failed"
 *   | "step-stopped"
 *   | "internal"
 *   | "not-a-carpus-file"
 *   | "file-edited"
 *   | "file-too-new"
 *   | "not-paired"
 *   | "other-patient"
 *   | "unknown-patient"
 *   | "older-file"
 *   | "own-file"
 *   | "on-home-device"
 *   | "no-stick"
 *   | "not-for-this-device"
 *   | "older-letter"
 *   | "revoked"
 *   | "wrong-code"
 *   | "own-code"
 *   | "station-name-taken"
 *   | "already-paired"
 *   | "no-hub"
 *   | "hub-away"
 *   | "hub-not-trusted"
 *   | "hub-refused"
 *   | "bad-input"
 *   | "weak-password"
 *   | "log-in"
 *   | "wrong-password"
 *   | "wrong-host"
 *   | "wrong-origin"
 *   | "set-up-on-the-board"
 *   | "not-in-control"
 *   | "page-behind"
 *   | "edited-meanwhile"
 *   | "no-recording"
 *   | "too-large"
 *   | "too-many-tries"
 *   | "cannot-shut-down"} ErrorCode
 */

/**
 * @typedef {{
 *   outcome: ExchangeOutcome,
 *   plan: boolean,
 *   patient: string,
 *   name: string,
 *   fingerprint: string,
 *   new_sessions: number,
 * }} ExchangeImported
 */

/**
 * @typedef {"needs-pairing" | "plan-taken" | "plan-unchanged" | "practice-withdrawn" | "results-taken"} ExchangeOutcome
 */

/**
 * @typedef {"stretch"
 *   | "twelve-directions"
 *   | "tracking"
 *   | "target-test"
 *   | "tone-test"
 *   | "position-sense"} ExerciseKind
 */

/**
 * @typedef {{
 *   kinds: ExerciseOfferKind[],
 *   dials: Record<string, Dial>,
 *   most_exercises: number,
 * }} ExerciseOffer
 */

/**
 * @typedef {{
 *   exercise: ExerciseKind,
 *   modes: Mode[],
 *   measures: boolean,
 * }} ExerciseOfferKind
 */

/**
 * @typedef {{
 *   template?: Template,
 *   exercise: ExerciseKind,
 *   repetitions: number,
 *   warm_up: boolean,
 *   takes_assistance: boolean,
 *   resists: boolean,
 * }} ExerciseOutline
 */

/**
 * @typedef {{
 *   level: FatigueLevel,
 *   share: number,
 * }} Fatigue
 */

/**
 * @typedef {"low" | "some" | "high"} FatigueLevel
 */

/**
 * @typedef {"none"
 *   | "stop-button"
 *   | "nan"
 *   | "angle-jump"
 *   | "emg-stale"
 *   | "emg-repeating"
 *   | "angle-stale"
 *   | "robot-lost"
 *   | "loop-stall"
 *   | "electrode-off"
 *   | "electrode-noise"
 *   | "hum"
 *   | "stimulator"
 *   | "interference"
 *   | "emg-gain"
 *   | "spasm"
 *   | "repeated-spasms"
 *   | "jam"
 *   | "out-of-range"
 *   | "runaway"
 *   | "drive-off"
 *   | "angle-frozen"
 *   | "axes-mismatch"
 *   | "angle-disagreement"
 *   | "recorder-full"
 *   | "internal-error"} Fault
 */

/**
 * @typedef {{
 *   kite: GamesStanding,
 *   lanterns: GamesStanding,
 * }} Games
 */

/**
 * @typedef {{
 *   allowance: number,
 *   plays: number,
 *   wins: number,
 * }} GamesStanding
 */

/**
 * @typedef {{
 *   patient?: string,
 * }} HandOver
 */

/**
 * @typedef {{
 *   status: HealthStatus,
 *   version: string,
 * }} Health
 */

/**
 * @typedef {"ok" | "damaged"} HealthStatus
 */

/**
 * @typedef {{
 *   address: string,
 * }} HubAddress
 */

/**
 * @typedef {{
 *   name: string,
 *   reference?: string,
 * }} Identity
 */

/**
 * @typedef {{
 *   after_movements: number,
 *   movements: number,
 *   outline: ExerciseOutline,
 *   range_deg: number[],
 *   edge?: Point[],
 *   speed_deg_s: number,
 *   torque_nm: number,
 *   most_help?: number,
 *   changes: AuditChange[],
 * }} InForce
 */

/**
 * @typedef {{
 *   prescription: WrittenPrescription,
 *   outline: ExerciseOutline,
 * }} InFull
 */

/**
 * @typedef {{
 *   kind: ItemKind,
 *   key: string,
 * }} Item
 */

/**
 * @typedef {"erasure" | "session" | "details" | "notes" | "terms" | "enrolment" | "wrist" | "score"} ItemKind
 */

/**
 * @typedef {{
 *   code: string,
 *   address?: string,
 * }} Joining
 */

/**
 * @typedef {"es" | "ko"} Language
 */

/**
 * @typedef {{
 *   exercise: ExerciseKind,
 *   mode: Mode,
 *   amplitude: number,
 *   most_help: number,
 *   resistance: number,
 * }} Level
 */

/**
 * @typedef {"rest" | "forward" | "side" | "down"} LimbPosition
 */

/**
 * @typedef {{
 *   id: string,
 *   peer: LinkPeer,
 *   name?: string,
 *   patient?: string,
 *   whose?: StickEntryWhose,
 *   code?: string,
 *   heard_ms?: number,
 *   by_stick: boolean,
 *   revoked: boolean,
 *   waiting: number,
 *   problem?: string,
 * }} LinkFacts
 */

/**
 * @typedef {"station" | "home" | "hub" | "clinic" | "awaited"} LinkPeer
 */

/**
 * @typedef {{
 *   prompting?: LivePrompting,
 *   exercising?: LiveExercising,
 * }} Live
 */

/**
 * @typedef {{
 *   reading?: number,
 *   gate: number,
 *   sensitivity: number,
 * }} LiveEffort
 */

/**
 * @typedef {{
 *   state: SafetyState,
 *   cause: Fault,
 *   page_lost: boolean,
 *   blocker: Fault,
 *   electrode?: number,
 *   effort?: LiveEffort,
 *   torque_on: boolean,
 *   phase: ProgressPhase,
 *   effort_asked: boolean,
 *   tracking: boolean,
 *   number: number,
 *   direction: number,
 *   deg: LiveMarks,
 *   shares: LiveMarks,
 *   zone_deg: Point[],
 *   tolerance: number,
 *   on_target: boolean,
 *   assistance: number,
 *   limits: LiveReadBack,
 *   role: TrialRole,
 *   call: RefereeCall,
 * }} LiveExercising
 */

/**
 * @typedef {{
 *   channels: number[],
 *   end: number,
 *   columns: number[][],
 * }} LiveFeedEmg
 */

/**
 * @typedef {{
 *   target?: Point,
 *   intent?: Point,
 *   wrist?: Point,
 * }} LiveMarks
 */

/**
 * @typedef {{
 *   stage: PromptersPurpose,
 *   kind: PromptKind,
 *   direction: number,
 *   number: number,
 *   left_s: number,
 *   total_s: number,
 *   wrist_deg?: Point,
 *   limb_position: LimbPosition,
 * }} LivePrompting
 */

/**
 * @typedef {{
 *   range_deg: number[],
 *   speed_deg_s: number,
 *   speed_share: number,
 *   torque_nm: number,
 *   torque_cap_nm?: number,
 * }} LiveReadBack
 */

/**
 * @typedef {"pain" | "spasms" | "skin" | "robot"} Lock
 */

/**
 * @typedef {{
 *   session: string,
 *   started_ms: number,
 *   reasons: Lock[],
 *   pain_before?: number,
 *   pain_after?: number,
 * }} Locking
 */

/**
 * @typedef {{
 *   role: CallerRole,
 *   id: string,
 *   needs_account: boolean,
 *   demo: boolean,
 *   simulated: boolean,
 *   out_of_service: boolean,
 *   home_device: boolean,
 *   can_shut_down: boolean,
 *   at_board: boolean,
 *   hub: boolean,
 *   calls_hub: boolean,
 * }} Me
 */

/**
 * @typedef {"two-band"
 *   | "one-band"
 *   | "narrow-band"
 *   | "power"
 *   | "rms"
 *   | "log-var"
 *   | "mlp"
 *   | "myo-mav"
 *   | "myo-log-var"
 *   | "teager"
 *   | "fdt"
 *   | "time-domain"
 *   | "auto"} Method
 */

/**
 * @typedef {"passive" | "triggered" | "proportional" | "assist-as-needed" | "active" | "resist"} Mode
 */

/**
 * @typedef {{
 *   side: Side,
 *   directions: number[],
 *   tried: number,
 *   missed: number,
 *   other_tried: number,
 *   other_missed: number,
 * }} NeglectSplit
 */

/**
 * @typedef {{
 *   password: string,
 *   new_password: string,
 * }} NewPassword
 */

/**
 * @typedef {{
 *   session: string,
 *   kind: StepKind,
 *   reason: NextStepReason,
 *   from: Level,
 *   to: Level,
 *   success?: number,
 *   help?: number,
 * }} NextStep
 */

/**
 * @typedef {"adverse-event"
 *   | "pain"
 *   | "spasms"
 *   | "fatigue"
 *   | "too-hard"
 *   | "too-soon"
 *   | "not-yet"
 *   | "no-own-work"
 *   | "still-needs-help"
 *   | "needs-less-help"
 *   | "mastered"
 *   | "at-the-top"} NextStepReason
 */

/**
 * @typedef {{
 *   axes: WristAxes,
 *   practice: boolean,
 *   taken: NextStep[],
 *   next?: NextStep,
 * }} NextStepsOffer
 */

/**
 * @typedef {{
 *   patient?: string,
 *   side?: Side,
 *   posture?: Posture,
 *   labels?: OriginLabelSource,
 *   simulated?: boolean,
 *   efforts?: number[],
 * }} Origin
 */

/**
 * @typedef {"goniometer" | "cue" | "mirror"} OriginLabelSource
 */

/**
 * @typedef {{
 *   patient: PatientForm,
 *   standing: PracticeStanding,
 * }} OwnPractice
 */

/**
 * @typedef {{
 *   page: string,
 *   frame: number,
 *   act: ActRequest,
 * }} PageAct
 */

/**
 * @typedef {"this" | "other" | "none"} PageControl
 */

/**
 * @typedef {{
 *   frame: number,
 *   page: string,
 *   role: CallerRole,
 *   in_use: boolean,
 *   control: PageControl,
 *   changed: boolean,
 *   visit?: VisitView,
 *   stage?: VisitViewStage,
 *   live?: Live,
 *   emg?: LiveFeedEmg,
 * }} PageMessage
 */

/**
 * @typedef {{
 *   drew?: number,
 *   watching?: boolean,
 *   stop?: boolean,
 * }} PagesWord
 */

/**
 * @typedef {{
 *   part: Item,
 *   mark: string,
 *   rivals: PartsRival[],
 * }} PartsDispute
 */

/**
 * @typedef {{
 *   id: string,
 *   at_ms: number,
 *   who: string,
 *   removes: boolean,
 *   changes: AuditChange[],
 * }} PartsRival
 */

/**
 * @typedef {{
 *   id: string,
 *   patient: PatientForm,
 *   returning: boolean,
 *   prescription?: WrittenPrescription,
 *   shapes?: RangeShapes,
 *   practice: PracticeStanding,
 *   locking_sessions: string[],
 *   locks: Locking[],
 *   sent_home: boolean,
 *   earlier_models: EarlierModelsListed[],
 *   scores: ClinicalScoresNumbered[],
 *   outline?: ExerciseOutline,
 *   terms_outline?: ExerciseOutline,
 *   revisions: Revisions,
 *   remarks: PatientProgressRow[],
 *   wrists: PatientDetailsOnAxes[],
 *   rig_axes: WristAxes[],
 *   rig_posture?: Posture,
 *   next_steps: NextStepsOffer[],
 *   copies: LinkFacts[],
 *   disputes: PartsDispute[],
 *   enrolment?: Enrolment,
 *   pseudonym: string,
 * }} PatientDetails
 */

/**
 * @typedef {{
 *   returning: boolean,
 *   prescription?: WrittenPrescription,
 *   shapes: RangeShapes,
 *   outline?: ExerciseOutline,
 * }} PatientDetailsOnAxes
 */

/**
 * @typedef {{
 *   name: string,
 *   reference?: string,
 *   side: Side,
 *   neglect?: Side,
 *   needs_helper: boolean,
 *   notes?: string,
 *   archived: boolean,
 *   simulates?: Severity,
 *   language?: Language,
 * }} PatientForm
 */

/**
 * @typedef {{
 *   sessions: PatientProgressRow[],
 *   weeks: PatientProgressWeek[],
 *   ranges: PatientProgressMeasured[],
 *   wrists: PatientProgressWrist[],
 *   spokes: Point[],
 *   overlooked: number[],
 * }} PatientProgress
 */

/**
 * @typedef {{
 *   at_ms: number,
 *   shapes: RangeShapes,
 * }} PatientProgressMeasured
 */

/**
 * @typedef {{
 *   id: string,
 *   started_ms: number,
 *   practice: boolean,
 *   status: SessionEntryStatus,
 *   simulated: boolean,
 *   movements: number,
 *   reached: number,
 *   exercise_s: number,
 *   answers: SessionEntryAnswers,
 *   lock?: Lock,
 *   locks: Lock[],
 *   refit_failed: boolean,
 *   neglect?: NeglectSplit,
 *   tried: number,
 *   side: Side,
 *   axes: WristAxes,
 * }} PatientProgressRow
 */

/**
 * @typedef {{
 *   monday: string,
 *   sessions: number,
 *   movements: number,
 *   reached: number,
 *   repetitions: SummaryRepetitions,
 *   exercise_s: number,
 *   assistance?: number,
 *   sparc?: number,
 *   tried_by_direction: number[],
 *   reached_by_direction: number[],
 *   tried: number,
 *   tone: Tone[],
 *   sense_error_deg?: number,
 * }} PatientProgressWeek
 */

/**
 * @typedef {{
 *   side: Side,
 *   posture: Posture,
 *   simulated: boolean,
 *   axes: WristAxes,
 * }} PatientProgressWrist
 */

/**
 * @typedef {{
 *   id: string,
 *   name: string,
 *   reference?: string,
 *   side: Side,
 *   archived: boolean,
 *   returning: boolean,
 *   locked: boolean,
 *   last_session_ms?: number,
 * }} PatientsListed
 */

/**
 * @typedef {{
 *   from_elbow_cm: number,
 *   first_at_hour: number,
 *   note?: string,
 * }} Placement
 */

/**
 * @typedef {{
 *   from_elbow_cm: Dial,
 *   first_at_hour: Dial,
 * }} PlacementOffer
 */

/**
 * @typedef {{
 *   parts: RangeShapes[],
 *   moments: PlaybackMoment[],
 *   gaps: PlaybackGap[],
 *   segments: number,
 *   patient: PatientForm,
 *   side: Side,
 * }} Playback
 */

/**
 * @typedef {{
 *   segment: number,
 *   missing: boolean,
 * }} PlaybackGap
 */

/**
 * @typedef {{
 *   part: number,
 *   number: number,
 *   state: SafetyState,
 *   cause: Fault,
 *   deg: LiveMarks,
 *   torque_nm?: number,
 * }} PlaybackMoment
 */

/**
 * @typedef {[right: number, up: number]} Point
 */

/**
 * @typedef {{
 *   error_deg?: number,
 *   bias_deg?: number,
 *   tries: PositionSenseTry[],
 * }} PositionSense
 */

/**
 * @typedef {{
 *   direction: number,
 *   shown_deg: number,
 *   error_deg?: number,
 * }} PositionSenseTry
 */

/**
 * @typedef {"palm-down" | "thumb-up"} Posture
 */

/**
 * @typedef {{
 *   refusal?: Refusal,
 *   lock?: Lock,
 *   locks: Lock[],
 *   terms?: TermsForm,
 *   on_screen: boolean,
 *   today: number,
 *   spasms_today: number,
 *   last_seven_days: number[],
 *   total: number,
 * }} PracticeStanding
 */

/**
 * @typedef {{
 *   shapes: RangeShapes,
 *   range_deg: number[],
 *   targets: number,
 *   usual_s: number,
 *   beyond_passive: boolean,
 *   supported: boolean,
 * }} Preview
 */

/**
 * @typedef {{
 *   error: ErrorCode,
 *   detail?: string,
 *   part?: RigPart,
 * }} Problem
 */

/**
 * @typedef {"waiting" | "out" | "hold" | "return" | "rest" | "done"} ProgressPhase
 */

/**
 * @typedef {"relax" | "move-arm" | "align-goniometer" | "be-moved" | "reach" | "reach-with-both"} PromptKind
 */

/**
 * @typedef {"zero"
 *   | "rest"
 *   | "signal"
 *   | "passive-range"
 *   | "active-range"
 *   | "calibration"
 *   | "refit"
 *   | "mirror-zero"
 *   | "mirror-calibration"} PromptersPurpose
 */

/**
 * @typedef {"earlier" | "proposed"} RangeChoice
 */

/**
 * @typedef {{
 *   earlier_deg: number[],
 *   proposed_deg: number[],
 *   earlier_beyond_passive: boolean,
 *   proposed_wider: boolean,
 *   chosen?: RangeChoice,
 * }} RangeOffer
 */

/**
 * @typedef {{
 *   axes: WristAxes,
 *   spokes: Point[],
 *   rest?: Point,
 *   limits?: Point[],
 *   passive?: Point[],
 *   active?: Point[],
 *   degrees: RangeShapesAngles,
 * }} RangeShapes
 */

/**
 * @typedef {{
 *   limits?: number[],
 *   passive?: number[],
 *   active?: number[],
 * }} RangeShapesAngles
 */

/**
 * @typedef {"wait" | "start" | "go-on" | "let-go"} RefereeBeat
 */

/**
 * @typedef {{
 *   beat: RefereeBeat,
 *   lasted_s: number,
 * }} RefereeCall
 */

/**
 * @typedef {"not-allowed"
 *   | "wrong-step"
 *   | "step-not-done"
 *   | "release-first"
 *   | "out-of-service"
 *   | "rig-not-ready"
 *   | "not-for-this-rig"
 *   | "needs-therapists-look"
 *   | "lock-not-seen"
 *   | "passive-needs-robot"
 *   | "needs-calibration"
 *   | "needs-angles"
 *   | "needs-first-session"
 *   | "real-patient-on-simulator"
 *   | "archived"
 *   | "not-prescribed"
 *   | "expired"
 *   | "locked"
 *   | "dose-done"
 *   | "step-not-offered"} Refusal
 */

/**
 * @typedef {{
 *   error: ErrorCode,
 *   message: string,
 *   detail?: string,
 * }} RefusalAnswer
 */

/**
 * @typedef {{
 *   sessions: string[],
 *   reasons?: Lock[],
 * }} Reviewed
 */

/**
 * @typedef {{
 *   patient: string,
 *   practice: string,
 *   enrolment: string,
 * }} Revisions
 */

/**
 * @typedef {"emg" | "goniometer" | "robot"} RigPart
 */

/**
 * @typedef {{
 *   "GET /api/health": {takes: [], gives: Health},
 *   "GET /api/messages": {takes: [{language?: string}], gives: Record<string, string>},
 *   "GET /api/me": {takes: [], gives: Me},
 *   "POST /api/first-account": {takes: [{body: Credentials}], gives: void},
 *   "POST /api/login": {takes: [{body: Credentials}], gives: void},
 *   "POST /api/logout": {takes: [], gives: void},
 *   "POST /api/still-here": {takes: [], gives: void},
 *   "PUT /api/password": {takes: [{body: NewPassword}], gives: void},
 *   "GET /api/device": {takes: [], gives: DeviceDetails},
 *   "POST /api/accounts": {takes: [{body: Credentials}], gives: void},
 *   "DELETE /api/accounts/{name}": {takes: [{name: string | number}], gives: void},
 *   "GET /api/patients": {takes: [], gives: PatientsListed[]},
 *   "POST /api/patients/search": {takes: [{body: Search}], gives: PatientsListed[]},
 *   "POST /api/patients/namesakes": {takes: [{body: Identity}], gives: PatientsListed[]},
 *   "POST /api/patients": {takes: [{body: PatientForm}], gives: AddedPatient},
 *   "GET /api/patients/{id}": {takes: [{id: string | number}], gives: PatientDetails},
 *   "PUT /api/patients/{id}": {takes: [{id: string | number, revision?: string, body: PatientForm}], gives: void},
 *   "DELETE /api/patients/{id}": {takes: [{id: string | number}], gives: void},
 *   "POST /api/patients/{id}/scores": {takes: [{id: string | number, body: ClinicalScore}], gives: void},
 *   "DELETE /api/patients/{id}/scores/{score}": {takes: [{id: string | number, score: string | number}], gives: void},
 *   "GET /api/patients/{id}/practice": {takes: [{id: string | number}], gives: OwnPractice},
 *   "PUT /api/patients/{id}/practice": {takes: [{id: string | number, revision?: string, body: TermsForm}], gives: void},
 *   "DELETE /api/patients/{id}/practice": {takes: [{id: string | number}], gives: void},
 *   "POST /api/patients/{id}/next-step": {takes: [{id: string | number, body: AcceptedStep}], gives: void},
 *   "POST /api/patients/{id}/unlock": {takes: [{id: string | number, body: Reviewed}], gives: void},
 *   "POST /api/patients/{id}/models/{model}/restore": {takes: [{id: string | number, model: string | number}], gives: void},
 *   "GET /api/patients/{id}/progress": {takes: [{id: string | number, wrist?: string}], gives: PatientProgress},
 *   "GET /api/patients/{id}/audit": {takes: [{id: string | number, readings?: string}], gives: AuditLine[]},
 *   "GET /api/patients/{id}/sessions.csv": {takes: [{id: string | number}], gives: Blob},
 *   "GET /api/patients/{id}/export.zip": {takes: [{id: string | number}], gives: Blob},
 *   "GET /api/sessions/{id}": {takes: [{id: string | number}], gives: SessionReport},
 *   "GET /api/sessions/{id}/playback": {takes: [{id: string | number}], gives: Playback},
 *   "GET /api/sessions/{id}/movements.csv": {takes: [{id: string | number}], gives: Blob},
 *   "POST /api/patients/{id}/plan-file": {takes: [{id: string | number}], gives: Blob},
 *   "POST /api/patients/{id}/plan-to-stick": {takes: [{id: string | number}], gives: void},
 *   "POST /api/import": {takes: [{pair?: string, body: Blob}], gives: ExchangeImported},
 *   "GET /api/stick": {takes: [], gives: string[]},
 *   "GET /api/stick/entries": {takes: [], gives: StickEntry[]},
 *   "POST /api/stick/import": {takes: [{body: StickFile}], gives: ExchangeImported},
 *   "GET /api/rules": {takes: [], gives: Rules},
 *   "GET /api/templates": {takes: [], gives: SavedTemplate[]},
 *   "POST /api/templates": {takes: [{body: SavedTemplate}], gives: void},
 *   "POST /api/templates/remove": {takes: [{body: TemplateName}], gives: void},
 *   "POST /api/prescriptions/in-full": {takes: [{body: Candidate}], gives: InFull},
 *   "GET /api/attention": {takes: [{polled?: string}], gives: AttentionList},
 *   "DELETE /api/patients/{id}/concerns/{mark}": {takes: [{id: string | number, mark: string | number}], gives: void},
 *   "POST /api/patients/{id}/choice": {takes: [{id: string | number, body: ChosenEdit}], gives: void},
 *   "PUT /api/patients/{id}/enrolment": {takes: [{id: string | number, revision?: string, body: Enrolment}], gives: void},
 *   "DELETE /api/patients/{id}/enrolment": {takes: [{id: string | number, revision?: string}], gives: void},
 *   "GET /api/study.zip": {takes: [], gives: Blob},
 *   "GET /api/links": {takes: [], gives: LinkFacts[]},
 *   "POST /api/patients/{id}/home-device": {takes: [{id: string | number}], gives: LinkFacts},
 *   "DELETE /api/links/{device}": {takes: [{device: string | number}], gives: void},
 *   "POST /api/links/{device}/letter": {takes: [{device: string | number}], gives: Blob},
 *   "POST /api/links/{device}/letter-to-stick": {takes: [{device: string | number}], gives: void},
 *   "POST /api/letters": {takes: [{body: Blob}], gives: LinkFacts},
 *   "POST /api/stick/letters": {takes: [], gives: StickLetters},
 *   "POST /api/stop": {takes: [], gives: void},
 *   "POST /api/visit": {takes: [{body: BeginVisit}], gives: void},
 *   "GET /api/visit": {takes: [], gives: VisitView},
 *   "POST /api/visit/control": {takes: [{body: Claim}], gives: void},
 *   "POST /api/visit/act": {takes: [{body: PageAct}], gives: void},
 *   "POST /api/visit/preview": {takes: [{body: Candidate}], gives: Preview},
 *   "POST /api/home/stick": {takes: [], gives: Swapped},
 *   "DELETE /api/home": {takes: [], gives: void},
 *   "POST /api/home/shut-down": {takes: [], gives: void},
 *   "GET /api/uplink": {takes: [], gives: Uplink},
 *   "POST /api/uplink": {takes: [{body: Joining}], gives: Uplink},
 *   "PUT /api/uplink/address": {takes: [{body: HubAddress}], gives: void},
 *   "DELETE /api/uplink": {takes: [], gives: void},
 *   "POST /api/uplink/exchange": {takes: [], gives: void},
 *   "POST /api/uplink/search": {takes: [{body: Search}], gives: PatientsListed[]},
 *   "PUT /api/uplink/patients/{id}": {takes: [{id: string | number}], gives: void},
 *   "POST /api/hand-over": {takes: [{body: HandOver}], gives: void},
 *   "POST /api/home/results-file": {takes: [], gives: Blob},
 *   "POST /api/stations": {takes: [{body: StationName}], gives: LinkFacts},
 *   "PUT /api/links/{device}/patients/{id}": {takes: [{device: string | number, id: string | number}], gives: void},
 *   "POST /api/exchange/{device}": {takes: [{device: string | number, body: Blob}], gives: Blob},
 * }} Routes
 */

/**
 * @typedef {{
 *   templates: RulesOffered[],
 *   warm_up: WrittenExercise,
 *   repetitions: Dial,
 *   assistance: Dial,
 *   sensitivity: Dial,
 *   range_shift_deg: Dial,
 *   placement: PlacementOffer,
 *   terms: TermsOffer,
 *   worst_pain: number,
 *   methods: Method[],
 *   scales: RulesKnownScale[],
 *   earliest_score_year: number,
 *   resistance: Dial,
 *   exercises: ExerciseOffer,
 *   languages: Language[],
 * }} Rules
 */

/**
 * @typedef {{
 *   name: Scale,
 *   title: string,
 *   grades: string[],
 * }} RulesKnownScale
 */

/**
 * @typedef {{
 *   name: Template,
 *   exercise: WrittenExercise,
 *   outline: ExerciseOutline,
 * }} RulesOffered
 */

/**
 * @typedef {"disarmed" | "armed" | "paused" | "fault"} SafetyState
 */

/**
 * @typedef {{
 *   name: string,
 *   axes: WristAxes,
 *   exercises: WrittenExercise[],
 *   time_limit_s?: number,
 * }} SavedTemplate
 */

/**
 * @typedef {"ashworth"
 *   | "fugl-meyer"
 *   | "fugl-meyer-wrist"
 *   | "fugl-meyer-hand"
 *   | "arat"
 *   | "box-and-block"
 *   | "strength"} Scale
 */

/**
 * @typedef {{
 *   text: string,
 * }} Search
 */

/**
 * @typedef {{
 *   pain_before?: number,
 *   pain_after?: number,
 *   skin?: SessionEntrySkin,
 *   note?: string,
 *   adverse_event?: string,
 * }} SessionEntryAnswers
 */

/**
 * @typedef {{
 *   kind: SessionEntryEventKind,
 *   fault?: Fault,
 *   after_movements: number,
 *   target?: number,
 * }} SessionEntryEvent
 */

/**
 * @typedef {"fault"
 *   | "pause"
 *   | "page-lost"
 *   | "limits-changed"
 *   | "fatigue-rest"
 *   | "fallback"
 *   | "refit-failed"
 *   | "full-speed"
 *   | "pain-lowered"
 *   | "clock-changed"} SessionEntryEventKind
 */

/**
 * @typedef {"clear" | "sore"} SessionEntrySkin
 */

/**
 * @typedef {"running" | "completed" | "ended-early" | "interrupted"} SessionEntryStatus
 */

/**
 * @typedef {{
 *   id: string,
 *   patient: string,
 *   started_ms: number,
 *   therapist?: string,
 *   status: SessionEntryStatus,
 *   devices: string,
 *   simulated: boolean,
 *   neglect?: Side,
 *   assessment: AssessmentStored,
 *   range_measured: boolean,
 *   prescriptions: WrittenPrescription[],
 *   targets: number,
 *   totals: Totals,
 *   events: SessionEntryEvent[],
 *   answers: SessionEntryAnswers,
 *   lock?: Lock,
 *   locks: Lock[],
 *   course?: CourseEntry,
 * }} SessionFacts
 */

/**
 * @typedef {{
 *   entry: SessionFacts,
 *   patient: PatientForm,
 *   shapes: RangeShapes,
 *   overall: Summary,
 *   by_direction: Summary[],
 *   tone_limited: number[],
 *   neglect?: NeglectSplit,
 *   recorded: boolean,
 *   outline?: ExerciseOutline,
 *   ellipses?: Summary,
 *   in_force: InForce[],
 * }} SessionReport
 */

/**
 * @typedef {"healthy" | "mild" | "moderate" | "severe"} Severity
 */

/**
 * @typedef {"left" | "right"} Side
 */

/**
 * @typedef {{
 *   channel: string,
 *   finding: SignalCheckFinding,
 * }} SignalCheckElectrode
 */

/**
 * @typedef {"flat" | "clipping" | "mains" | "noisy-at-rest" | "too-weak" | "good"} SignalCheckFinding
 */

/**
 * @typedef {{
 *   name: string,
 * }} StationName
 */

/**
 * @typedef {"helper"
 *   | "pain-before"
 *   | "fitting"
 *   | "electrodes"
 *   | "goniometer"
 *   | "alignment"
 *   | "straps"
 *   | "stop-test"
 *   | "signal"
 *   | "range"
 *   | "calibration"
 *   | "refit"
 *   | "prescription"
 *   | "exercise"
 *   | "unstrap"
 *   | "pain-after"
 *   | "summary"} Step
 */

/**
 * @typedef {"stay" | "further" | "less-help" | "harder-mode" | "more-resistance" | "back"} StepKind
 */

/**
 * @typedef {"full" | "returning" | "practice"} StepRoute
 */

/**
 * @typedef {{
 *   file: string,
 *   plan: boolean,
 *   own: boolean,
 *   patient?: StickEntryWhose,
 * }} StickEntry
 */

/**
 * @typedef {{
 *   name: string,
 *   reference?: string,
 *   side: Side,
 * }} StickEntryWhose
 */

/**
 * @typedef {{
 *   file: string,
 *   pair?: string,
 * }} StickFile
 */

/**
 * @typedef {{
 *   from: LinkFacts[],
 *   refused?: Problem,
 * }} StickLetters
 */

/**
 * @typedef {{
 *   direction?: number,
 *   attempts: number,
 *   reached: number,
 *   completion_rate?: number,
 *   time_to_reach_s?: number,
 *   repetitions: SummaryRepetitions,
 *   active_reach_deg?: number,
 *   assistance?: number,
 *   mean_torque_nm?: number,
 *   throughput_bits_s?: number,
 *   near_misses?: number,
 *   path_efficiency?: number,
 *   tracking_error_deg?: number,
 *   sparc?: number,
 *   co_contraction?: number,
 *   median_frequency_hz?: number,
 *   median_frequency_fall?: number,
 * }} Summary
 */

/**
 * @typedef {{
 *   active: number,
 *   assisted: number,
 *   passive: number,
 * }} SummaryRepetitions
 */

/**
 * @typedef {{
 *   plan?: ExchangeOutcome,
 *   refused?: Problem,
 * }} Swapped
 */

/**
 * @typedef {"zero"
 *   | "signal"
 *   | "range"
 *   | "range-in-four"
 *   | "calibration"
 *   | "one-axis-calibration"
 *   | "auto-calibration"
 *   | "refit"} TaskName
 */

/**
 * @typedef {"passive"
 *   | "triggered"
 *   | "as-needed"
 *   | "one-axis"
 *   | "proportional"
 *   | "tracking"
 *   | "active"
 *   | "resist"
 *   | "test"
 *   | "tone-test"
 *   | "position-sense"} Template
 */

/**
 * @typedef {{
 *   name: string,
 * }} TemplateName
 */

/**
 * @typedef {{
 *   exercises: WrittenExercise[],
 *   daily_movements: number,
 *   last_day: string,
 *   robot_allowed: boolean,
 *   fallback?: Mode,
 *   pain_limit: number,
 *   contact: string,
 *   axes?: WristAxes,
 *   steps?: StepKind[],
 * }} TermsForm
 */

/**
 * @typedef {{
 *   daily_movements: Dial,
 *   pain_limit: Dial,
 *   days: number,
 *   robot_allowed: boolean,
 *   fallbacks: Mode[],
 *   steps: StepKind[],
 * }} TermsOffer
 */

/**
 * @typedef {{
 *   direction: number,
 *   stretches: number,
 *   stiffness_nm_deg?: number,
 *   resistance_nm?: number,
 *   at_deg?: number,
 *   damping_nm_sdeg?: number,
 *   slow_deg_s?: number,
 *   fast_deg_s?: number,
 *   reflex_rise?: number,
 *   reflex_gain_sdeg?: number,
 *   reflex_angle_deg?: number,
 *   robot_friction_nm: number,
 *   robot_weight_nm?: number,
 * }} Tone
 */

/**
 * @typedef {{
 *   movements: number,
 *   reached: number,
 *   repetitions: SummaryRepetitions,
 *   exercise_s: number,
 *   assistance?: number,
 *   time_to_reach_s?: number,
 *   sparc?: number,
 *   tried_by_direction: number[],
 *   reached_by_direction: number[],
 *   skipped?: number,
 * }} Totals
 */

/**
 * @typedef {"none" | "slow-stretch" | "fast-stretch" | "show" | "find"} TrialRole
 */

/**
 * @typedef {"effort" | "direction"} Trigger
 */

/**
 * @typedef {{
 *   link?: LinkFacts,
 *   addresses: string[],
 *   failure?: ErrorCode,
 * }} Uplink
 */

/**
 * @typedef {{
 *   recommendation: VerdictRecommendation,
 *   method: string,
 *   labels: OriginLabelSource,
 *   r2?: number,
 *   still_at_rest: number,
 *   efforts_seen: number,
 *   aimed: number,
 *   directions: VerdictDirection[],
 *   swapped: string[],
 *   hardly_moves: boolean,
 * }} Verdict
 */

/**
 * @typedef {{
 *   direction: number,
 *   good: boolean,
 *   strength: number,
 *   error_deg?: number,
 * }} VerdictDirection
 */

/**
 * @typedef {"two-axes" | "one-axis" | "triggered" | "passive"} VerdictRecommendation
 */

/**
 * @typedef {{
 *   stage: VisitViewStage,
 *   patient: string,
 *   name: string,
 *   reference?: string,
 *   session?: string,
 *   route: StepRoute,
 *   steps: Step[],
 *   devices: VisitViewDevices,
 *   ceilings: Ceilings,
 *   measuring?: TaskName,
 *   problem?: Problem,
 *   step_done: boolean,
 *   may_go_back: boolean,
 *   stop_tested: boolean,
 *   placement: Placement,
 *   prescribed_before: boolean,
 *   assessment: AssessmentStored,
 *   electrodes?: SignalCheckElectrode[],
 *   verdict?: Verdict,
 *   decoders: Verdict[],
 *   worse_than_stored: boolean,
 *   range_offer?: RangeOffer,
 *   supported: boolean,
 *   prescription: WrittenPrescription,
 *   fallback?: Mode,
 *   fatigue?: number,
 *   halt?: Lock,
 *   halts: Lock[],
 *   locks: Locking[],
 *   contact?: string,
 *   outline: ExerciseOutline,
 *   suggested_template: Template,
 *   one_axis_advised: boolean,
 *   dials: VisitViewDials,
 *   loose_electrodes: number[],
 *   fatigue_gauge?: Fatigue,
 *   emg_kept?: boolean,
 *   zeroed: boolean,
 *   pain_before?: number,
 * }} VisitView
 */

/**
 * @typedef {{
 *   emg: boolean,
 *   goniometer: boolean,
 *   robot: boolean,
 *   wired_stop: boolean,
 *   can_hurry: boolean,
 * }} VisitViewDevices
 */

/**
 * @typedef {{
 *   torque_nm: Dial,
 *   speed_deg_s: Dial,
 * }} VisitViewDials
 */

/**
 * @typedef {{
 *   step: Step,
 *   side: Side,
 *   neglect?: Side,
 *   shapes: RangeShapes,
 *   targets: number,
 *   outcomes: string,
 *   seed: number,
 *   tired: boolean,
 *   games: Games,
 *   games_at_start: Games,
 *   language?: Language,
 * }} VisitViewStage
 */

/**
 * @typedef {{
 *   flexion_deg?: number,
 *   deviation_deg?: number,
 *   rotation_deg?: number,
 * }} WristAngles
 */

/**
 * @typedef {"flexion-deviation"
 *   | "flexion-rotation"
 *   | "rotation-deviation"
 *   | "flexion"
 *   | "deviation"
 *   | "rotation"} WristAxes
 */

/**
 * @typedef {"flexion" | "deviation" | "rotation"} WristAxis
 */

/**
 * @typedef {{
 *   exercise?: ExerciseKind,
 *   mode?: Mode,
 *   repetitions?: number,
 *   sets?: number,
 *   set_rest_s?: number,
 *   directions?: number[],
 *   order?: BlockOrder,
 *   targets?: BlockTargets,
 *   amplitude?: number,
 *   tolerance?: number,
 *   dwell_s?: number,
 *   timeout_s?: number,
 *   hold_s?: number,
 *   rest_s?: number,
 *   speed_deg_s?: number,
 * }} WrittenExercise
 */

/**
 * @typedef {{
 *   flexion_deg?: number,
 *   extension_deg?: number,
 *   radial_deg?: number,
 *   ulnar_deg?: number,
 *   pronation_deg?: number,
 *   supination_deg?: number,
 *   directions_deg?: number[],
 *   speed_deg_s?: number,
 *   acceleration_deg_s2?: number,
 *   torque_nm?: number,
 * }} WrittenLimits
 */

/**
 * @typedef {{
 *   version?: number,
 *   patient?: string,
 *   side?: Side,
 *   posture?: Posture,
 *   axes?: WristAxis[],
 *   limb_position?: LimbPosition,
 *   simulated?: boolean,
 *   mode?: Mode,
 *   exercises?: WrittenExercise[],
 *   rest?: WristAngles,
 *   limits?: WrittenLimits,
 *   time_limit_s?: number,
 *   dead_zone?: number,
 *   gains?: number[],
 *   sensitivity?: number,
 *   assistance?: WrittenPrescriptionHelp,
 *   resistance?: number,
 *   trigger?: Trigger,
 *   calibration?: WrittenPrescriptionTeaching,
 * }} WrittenPrescription
 */

/**
 * @typedef {{
 *   min?: number,
 *   max?: number,
 *   start?: number,
 * }} WrittenPrescriptionHelp
 */

/**
 * @typedef {{
 *   labels?: OriginLabelSource,
 *   effort?: number,
 *   effort_levels?: number,
 *   limb_positions?: number,
 *   axes?: CalibrationPlanDecodedAxes,
 *   refit?: CalibrationPlanRefitLength,
 * }} WrittenPrescriptionTeaching
 */

export {};
