/** @import {Prescription, Shapes, Visit} from "../types.js" */
import { Refused, api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { checkbox, dropdown, stepper } from "../core/fields.js";
import { amount, duration, number, percent, t } from "../core/text.js";
import { notice, problemText } from "../core/widgets.js";
import { layersOf, rangePlot } from "../draw/range-plot.js";
import { footer, nextButton, problemNotice } from "./conduct.js";
import { SENSITIVITY } from "./effort.js";
import {
  SUGGESTED,
  TEMPLATES,
  hasWarmUp,
  mainExercise,
  rangeLimits,
  repetitionsStepper,
  setRangeLimit,
  templateOf,
  withTemplate,
  withWarmUp,
} from "./templates.js";

/**
 * @typedef {{shapes: Shapes, targets: number, usual_s: number, beyond_passive: boolean, supported: boolean}} Preview
 */

const ALL_DIRECTIONS = 0;
const LIMIT_STEP_DEG = 1;

/** @param {Visit} visit */
export function prescriptionStep(visit) {
  const prescription = structuredClone(visit.prescription);
  if (!visit.prescribed_before)
    prescription.exercises = withTemplate(prescription.exercises, suggested(visit));
  return [
    problemNotice(visit, false),
    prescriptionEditor(visit, prescription, t("step.prescription"), true),
    footer(
      visit,
      nextButton(visit, t("prescription.confirm"), () => ({ prescription })),
    ),
  ];
}

/** @param {Visit} visit */
function suggested({ verdict }) {
  return SUGGESTED[verdict?.recommendation ?? "passive"];
}

/**
 * Changes a prescription in place. The server says what each state of it would come to.
 * @param {Visit} visit
 * @param {Prescription} prescription
 * @param {string} title
 * @param {boolean} withExercise the exercise may change too, and not only its limits
 */
export function prescriptionEditor(visit, prescription, title, withExercise) {
  const [plot, remarks, help] = [
    h("div", "visual"),
    h("div", { class: "stack", role: "status" }),
    h("div"),
  ];
  const { limits } = prescription;
  let asked = 0;
  const changed = async () => {
    const own = ++asked;
    try {
      /** @type {Preview} */
      const preview = await api("POST", "visit/preview", { prescription });
      if (own !== asked) return;
      fill(
        plot,
        rangePlot(preview.shapes.spokes, layersOf(preview.shapes, ["passive", "limits"])).element,
      );
      fill(
        remarks,
        preview.beyond_passive && notice("warning", t("prescription.beyond-passive")),
        !preview.supported &&
          notice(
            "warning",
            t(visit.verdict ? "prescription.unsupported" : "error.needs-calibration"),
          ),
        h(
          "p",
          "length",
          t("prescription.length", {
            count: preview.targets,
            time: duration(Math.round(preview.usual_s / 10) * 10),
          }),
        ),
      );
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      if (own === asked) fill(remarks, notice("warning", problemText(error.problem)));
    }
  };
  /** @type {<T>(change: (value: T) => unknown) => (value: T) => void} */
  const editing = (change) => (value) => {
    change(value);
    changed();
  };
  const showHelp = () =>
    fill(
      help,
      mainExercise(prescription.exercises).mode === "assist-as-needed" &&
        stepper(
          t("key.assistance.max"),
          { value: prescription.assistance?.max ?? 1, min: 0.1, max: 1, step: 0.1, show: percent },
          editing((max) => (prescription.assistance = { max })),
        ),
    );
  const about = h("small", "muted");
  const showTemplate = () => {
    const name = templateOf(prescription.exercises);
    fill(about, name && t(`template.${name}.about`));
    showHelp();
  };
  showTemplate();
  changed();
  return h(
    "div",
    "split editor",
    h("div", "card preview", h("h1", {}, title), plot, remarks),
    h(
      "div",
      "words",
      withExercise && [
        h(
          "div",
          "template",
          dropdown(
            t("prescription.template"),
            Object.keys(TEMPLATES).map((name) => [
              name,
              name === suggested(visit)
                ? t("template.suggested", { name: t(`template.${name}`) })
                : t(`template.${name}`),
            ]),
            templateOf(prescription.exercises),
            editing((name) => {
              prescription.exercises = withTemplate(prescription.exercises, name);
              showTemplate();
            }),
          ),
          about,
        ),
        repetitionsStepper(
          mainExercise(prescription.exercises),
          editing(
            (repetitions) => (mainExercise(prescription.exercises).repetitions = repetitions),
          ),
        ),
      ],
      help,
      stepper(
        t("limit.torque"),
        {
          value: limits.torque_nm,
          min: 0.1,
          max: visit.ceilings.torque_nm,
          step: 0.05,
          show: (nm) => amount(nm, "nm", 2),
        },
        editing((nm) => (limits.torque_nm = nm)),
      ),
      stepper(
        t("limit.speed"),
        {
          value: limits.speed_deg_s,
          min: 5,
          max: visit.ceilings.speed_deg_s,
          step: 5,
          show: (speed) => amount(speed, "deg-s"),
        },
        editing((speed) => (limits.speed_deg_s = speed)),
      ),
      rangeEditor(prescription, changed),
      withExercise &&
        visit.verdict &&
        stepper(
          t("key.sensitivity"),
          {
            ...SENSITIVITY,
            value: prescription.sensitivity ?? SENSITIVITY.usual,
            step: 1,
            show: number,
          },
          editing((sensitivity) => (prescription.sensitivity = sensitivity)),
        ),
      withExercise &&
        checkbox(
          t("prescription.warm-up"),
          hasWarmUp(prescription.exercises),
          editing((on) => (prescription.exercises = withWarmUp(prescription.exercises, on))),
        ),
    ),
  );
}

/**
 * One direction's limit, or all of them together.
 * @param {Prescription} prescription
 * @param {() => void} changed
 */
function rangeEditor({ limits }, changed) {
  const control = h("div");
  /** @param {number} chosen */
  const choose = (chosen) => {
    const before = rangeLimits(limits).filter(
      ([direction]) => chosen === ALL_DIRECTIONS || direction === chosen,
    );
    /** @param {number} byDeg */
    const show = (byDeg) =>
      chosen === ALL_DIRECTIONS
        ? (byDeg > 0 ? "+" : byDeg < 0 ? "" : "±") + amount(byDeg, "deg")
        : amount(before[0][1] + byDeg, "deg", 1);
    fill(
      control,
      stepper(
        t("limit.range"),
        { value: 0, min: -90, max: 90, step: LIMIT_STEP_DEG, show },
        (byDeg) => {
          before.forEach(([direction, deg]) => setRangeLimit(limits, direction, deg + byDeg));
          changed();
        },
      ),
    );
  };
  choose(ALL_DIRECTIONS);
  /** @type {Array<[number, string]>} */
  const directions = rangeLimits(limits).map(([direction]) => [
    direction,
    t(`direction.${direction}`),
  ]);
  return h(
    "div",
    "range-editor",
    dropdown(
      t("limit.range"),
      [[ALL_DIRECTIONS, t("limit.all-directions")], ...directions],
      ALL_DIRECTIONS,
      choose,
    ),
    control,
  );
}
