const TAGS = 'ar bn cs de en es fa fr he hi id it ja ko nl pl pt ru sv sw th tr uk ur vi zh-Hans zh-Hant'.split(' ');

const select = document.getElementById('language');
const sample = document.getElementById('sample');

for (const tag of TAGS) {
  const option = new Option(new Intl.DisplayNames(tag, { type: 'language' }).of(tag), tag);
  option.lang = tag;
  select.append(option);
}
select.value = sample.lang;
select.addEventListener('change', () => {
  sample.lang = select.value;
});
