export const english = {
  lang: 'en',
  dir: 'ltr',
  name: 'English',
  lessons: [
    { title: 'Home row', keys: 'f j d k', text: 'fff jjj fj jf ddd kkk dk kd fdf jkj fjdk kdjf' },
    { title: 'Home row', keys: 'a s l ;', text: 'aaa sss lll as ask sad all fall; a lad asks dad; a salad falls' },
    { title: 'Home row', keys: 'g h', text: 'fgf jhj had gas glad flag; dad had half a glass; a lad shall dash' },
    { title: 'Top row', keys: 'e i r u', text: 'ded kik frf juj she likes fresh figs; a girl rides a huge red sled' },
    { title: 'Top row', keys: 't y w o', text: 'ftf jyj sws lol two toys; we would like to go out today' },
    { title: 'Top row', keys: 'q p', text: 'aqa ;p; put the paper up; the quiet puppy sleeps all day' },
    { title: 'Bottom row', keys: 'v b n m', text: 'fvf fbf jnj jmj seven brown moths have been above my lamp' },
    { title: 'Bottom row', keys: 'c x z , .', text: 'dcd sxs aza six lazy cats, a box of pizza, and a cozy couch.' },
    {
      title: 'Capitals',
      teachesCapitals: true,
      text: 'Maya and Tom left Paris on Friday. They reach Oslo in June, by way of Berlin.',
    },
    {
      title: 'Punctuation',
      keys: `' " ? ! : -`,
      text: `"Who's there?" It's only me! I have all we need: bread, jam and ice-cold milk.`,
    },
    {
      title: 'Digits',
      keys: '1 2 3 4 5 6 7 8 9 0',
      text: 'A year has 365 days, and a day 24 hours. Train 178 leaves at 9:05.',
    },
    {
      title: 'Sentences',
      text: 'Keep your eyes on the text, not on your hands. Go slowly at first: speed comes by itself, once each finger knows its way home.',
    },
  ],
};
