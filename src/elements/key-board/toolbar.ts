import { type TemplateResult, html } from 'lit';
import { resolveTag } from '../../layouts/language.js';
import type { LayoutController } from './layout-controller.js';

export function renderSwitcher(layouts: LayoutController, choose: (choice: string) => void): TemplateResult[] {
  const { choices, source } = layouts;
  const identity = (choice: unknown): unknown => (typeof choice === 'string' && resolveTag(choice)) || choice;
  return choices.map(
    (choice) =>
      html`<button
        part="language"
        lang=${resolveTag(choice) ?? 'en'}
        aria-pressed=${identity(choice) === identity(source)}
        @click=${() => choose(choice)}
      >${layouts.nameOf(choice).replace(/^xkb:|^.*\/|\.json$/g, '')}</button>`,
  );
}

export const renderProblem = (message: string, retry: () => void): TemplateResult =>
  html`<div class="problem" part="error" role="alert" lang="en"><span>${message}</span><button @click=${retry}>Try again</button></div>`;
