// Word classes can't tell 写真を撮る from 写真を取る, so the commonest such pairs are listed. The list is model-written.
import { type Choice, type Phrase, promote } from './phrase.js';

/** Each entry has segments, and after the colon the starts of the segments that go with them. */
const PAIRS = `風邪を:引,ひ 風邪が:治 風が:吹 写真を,動画を,ビデオを,映画を:撮 犬を,猫を,ペットを,鳥を:飼
  友達に,友達と,友人に,友人と,彼に,彼と,彼女に,彼女と,先生に,家族に,母に,父に,彼らに:会
  事故に,被害に,災害に:遭 絵を,イラストを,漫画を,地図を:描 ピアノを,ギターを,バイオリンを:弾
  病気を,病気が,怪我を,怪我が,傷が,虫歯を:治 会社に,銀行に,病院に:勤 税金を:納 成功を,勝利を:収 役を,司会を,議長を:務
  時間を,タイムを:計 体重を,重さを:量 熱を,長さを,距離を,血圧を:測 家を,ビルを:建 計画を,予定を:立
  目が:覚 夜が,年が:明 席が:空 ドアが,窓が,店が:開,閉 ドアを,窓を,店を:閉,開 ネクタイを,ベルトを:締
  靴を,靴下を,ズボンを:履 服を,着物を,シャツを,コートを:着 橋を:渡 箸を:使,持 雨が,雪が:降
  花が:咲 鼻が:詰 虫が,鳥が,猫が:鳴 山に,木に:登 日が,太陽が:昇 駅に,空港に,席に:着 仕事に,職に:就
  ホテルに,旅館に:泊 薬が:効 問題を,謎を:解 お湯が:沸 ご飯を:炊 歯を:磨 歯が:痛 傘を:差
  電車を,バスを:降 質問に,問いに:答 期待に:応 本を:読 医者を,救急車を:呼 試験を:受
  この,その,あの,新しい:機能`;

const FOLLOWERS = new Map(
  PAIRS.split(/\s+/).flatMap((entry) => {
    const [firsts = [], starts = []] = entry.split(':').map((list) => list.split(','));
    return firsts.map((first) => [first, starts]);
  }),
);

/** Further down a list, a candidate is too unlikely to be meant. */
const DEPTH = 6;

/** The likeliest choices for two segments in a row that are known to go together, if any are. */
function findPair(before: Phrase, after: Phrase): [Choice, Choice] | undefined {
  for (const first of before.choices.slice(0, DEPTH)) {
    const starts = FOLLOWERS.get(first.text) ?? [];
    const second = after.choices.slice(0, DEPTH).find(({ text }) => starts.some((start) => text.startsWith(start)));
    if (second) return [first, second];
  }
  return undefined;
}

export function withCollocations(phrases: readonly Phrase[]): Phrase[] {
  const result = [...phrases];
  for (let index = 1; index < result.length; index++) {
    const before = result[index - 1]!;
    const after = result[index]!;
    const pair = findPair(before, after);
    if (!pair) continue;
    result[index - 1] = promote(before, pair[0]);
    result[index] = promote(after, pair[1]);
  }
  return result;
}
