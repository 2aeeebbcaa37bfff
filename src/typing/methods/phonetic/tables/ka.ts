import { chart } from '../chart.js';

// The letters of the usual Georgian keyboard, and digraphs for those that need Shift there.
export const rules = chart(`
  ა a   ბ b   გ g   დ d   ე e   ვ v   ზ z   თ T   ი i   კ k   ლ l
  მ m   ნ n   ო o   პ p   ჟ zh J   რ r   ს s   ტ t   უ u   ფ f   ქ q
  ღ gh R   ყ y   შ sh S   ჩ ch C   ც c ts   ძ dz Z   წ w   ჭ W   ხ x kh   ჯ j   ჰ h
`);
