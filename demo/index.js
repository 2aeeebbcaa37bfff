import { Application, Controller } from '/node_modules/@hotwired/stimulus/dist/stimulus.js';

class ListController extends Controller {
  static targets = ['items'];

  connect() {
    this.allItems = [...this.itemsTarget.children];
  }

  remove() {
    this.itemsTarget.lastElementChild?.remove();
  }

  restore() {
    this.itemsTarget.replaceChildren(...this.allItems);
  }
}

Application.start().register('list', ListController);

// A finger has no keys to press, so these buttons run the commands.
const { hotkeys } = await KeyboardElements.load();
for (const button of document.querySelectorAll('[data-runs]')) {
  button.addEventListener('click', () => hotkeys.trigger(button.dataset.runs));
}
