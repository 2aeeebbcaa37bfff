const KEYS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'CapsLock', 'NumLock'];

/** Whether an event's `key` only changes what other keys do. An event that is of no key has none. */
export const isModifierOrLock = (key = ''): boolean => KEYS.includes(key);
