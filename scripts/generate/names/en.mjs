/** Where CLDR's name is for an emoji or Unicode's is not what people say. Model-labelled. */
export default {
  '´': 'acute accent',
  '¨': 'diaeresis',
  '˚': 'ring above',
  '᾿': 'smooth breathing',
  '῾': 'rough breathing',
  ͺ: 'iota subscript',
  '\u0309': 'hook above',
  '\u031b': 'horn',
  '\u0323': 'dot below',
  '\u0326': 'comma below',
  '\u0331': 'macron below',
  '№': 'number sign',
};
