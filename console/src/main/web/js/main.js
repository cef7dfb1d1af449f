/** @import {Context} from "./core/navigation.js" */
/** @import {Me} from "./types.js" */
import { Refused, api, isRefusal } from "./core/api.js";
import { asking, withdrawQuestion } from "./core/ask.js";
import { fill, h, set } from "./core/dom.js";
import { keepDraftsFor } from "./core/drafts.js";
import { onScreenKeyboard } from "./core/keyboard.js";
import { connect, link, onFrame } from "./core/link.js";
import { completeLock } from "./core/lock.js";
import { go } from "./core/navigation.js";
import { problemText, readerIsPatient, wordProblemsFor } from "./core/problems.js";
import { loadRules } from "./core/rules.js";
import { stopRail } from "./core/stop.js";
import { guardTaps, settleAgain } from "./core/taps.js";
import { t, useLanguage } from "./core/text.js";
import { actions, button, linkButton, notice, toast } from "./core/widgets.js";
import { practiceScreen } from "./patient/practice.js";
import { startScreen } from "./patient/start.js";
import { viewOnlyScreen } from "./patient/view-only.js";
import { deviceScreen } from "./records/device.js";
import { header } from "./records/header.js";
import { loginScreen } from "./records/login.js";
import { patientForm } from "./records/patient-form.js";
import { patientScreen } from "./records/patient.js";
import { patientsScreen } from "./records/patients.js";
import { playbackScreen } from "./records/playback.js";
import { reportScreen } from "./records/report.js";
import { visitScreen } from "./visit/visit.js";
import { attentionScreen } from "./clinic/attention.js";

/** @typedef {(context: Context) => HTMLElement | Promise<HTMLElement>} Screen */

const STILL_HERE_MS = 30_000;
const RETRY_MS = 2000;

/** @type {Record<string, Screen>} */
const THERAPIST_SCREENS = {
  new: patientForm,
  edit: patientForm,
  patient: patientScreen,
  session: reportScreen,
  playback: playbackScreen,
  visit: visitScreen,
  device: deviceScreen,
  attention: attentionScreen,
  patients: patientsScreen,
};

/**
 * These choose their own language.
 * @type {Screen[]}
 */
const PATIENT_SCREENS = [startScreen, practiceScreen, viewOnlyScreen];

const banner = h("div", { role: "alert", class: "banner" });
const page = h("div", "page");
const content = h("div", "content", banner, page, asking, toast);
/** @type {Me} */
let me;
let leaving = new AbortController();
let viewOnly = false;
let identified = false;
let stillHereMs = 0;
/** @type {HTMLElement | undefined} */
let keyboard;

/**
 * The server enforces roles. This only picks what is worth showing.
 * @param {string} name
 * @returns {Screen}
 */
function screenFor(name) {
  if (name === "login") return loginScreen;
  if (name === "screen" || me.role === "screen") return viewOnlyScreen;
  if (me.role === "patient") return name === "practice" ? practiceScreen : startScreen;
  if (me.role === "nobody") return loginScreen;
  if (Object.hasOwn(THERAPIST_SCREENS, name)) return THERAPIST_SCREENS[name];
  return me.hub ? attentionScreen : patientsScreen;
}

async function show() {
  if (!identified) return;
  const [, name = "", id = "", tab = ""] = location.hash.split("/");
  const screen = screenFor(name);
  withdrawQuestion();
  leaving.abort();
  leaving = new AbortController();
  const context = { me, id: encodeURIComponent(id), tab, signal: leaving.signal };
  if (viewOnly !== (screen === viewOnlyScreen)) connect((viewOnly = !viewOnly));
  if (!page.querySelector(".failure")) fill(toast);
  const main = await build(screen, context);
  if (context.signal.aborted) return;
  const forTherapist =
    me.role === "therapist" && screen !== loginScreen && screen !== viewOnlyScreen;
  fill(page, forTherapist && header(context, name), main);
  set(main, { tabindex: -1 }).focus({ preventScroll: true });
  dispatchEvent(new Event("shown"));
}

/**
 * @param {Screen} screen
 * @param {Context} context
 */
async function build(screen, context) {
  try {
    if (!PATIENT_SCREENS.includes(screen)) await useLanguage();
    return await screen(context);
  } catch (error) {
    return failure(error, context.signal, go);
  }
}

/**
 * It tries again by itself for as long as the server is out of reach.
 * @param {unknown} error
 * @param {AbortSignal} signal
 * @param {() => unknown} retry
 */
function failure(error, signal, retry) {
  if (!(error instanceof Refused)) throw error;
  if (isRefusal(error, "unreachable")) setTimeout(() => signal.aborted || retry(), RETRY_MS);
  return h(
    "main",
    readerIsPatient() ? "fit alone" : "narrow",
    h(
      "div",
      "centre failure",
      h("h1", {}, t("cannot-show")),
      notice("warning", problemText(error.problem)),
      actions(
        identified && me.role === "patient" && linkButton(t("patient.therapist"), "#/login"),
        identified && location.hash.length > 2 && linkButton(t("back"), "#/"),
        button(t("try-again"), () => retry(), "primary"),
      ),
    ),
  );
}

/** The old screen goes at once, so that a lock hides it even if the server is slow. */
async function identify() {
  identified = false;
  withdrawQuestion();
  leaving.abort();
  leaving = new AbortController();
  fill(page);
  try {
    await completeLock();
    me = await api("GET /api/me");
  } catch (error) {
    fill(page, failure(error, leaving.signal, identify));
    return;
  }
  identified = true;
  keepDraftsFor(me);
  wordProblemsFor(me.role);
  if (me.at_board) content.append((keyboard ??= onScreenKeyboard()));
  connect(viewOnly);
  await show();
}

/** Reading and typing make no requests, and should not lead to the idle lock. */
function noteActivity() {
  if (link.role === "therapist" && performance.now() - stillHereMs > STILL_HERE_MS) {
    stillHereMs = performance.now();
    api("POST /api/still-here").catch(() => (stillHereMs = 0));
  }
}

await Promise.all([useLanguage(), loadRules()]);
document.body.append(content, stopRail());
guardTaps();
await identify();
addEventListener("hashchange", show);
addEventListener("login", identify);
addEventListener("pointerdown", noteActivity);
addEventListener("keydown", noteActivity);
onFrame(() => {
  if (link.lost !== banner.hasChildNodes()) {
    const key = `${readerIsPatient() ? "patient." : ""}link.${link.inUse ? "lost-in-session" : "lost"}`;
    fill(banner, link.lost && notice("warning", t(key)));
    settleAgain();
  }
  if (identified && link.role && link.role !== me.role) identify();
});
