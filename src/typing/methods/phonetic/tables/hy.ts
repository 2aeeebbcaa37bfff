import { chart } from '../chart.js';

export const rules = chart(`
  ա a   բ b   գ g   դ d   ե e   զ z   է e'   ը y'   թ t'   ժ zh   ի i   լ l   խ x kh
  ծ c'   կ k   հ h   ձ dz   ղ gh   ճ ch'   մ m   յ y   ն n   շ sh   ո o   չ ch   պ p
  ջ j   ռ r' rr   ս s   վ v   տ t   ր r   ց c   ու u   ւ w   փ p'   ք q k'   և ev   օ o'   ֆ f
  ։ :   ՞ ?   ՜ !   ՝ \`   « <<   » >>
`);
