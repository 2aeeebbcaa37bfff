/** Why a binding is passed over. These are codes, so that the words for them load only where they are read. */
export type Obstacle =
  // The binding itself.
  | 'off'
  | 'mode'
  | 'condition'
  | 'timeout'
  // Its element.
  | 'detached'
  | 'disabled'
  | 'inert'
  | 'closed'
  | 'target'
  // Where the focus is.
  | 'element'
  | 'field'
  | 'ignored'
  | 'modal'
  | 'exclusive'
  // What has a better claim on the key.
  | 'layer'
  | 'control';
