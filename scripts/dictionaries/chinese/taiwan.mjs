// Where Taiwan differs from the sources, which follow the mainland or the strict standard. Model-written.

/** A standard form, and the one that people mostly write. Both can be typed. */
export const EVERYDAY_FORMS = [
  ['臺', '台'],
  ['瞭解', '了解'],
  ['祕', '秘'],
  ['汙', '污'],
  ['揹', '背'],
  ['傢俱', '家具'],
  ['巖', '岩'],
  ['慾', '欲'],
];

/** Words that the sources lack or read otherwise, with their probabilities in a million. */
export const WORDS = [
  ['妳', 'ni', 400],
  ['妳們', 'ni men', 20],
  ['牠', 'ta', 60],
  ['和', 'han', 1500],
  ['垃圾', 'le se', 60],
  ['垃圾桶', 'le se tong', 8],
  ['垃圾車', 'le se che', 4],
  ['捷運', 'jie yun', 40],
  ['捷運站', 'jie yun zhan', 10],
  ['機車', 'ji che', 30],
  ['便當', 'bian dang', 20],
  ['高鐵', 'gao tie', 30],
  ['新北', 'xin bei', 15],
  ['國中', 'guo zhong', 25],
  ['國小', 'guo xiao', 25],
  ['夜市', 'ye shi', 15],
  ['悠遊卡', 'you you ka', 5],
  ['注音', 'zhu yin', 15],
  ['倉頡', 'cang jie', 5],
];

/** Readings that hold in every word, beside the mainland's. 一 and 不 change their tones with the next syllable. */
export const READINGS = `
  一yi2 一yi4 不bu2 期qi2 危wei2 微wei2 薇wei2 質zhi2 息xi2 熄xi2 惜xi2 昔xi2 夕xi4 汐xi4 錫xi2 究jiu4 企qi4 擊ji2 髮fa3
  識shi4 亞ya3 突tu2 跡ji1 蹟ji1 績ji1 寂ji2 播bo4 頗po3 擁yong3 綜zong4 法fa4 帆fan2 藩fan2 菌jun4 夾jia2 頰jia2
  拙zhuo2 叔shu2 淑shu2 椰ye2 蹈dao4 悄qiao3 儲chu2 署shu4 曙shu4 偽wei4 誼yi2 穴xue4 築zhu2 框kuang1
  檔dang3 諷feng4 嵌qian1 濤tao2 擲zhi2 蟄zhi2 矽xi4 銻ti4
  伐fa1 拈nian2 辱ru4 餚yao2 淆yao2 血xie3 誰shei2 熟shou2 液yi4 括gua1 蝸gua1
  攜xi1 暫zhan4 堤ti2 賜si4 曝pu4 酵xiao4 蜿wan3 縱zong1 綏sui1 妮ni2 坊fang1 跌die2 剖pou3
  垃le4 圾se4 和han4 妳ni3 牠ta1`
  .trim()
  .split(/\s+/)
  .map((entry) => ({ character: entry[0], syllable: entry.slice(1, -1), tone: entry.at(-1) }));

/** Of those, the ones whose other syllable is only for the words above. */
export const ONLY_IN_WORDS = '和垃圾';
