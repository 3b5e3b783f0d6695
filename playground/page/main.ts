import { showComparison } from './answers.js';
import { compare } from './compare.js';
import { find } from './dom.js';
import { setUpForm, showForm } from './form.js';
import { fragmentOf, readState, type State } from './state.js';

/** Browsers refuse a page that rewrites its address for every key. */
const ADDRESS_DELAY = 200;

const form = find<HTMLFormElement>('form');
const results = find('#results');
const copyButton = find('#copy');
let current: State;
let addressTimer: number | undefined;

async function show(state: State): Promise<void> {
  current = state;
  results.setAttribute('aria-busy', 'true');
  const comparison = await compare(state);
  // Data for an earlier choice may arrive after that for a later one.
  if (state !== current) return;
  showComparison(comparison);
  copyButton.textContent = 'Copy';
  results.setAttribute('aria-busy', 'false');
}

function followAddress(): void {
  clearTimeout(addressTimer);
  const state = readState(new URLSearchParams(location.hash.slice(1)));
  showForm(state);
  show(state);
}

function followForm(): void {
  const data = new FormData(form);
  // Another service starts from its own example.
  const isNewService = data.get('service') !== current.service.name;
  const state = readState(isNewService ? new Map(['service', 'locale'].map((name) => [name, data.get(name)])) : data);
  if (isNewService) showForm(state);
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(() => history.replaceState(null, '', fragmentOf(state)), ADDRESS_DELAY);
  show(state);
}

async function copyCode(): Promise<void> {
  const code = find('#code');
  try {
    await navigator.clipboard.writeText(code.textContent ?? '');
    copyButton.textContent = 'Copied';
  } catch {
    // The clipboard needs HTTPS, and the user's consent.
    getSelection()?.selectAllChildren(code);
    copyButton.textContent = 'Selected';
  }
}

setUpForm();
followAddress();
addEventListener('hashchange', followAddress);
form.addEventListener('input', followForm);
form.addEventListener('submit', (event) => event.preventDefault());
copyButton.addEventListener('click', copyCode);
