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
