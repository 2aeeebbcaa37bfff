import '../elements/key-board/define.js';
import { remote } from '../elements/key-board/features.js';
import * as remoteFeature from '../elements/key-board/features/remote.js';
import { preloadTyping } from '../typing/preload.js';

export type {
  KeyPressDetail,
  LayoutChangeDetail,
  LayoutErrorDetail,
  LessonDetail,
  LessonMistakeDetail,
} from '../elements/key-board/events.js';
export { KeyBoard } from '../elements/key-board/key-board.js';
export { type LayoutInfo, listLayouts } from '../layouts/list.js';
export type { OwnKey } from '../layouts/own-key.js';
export type { OwnLayout } from '../layouts/own-layout.js';

preloadTyping();
remote.value = remoteFeature;
