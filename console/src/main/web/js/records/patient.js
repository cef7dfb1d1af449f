/** @import {Child} from "../core/dom.js" */
/** @import {Context} from "../core/navigation.js" */
/** @import {PatientDetails} from "../types.js" */
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { dropdown } from "../core/fields.js";
import { t } from "../core/text.js";
import { button, tag } from "../core/widgets.js";
import { runningHead, who } from "../core/who.js";
import { auditTable } from "./audit.js";
import { overviewTab } from "./overview.js";
import { beginVisit } from "./patients.js";
import { practiceTab } from "./practice-terms.js";
import { progressTab } from "./progress.js";
import { sessionsTab } from "./sessions.js";
import { ask } from "../core/ask.js";
import { studyTab } from "../clinic/enrolment.js";

/** @type {Record<string, (details: PatientDetails, context: Context) => Child | Promise<Child>>} */
const TABS = {
  overview: overviewTab,
  progress: progressTab,
  sessions: sessionsTab,
  practice: practiceTab,
  study: studyTab,
  history: async ({ id }) =>
    h(
      "div",
      "card list",
      auditTable(await api("GET /api/patients/{id}/audit", { id, readings: "1" })),
    ),
};

/** @type {import("../types.js").Posture[]} */
const POSTURES = ["palm-down", "thumb-up"];

/** @param {Context} context */
export async function patientScreen(context) {
  const details = await api("GET /api/patients/{id}", { id: context.id });
  const { id, patient } = details;
  const open = Object.hasOwn(TABS, context.tab) ? context.tab : "overview";
  return h(
    "main",
    {},
    open !== "progress" && runningHead(patient),
    h(
      "div",
      "title screen-only",
      h(
        "h1",
        {},
        who(patient),
        patient.archived && tag(t("patients.archived")),
        details.practice.lock && tag(t("patients.locked"), "warning"),
      ),
      !context.me.hub && !patient.archived && starting(details),
    ),
    h(
      "nav",
      { class: "tabs", "aria-label": t("tabs") },
      Object.keys(TABS).map((tab) =>
        h(
          "a",
          { href: `#/patient/${id}/${tab}`, "aria-current": tab === open && "page" },
          t(`tab.${tab}`),
        ),
      ),
    ),
    await TABS[open](details, context),
  );
}

/**
 * Each choice of axes has its own first session.
 * @param {PatientDetails} details
 */
function starting({ id, patient, wrists, rig_axes: offered, rig_posture: built }) {
  const buttons = h("span", "starting");
  /** @param {import("../types.js").WristAxes | undefined} axes */
  const choose = (axes) => {
    const wrist = wrists.find(({ shapes }) => shapes.axes === axes);
    const returning = wrist?.returning;
    const stored = wrist?.prescription?.posture;
    let posture = built ? undefined : stored;
    /** @param {"full" | "returning"} route */
    const begin = (route) => async () => {
      const kept = !stored || !posture || posture === stored;
      const asked = {
        question: t("posture.ask"),
        patient,
        detail: t("posture.detail"),
        yes: t("posture.yes"),
      };
      if (kept || (await ask(asked))) await beginVisit(id, route, axes, posture);
    };
    fill(
      buttons,
      !built &&
        dropdown(
          t("key.posture"),
          [...(stored ? [] : [undefined]), ...POSTURES].map((each) => [
            each,
            t(`posture.${each ?? "usual"}`),
          ]),
          stored,
          (each) => (posture = each),
        ),
      returning && button(t("visit.full"), begin("full")),
      button(t(returning ? "visit.start" : "visit.first"), begin("returning"), "primary"),
    );
  };
  choose(offered.at(0));
  return h(
    "span",
    "starting",
    offered.length > 1 &&
      dropdown(
        t("key.axes"),
        offered.map((axes) => [axes, t(`axes.${axes}`)]),
        offered[0],
        choose,
      ),
    buttons,
  );
}
