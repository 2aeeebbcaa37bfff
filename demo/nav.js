// The navigation of every page. It is a classic script, so that the links are there when the page is first painted.
customElements.define(
  'demo-nav',
  class extends HTMLElement {
    connectedCallback() {
      this.innerHTML = `<nav aria-label="Demos">
        <a href="#main" class="skip">Skip to the demo</a>
        <a href="/inbox.html" data-hotkey="g i" data-hotkey-group="Go to">Inbox</a>
        <a href="/typing.html">Input methods</a>
        <a href="/kiosk.html">Kiosk</a>
        <a href="/quiz.html">Quiz</a>
        <a href="/course.html">Course</a>
        <a href="/trainer.html">Trainer</a>
        <a href="/playground.html" data-hotkey="g p" data-hotkey-group="Go to">Playground</a>
        <a href="/tester.html" data-hotkey="g t" data-hotkey-group="Go to">Key tester</a>
        <a href="/languages.html">Languages</a>
        <a href="/frameworks/">Frameworks</a>
      </nav>`;
      for (const link of this.querySelectorAll('a[href^="/"]')) {
        if (location.pathname.startsWith(link.pathname)) link.setAttribute('aria-current', 'page');
      }
    }
  },
);
