import { Refused } from "./api.js";

const PERIOD_MS = 10_000;

/**
 * Asks again and again until the screen is left, and tells of each answer that differs from the last.
 * @template T
 * @param {() => Promise<T>} ask
 * @param {T} shown
 * @param {(answer: T) => void} onChange
 * @param {AbortSignal} signal
 */
export function poll(ask, shown, onChange, signal) {
  if (signal.aborted) return;
  let last = JSON.stringify(shown);
  const timer = setInterval(async () => {
    try {
      const answer = await ask();
      if (signal.aborted || JSON.stringify(answer) === last) return;
      last = JSON.stringify(answer);
      onChange(answer);
    } catch (error) {
      // The live link already says when the server is away, or the login has ended.
      if (!(error instanceof Refused)) throw error;
    }
  }, PERIOD_MS);
  signal.addEventListener("abort", () => clearInterval(timer));
}
