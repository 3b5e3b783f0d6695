import type { Comparison, Outcome } from './compare.js';
import { element, find } from './dom.js';
import { literal, showInvisible } from './literal.js';
import type { Answer, Part } from './model.js';

export function showComparison(comparison: Comparison): void {
  showOutcome('#own', comparison.own, comparison);
  showOutcome('#host', comparison.host, comparison);
  const [kind, verdict] = verdictOf(comparison);
  find('#verdict').className = kind;
  find('#verdict').textContent = verdict;
  find('#about').textContent = comparison.about;
  find('#code').replaceChildren(...highlighted(comparison.code));
}

function verdictOf({ own, host }: Comparison): [kind: string, text: string] {
  if (own instanceof Error && host instanceof Error) return ['refused', 'Both refuse'];
  if (own instanceof Error || host instanceof Error) return ['different', 'Only one answers'];
  const [ownText, hostText] = [own.value, host.value].map((value) => JSON.stringify(value));
  if (ownText === hostText) return ['same', 'Same answer'];
  const visible = (text: string): string => text.replace(/[\s\p{Cf}]/gu, '');
  return ['different', visible(ownText) === visible(hostText) ? 'Differs in spaces or marks' : 'Different answers'];
}

function showOutcome(card: string, outcome: Outcome, { language, direction }: Comparison): void {
  const output = find(`${card} output`);
  const answer = outcome instanceof Error ? undefined : outcome;
  output.classList.toggle('error', !answer);
  output.lang = answer ? language : 'en';
  output.dir = answer ? direction : 'ltr';
  output.replaceChildren(...(answer ? valueNodes(answer) : [String(outcome)]));
  find(`${card} .parts`).replaceChildren(...(answer?.parts ?? []).map(partNode));
  find(`${card} details`).hidden = !answer?.resolved;
  find(`${card} pre`).textContent = literal(answer?.resolved);
}

function valueNodes({ value }: Answer): (Node | string)[] {
  return typeof value === 'string' ? [value] : value.map((item) => element('bdi', {}, item));
}

function partNode({ type, value }: Part): HTMLElement {
  const text = element('bdi', {}, showInvisible(value).replace(/^ | $/g, '␣'));
  return element('li', { 'data-type': type }, text, element('small', {}, type));
}

/** Each string is isolated, so that one in a right-to-left script does not reorder the code around it. */
function highlighted(code: string): (Node | string)[] {
  return code.split(/('(?:\\.|[^'\n])*'|\b(?:import|from|const|new)(?= ))/).map((token, index) => {
    if (index % 2 === 0) return token;
    return token.startsWith("'") ? element('bdi', {}, token) : element('b', {}, token);
  });
}
