import { Application, Controller } from '/node_modules/@hotwired/stimulus/dist/stimulus.js';
import { renderStreamMessage } from '/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js';

class LogController extends Controller {
  static targets = ['lines', 'stream'];

  add({ params, detail }) {
    const line = document.createElement('li');
    line.textContent = `${params.text}: ${detail.key ?? 'click'}`;
    this.linesTarget.append(line);
  }

  /** Stands in for a stream from a server. */
  stream() {
    renderStreamMessage(this.streamTarget.innerHTML);
  }
}

Application.start().register('log', LogController);
