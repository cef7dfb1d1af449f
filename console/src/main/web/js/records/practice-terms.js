/** @import {Context} from "../core/navigation.js" */
/** @import {PatientDetails, TermsForm} from "../types.js" */

import { rules } from "../core/rules.js";
import { api, download } from "../core/api.js";
import { ask } from "../core/ask.js";
import { h } from "../core/dom.js";
import { draft } from "../core/drafts.js";
import { checkbox, dropdown, stepper, textField } from "../core/fields.js";
import { changeLogin, go } from "../core/navigation.js";
import { isoDay, number, outOf, t } from "../core/text.js";
import {
  actions,
  button,
  card,
  facts,
  form,
  icon,
  notice,
  submitButton,
  tell,
} from "../core/widgets.js";
import { exerciseEditor } from "../visit/templates.js";
import { practiceExercises } from "./practice-exercises.js";
import { savedTemplates } from "../visit/template-choice.js";
import { draftNotices, savedUnlessEdited } from "./editing.js";
import { lockNotices } from "./locks.js";
import { homeDeviceCard, homeDeviceOf } from "../clinic/copies.js";

/**
 * @param {PatientDetails} details
 * @param {Context} context
 */
export async function practiceTab(details, { me, signal }) {
  const { id, patient, practice } = details;
  const prescribed = details.wrists.filter((wrist) => wrist.prescription);
  const asked = location.hash.split("/")[4] ?? practice.terms?.axes;
  const wrist = prescribed.find(({ shapes }) => shapes.axes === asked) ?? prescribed.at(0);
  const prescription = wrist?.prescription;
  const axes = wrist?.shapes.axes;
  const inForce = practice.terms?.axes === axes;
  const storedOutline = inForce ? details.terms_outline : wrist?.outline;
  const offer = rules.terms;
  if (!prescription?.exercises || !storedOutline || !axes || !wrist)
    return h("div", "card", h("p", "empty", t("error.needs-first-session")));
  /** @type {TermsForm} */
  const stored = {
    daily_movements: offer.daily_movements.start,
    last_day: isoDay(offer.days),
    robot_allowed: offer.robot_allowed,
    pain_limit: offer.pain_limit.start,
    contact: "",
    steps: [],
    ...practice.terms,
    exercises: (inForce && practice.terms?.exercises) || prescription.exercises,
    axes,
  };
  const edits = draft(`terms ${id} ${axes}`, { ...stored, outline: storedOutline }, signal);
  const terms = edits.value;
  const { outline } = terms;
  const exercises = exerciseEditor(terms, outline, () => prescription);
  const { common, options } = practiceExercises(
    exercises,
    wrist.shapes,
    await savedTemplates(axes),
    () => changed(),
  );
  const redraw = () => {
    edits.forget();
    go();
  };
  const save = async () => {
    const [revision, body] = [details.revisions.practice, { ...terms, outline: undefined }];
    if (
      await savedUnlessEdited(() => api("PUT /api/patients/{id}/practice", { id, revision, body }))
    )
      redraw();
  };
  const withdraw = async () => {
    const sure = await ask({
      question: t("practice.withdraw-title"),
      patient,
      detail: t("practice.withdraw-ask", { name: patient.name }),
      yes: t("practice.withdraw-yes"),
    });
    if (sure) await api("DELETE /api/patients/{id}/practice", { id }).then(redraw);
  };
  const byFile = details.sent_home && !me.home_device && !homeDeviceOf(details);
  const handing = h(
    "div",
    "stack",
    practice.terms && handOver(details, me.hub, byFile),
    homeDeviceCard(details, me),
  );
  const editor = form(
    save,
    draftNotices({ ...edits, overtaken: edits.overtaken.filter((key) => key !== "outline") }),
    h(
      "div",
      "columns",
      h(
        "div",
        "stack",
        prescribed.length > 1 &&
          dropdown(
            t("key.axes"),
            prescribed.map(({ shapes }) => [shapes.axes, t(`axes.${shapes.axes}`)]),
            axes,
            (other) => go(`#/patient/${id}/practice/${other}`),
          ),
        common,
        stepper(
          t("key.daily_movements"),
          offer.daily_movements,
          terms.daily_movements,
          number,
          (cap) => (terms.daily_movements = cap),
        ),
        stepper(
          t("key.pain_limit"),
          offer.pain_limit,
          terms.pain_limit,
          (pain) => outOf(pain, rules.worst_pain),
          (pain) => (terms.pain_limit = pain),
        ),
        checkbox(
          t("key.robot_allowed"),
          terms.robot_allowed,
          (allowed) => (terms.robot_allowed = allowed),
        ),
      ),
      h(
        "div",
        "stack",
        dropdown(
          t("key.fallback"),
          [undefined, ...offer.fallbacks].map((mode) => [
            mode,
            t(mode ? `mode.${mode}` : "practice.no-fallback"),
          ]),
          terms.fallback,
          (mode) => (terms.fallback = mode),
        ),
        textField(t("key.last_day"), terms, "last_day", {
          type: "date",
          required: true,
          min: isoDay(0),
        }),
        textField(t("key.contact"), terms, "contact", { required: true, maxlength: 200 }),
        h(
          "fieldset",
          "choices",
          h("legend", {}, t("key.steps")),
          offer.steps.map((kind) =>
            checkbox(
              t(`steps.${kind}`),
              terms.steps?.includes(kind) ?? false,
              (on) =>
                (terms.steps = offer.steps.filter((each) =>
                  each === kind ? on : terms.steps?.includes(each),
                )),
            ),
          ),
        ),
      ),
    ),
    options,
    actions(
      practice.terms && button(t("practice.withdraw"), withdraw),
      edits.restored && button(t("draft.discard"), redraw),
      submitButton(t("practice.save")),
    ),
  );
  // What is handed over is what was saved, so it waits while there are changes.
  const changed = () =>
    practice.terms && handing.replaceChildren(h("p", "card muted", t("practice.save-first")));
  if (edits.restored || !inForce) changed();
  editor.addEventListener("input", changed);
  editor.addEventListener(
    "click",
    (event) =>
      event.target instanceof Element && event.target.closest(".stepper button") && changed(),
  );
  return [
    lockNotices(details),
    h(
      "div",
      "stack",
      handing.hasChildNodes() && handing,
      prescription.side !== patient.side && notice("warning", t("patient.other-arm")),
      practice.on_screen && notice("info", t("practice.on-screen")),
      (!practice.terms || details.patient.archived) &&
        byFile &&
        h("div", "card spread", h("p", {}, t("practice.send-withdrawal")), sending(id)),
      card(t("practice.terms"), h("p", "muted", t("practice.hint")), editor),
    ),
  ];
}

/**
 * @param {PatientDetails} details
 * @param {boolean} atHub
 * @param {boolean} byFile their home device was given a plan file, and has not been paired by a code
 */
function handOver({ id, practice }, atHub, byFile) {
  const practiseHere = async () => {
    await api("POST /api/hand-over", { body: { patient: id } });
    changeLogin("#/");
  };
  return h(
    "div",
    "card spread",
    facts([
      [t("practice.state"), t(`standing.${practice.refusal ?? "ready"}`)],
      [t("practice.today"), outOf(practice.today, practice.terms?.daily_movements ?? 0)],
    ]),
    byFile && sending(id),
    !atHub && button(t("practice.here"), practiseHere, "primary"),
  );
}

/** @param {string} id */
function sending(id) {
  const toStick = async () => {
    await api("POST /api/patients/{id}/plan-to-stick", { id });
    tell("good", t("practice.on-stick"));
  };
  return [
    button([icon("stick"), t("practice.to-stick")], toStick),
    button(t("practice.download"), () => download("POST /api/patients/{id}/plan-file", { id })),
  ];
}
