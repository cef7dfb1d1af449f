/** @import {Child} from "../core/dom.js" */
/** @import {Context, Visit} from "../types.js" */
import { h, slot } from "../core/dom.js";
import { link, onFrame } from "../core/link.js";
import { t } from "../core/text.js";
import { icon } from "../core/widgets.js";
import { practiceStep } from "../patient/practice.js";
import { summaryStep, unstrapStep } from "./closing.js";
import { conduct } from "./conduct.js";
import { exerciseStep } from "./exercise.js";
import { electrodesStep, fittingStep, goniometerStep, picturedStep } from "./fitting.js";
import { calibrationStep, promptsStep, rangeStep, signalStep } from "./measuring.js";
import { prescriptionStep } from "./prescription.js";

/** @type {Record<string, [chapter: string, draw: (visit: Visit, signal: AbortSignal) => Child]>} */
const STEPS = {
  fitting: ["fit", fittingStep],
  electrodes: ["fit", electrodesStep],
  goniometer: ["fit", goniometerStep],
  alignment: ["fit", picturedStep],
  straps: ["fit", picturedStep],
  "stop-test": ["fit", picturedStep],
  signal: ["signal", signalStep],
  range: ["range", rangeStep],
  calibration: ["calibrate", calibrationStep],
  refit: ["refit", calibrationStep],
  prescription: ["prescribe", prescriptionStep],
  exercise: ["exercise", exerciseStep],
  unstrap: ["finish", unstrapStep],
  summary: ["finish", summaryStep],
};

/**
 * The therapist's guided path.
 * @param {Context} context
 */
export function visitScreen({ signal }) {
  const path = h("div", "path");
  const showPath = slot(path);
  onFrame(() => {
    const { visit } = link;
    showPath(
      [visit?.name, visit?.stage.step],
      () =>
        visit && [
          h("p", {}, h("strong", {}, visit.name), h("span", "muted", t(`arm.${visit.stage.side}`))),
          visit.route !== "practice" && chapters(visit),
        ],
    );
  }, signal);
  return h("main", "fit", path, conduct(drawStep, signal));
}

/**
 * @param {Visit} visit
 * @param {AbortSignal} signal
 */
function drawStep(visit, signal) {
  if (visit.route === "practice") return practiceStep(visit, signal);
  return visit.measuring ? promptsStep(visit, signal) : STEPS[visit.stage.step][1](visit, signal);
}

/** @param {Visit} visit */
function chapters({ steps, stage }) {
  const names = [...new Set(steps.map((step) => STEPS[step][0]))];
  const current = names.indexOf(STEPS[stage.step][0]);
  return h(
    "ol",
    { "aria-label": t("visit.steps") },
    names.map((name, i) =>
      h(
        "li",
        { "aria-current": i === current && "step" },
        i < current && icon("good"),
        t(`chapter.${name}`),
      ),
    ),
  );
}
