/** @import {Context} from "../core/navigation.js" */
/** @import {PracticeStanding} from "../types.js" */
import { Refused, api } from "../core/api.js";
import { fill, h, set } from "../core/dom.js";
import { link, onFrame } from "../core/link.js";
import { go } from "../core/navigation.js";
import { problemText } from "../core/problems.js";
import { favour } from "../core/stop.js";
import { day, has, isoDay, number, outOf, t, useLanguage } from "../core/text.js";
import {
  bar,
  button,
  icon,
  linkButton,
  notice,
  tag,
  tell,
  tellOnNextScreen,
} from "../core/widgets.js";
import { chooseScene } from "./preferences.js";
import { SCENES } from "./scenes.js";
import { soundButton } from "./voice.js";
import { poll } from "../core/polling.js";

/** A screen that is left on overnight must find the new day's dose. */
const REFRESH_MS = 5 * 60_000;

/** @param {string} id */
export function fetchPractice(id) {
  return api("GET /api/patients/{id}/practice", { id });
}

/**
 * Whom to call.
 * @param {string | undefined} contact
 */
export function callCard(contact) {
  return (
    contact &&
    h(
      "div",
      "call",
      icon("phone"),
      h("div", {}, h("p", {}, t("patient.call")), h("strong", {}, contact)),
    )
  );
}

/** @param {Context} context */
export async function startScreen({ me, signal }) {
  const shown = await fetchPractice(me.id);
  const { patient, standing } = shown;
  await useLanguage(patient.language);
  favour(patient);
  const timer = setTimeout(go, REFRESH_MS);
  signal.addEventListener("abort", () => clearTimeout(timer));
  // An unlock or a new plan comes from the hub by itself.
  if (me.calls_hub)
    poll(
      () => fetchPractice(me.id),
      shown,
      () => go(),
      signal,
    );
  // Both the live link and the answer lead there, and the later must not show the screen afresh.
  const openPractice = () => (location.hash = "#/practice");
  // After a reload or a closed tab, the session that is under way comes first.
  onFrame(() => link.inUse && link.visit && openPractice(), signal);
  /** @param {string} scene */
  const begin = (scene) => async () => {
    chooseScene(scene);
    await api("POST /api/visit", { body: { patient: me.id, route: "practice" } });
    openPractice();
  };
  const { refusal, terms } = standing;
  const main = h("main", "fit alone");
  return fill(
    main,
    h(
      "div",
      "title",
      h("h1", {}, t("patient.hello", { name: patient.name })),
      h("span", "muted", t(`arm.${patient.side}`)),
      me.simulated && tag(t("nav.simulated"), "warning"),
    ),
    h(
      "div",
      "split",
      h(
        "div",
        "card stack week",
        doseBar(standing),
        week(standing),
        standing.total > 0 && h("p", {}, t("patient.total", { count: number(standing.total) })),
      ),
      h(
        "div",
        "words",
        refusal
          ? [
              notice(
                refusal === "dose-done" ? "good" : "warning",
                reasons(standing).map((key) => h("p", {}, t(key))),
              ),
              refusal !== "dose-done" && callCard(terms?.contact),
            ]
          : h(
              "div",
              "scenes",
              Object.entries(SCENES).map(([name, { emblem }], i) =>
                button([emblem(), t(`patient.${name}`)], begin(name), i ? "huge" : "primary huge"),
              ),
            ),
      ),
    ),
    patient.language && h("p", "muted caveat", t("patient.translated")),
    h(
      "div",
      "footer small",
      h("div", {}, linkButton(t("patient.therapist"), "#/login", "quiet")),
      h(
        "div",
        {},
        soundButton(),
        me.home_device && button([icon("stick"), t("patient.stick")], () => swapStick(me.id)),
        me.can_shut_down &&
          button([icon("power"), t("patient.shut-down")], () => askToShutDown(main)),
      ),
    ),
  );
}

/** @param {PracticeStanding} standing */
function reasons({ refusal, locks }) {
  if (refusal === "out-of-service") return ["patient.lock.robot"];
  return locks.length
    ? locks.map((lock) => `patient.lock.${lock}`)
    : [has(`patient.error.${refusal}`) ? `patient.error.${refusal}` : `error.${refusal}`];
}

/** @param {PracticeStanding} standing */
export function doseBar({ today, terms }) {
  const [element, setShare] = bar(t("patient.today"));
  setShare(today, terms?.daily_movements ?? 0);
  return h(
    "div",
    "dose",
    h("h2", {}, t("patient.today")),
    h("p", "figure", terms ? outOf(today, terms.daily_movements) : number(today)),
    element,
  );
}

/** @param {PracticeStanding} standing */
function week({ last_seven_days: days }) {
  const most = Math.max(1, ...days);
  /** @param {"short" | "narrow"} weekday */
  const named = (weekday) => days.map((_, i) => day(isoDay(i + 1 - days.length), { weekday }));
  const names = named(named("short").every((name) => name.length <= 4) ? "short" : "narrow");
  return h(
    "ol",
    { class: "days", "aria-label": t("patient.week") },
    days.map((count, i) => {
      const column = h("span", "column");
      column.style.height = `${(6 * count) / most}em`;
      return h("li", {}, count > 0 && h("strong", {}, number(count)), column, names[i]);
    }),
  );
}

/** @param {string} id */
async function swapStick(id) {
  const swapped = await api("POST /api/home/stick").catch(sayNotSaved);
  if (!swapped) return;
  const { plan, refused } = swapped;
  const { refusal } = (await fetchPractice(id)).standing;
  const barred = plan === "plan-taken" && refusal && refusal !== "dose-done";
  const news =
    plan && plan !== "plan-unchanged" && t(barred ? "patient.plan-barred" : `patient.${plan}`);
  tellOnNextScreen(refused || barred ? "warning" : "good", [
    t("patient.results-saved"),
    " ",
    refused ? t("patient.plan-refused") : news,
  ]);
  go();
}

/** @param {unknown} error */
function sayNotSaved(error) {
  if (!(error instanceof Refused)) throw error;
  const { problem } = error;
  const remedy = problem.error === "bad-input" ? [t("patient.other-stick")] : problemText(problem);
  tell("warning", [t("patient.results-not-saved"), " ", ...remedy]);
}

/** @param {HTMLElement} main */
function askToShutDown(main) {
  const shutDown = async () => {
    await api("POST /api/home/shut-down");
    set(document.body, { "data-off": true });
    fill(main, h("div", "centre", icon("power"), h("h1", {}, t("patient.goodbye"))));
  };
  fill(
    main,
    h(
      "div",
      "centre",
      h("h1", {}, t("patient.shut-down-ask")),
      button([icon("power"), t("patient.shut-down")], shutDown, "primary huge"),
      button(t("back"), () => go(), "huge"),
    ),
  );
}
