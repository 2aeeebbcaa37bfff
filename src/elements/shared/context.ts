// Our contexts never change their value, so they need only the protocol's event, and none of its controllers.
import { type Context, ContextEvent } from '@lit/context';

/** Answers the elements inside `host`, and in its shadow root, that ask for a context. */
export function provide<Value>(host: EventTarget, context: Context<symbol, Value>, value: Value): void {
  host.addEventListener('context-request', (event) => {
    const asked = event as ContextEvent<typeof context>;
    if (asked.context !== context) return;
    asked.stopPropagation();
    asked.callback(value);
  });
}

/** What the nearest provider has, from this element outwards. */
export function request<Value>(element: Element, context: Context<symbol, Value>): Value | undefined {
  let provided: Value | undefined;
  const take = (value: Value): void => {
    provided = value;
  };
  element.dispatchEvent(new ContextEvent(context, element, take));
  return provided;
}
