// A dump's articles call templates whose code is elsewhere, mostly in Lua. These are the common ones that are part
// of a sentence, each with the text that it shows.
import { convert } from './convert-template.js';
import { DATE_TEMPLATES } from './date-templates.js';
import { literal, UNKNOWN } from './gaps.js';
import { superscript } from './tags.js';
import { grouped, joined, numberOf, type Call, type Template } from './template-call.js';
import { unitOf } from './units.js';

const first: Template = ({ args, named }) => args[0] || named.text;
const second: Template = ({ args, named }) => args[1] || named.text;
const last: Template = ({ args, named }) => named.text ?? args.findLast(Boolean);

function between(open: string, close: string): Template {
  return ({ args }) => args[0] && literal(open) + joined(args, ', ') + literal(close);
}

function fraction({ args }: Call): string {
  if (!args[0] && args.length === 1) return '/';
  if (args.length === 1) return `1/${args[0]}`;
  return args.length === 2 ? args.join('/') : `${args[0]} ${args[1]}/${args[2]}`;
}

function measurement({ args: [value, error, lowerError], named }: Call): string {
  const uncertainty = error?.startsWith('(') ? error : error && !lowerError ? `±${error}` : '';
  const power = named.e ? `×10${superscript(named.e)}` : '';
  const unit = joined([named.u ?? named.ul, named.up ?? named.upl], '/');
  return joined([grouped(value ?? '') + uncertainty + power, unit], ' ');
}

function populationDensity({ args: [people, area, unit = 'km2'] }: Call): string {
  const density = numberOf(people) / numberOf(area);
  return Number.isFinite(density)
    ? `${grouped(density.toFixed(1))} per ${unitOf(unit)?.singular ?? unit}`
    : UNKNOWN;
}

function coordinates({ args, named }: Call): string | undefined {
  if (/^t(?:itle)?$/.test(named.display ?? '')) return undefined;
  const parts = args.filter((argument) => /^(?:-?[\d.]+|[NSEW])$/.test(argument));
  const half = parts.length / 2;
  const angle = (values: string[]): string =>
    values.map((value, index) => (/\d/.test(value) ? value + '°′″'.charAt(index) : value)).join('');
  return joined([angle(parts.slice(0, half)), angle(parts.slice(half))], ' ');
}

function quotation({ args, named }: Call): string {
  return `\n\n${named.text ?? named.quote ?? args[0] ?? ''}\n\n`;
}

function japanese({ args }: Call): string {
  const [main, ...others] = (args[0] ? args : [args[2], args[1], args[3]]).filter(Boolean);
  return joined([main, others.length > 0 ? `(${others.join(', ')})` : ''], ' ');
}

function authorsAndYear({ name, args }: Call): string {
  const authors = joined(args.slice(0, -1), ' & ');
  return name === 'harvtxt' ? `${authors} (${args.at(-1)})` : `${authors} ${args.at(-1)}`;
}

function ship([prefix, name]: readonly string[]): string {
  return joined([prefix, name], ' ');
}

function ordinal({ args: [number = ''] }: Call): string {
  const suffix = /1\d$/.test(number) ? undefined : ['th', 'st', 'nd', 'rd'][Number(number.at(-1))];
  return number + (suffix ?? 'th');
}

function list({ args }: Call): string {
  const items = args.flatMap((argument) => argument.split('\n'));
  return joined(
    items.map((item) => item.replace(/^[*#]+/, '').trim()),
    ', ',
  );
}

const CHARACTERS: Record<string, string> = {
  'nbsp,spaces,space,sp,thinsp,hsp,hair space,ensp,emsp,nnbsp': ' ',
  'ndash,en dash,endash,nsndns,--': '–',
  'snd,snds,spnd,sndash,spaced ndash,spaced en dash,dash': ' – ',
  'mdash,mdashb,em dash,emdash': '—',
  '·,dot,middot,•,bull': ' · ',
  "',`,apostrophe": "'",
  "'s": "'s",
  '\'",single double': '\'"',
  '"\',double single': '"\'',
  '-","': '"',
  '!,pipe': '|',
  '=': '=',
  '\\': ' / ',
  'nbhyph,hyphen': '-',
  minus: '−',
  times: '×',
  'pm,plusminus': '±',
  eqm: '⇌',
  pi: 'π',
  'deg,degree': '°',
  '...,ellipsis': '…',
  flat: '♭',
  sharp: '♯',
  okina: 'ʻ',
  hydrogen: 'H',
  carbon: 'C',
  nitrogen: 'N',
  oxygen: 'O',
  co2: 'CO2',
  h2o: 'H2O',
  er: 'er',
  '1er': '1er',
  '1re': '1re',
};

const MUSIC_SIGNS = new Map(Object.entries({ flat: '♭', b: '♭', sharp: '♯', '#': '♯', natural: '♮' }));
const CURRENCIES = new Map(
  Object.entries({
    us$: 'US$',
    usd: 'US$',
    a$: 'A$',
    aud: 'A$',
    cad: 'CA$',
    gbp: '£',
    '£': '£',
    eur: '€',
    '€': '€',
    euro: '€',
    jpy: '¥',
    '¥': '¥',
    cny: 'CN¥',
    inr: '₹',
    inrconvert: '₹',
  }),
);

/** Each key lists the names of one template. */
const TEMPLATES: Record<string, Template> = {
  ...DATE_TEMPLATES,
  ...Object.fromEntries(Object.entries(CHARACTERS).map(([names, text]) => [names, () => literal(text)])),
  [`nowrap,nobr,nobreak,no wrap,small,smaller,big,larger,large,huge,midsize,nobold,noitalic,em,strong,b,i,u,
    underline,sc,smallcaps,small caps,smallcaps all,sc2,allcaps,nocaps,sub,var,mvar,math,mono,code,kbd,samp,tt,
    abbr,tooltip,h:title,vanchor,visible anchor,unicode,ipa link,ipalink,polytonic,nastaliq,nq,hebrew,center,centre,
    flag,flagcountry,flagu,flag country,sic,not a typo,typo,proper name,as written,text,dfn,strikethrough,overline,
    citation needed span,cn span,clarify span,taxon,species,pslink,linked,w,lc,uc,lcfirst,ucfirst,audio-nohelp,
    ill,illm,interlanguage link,interlanguage link multi,link-en,le,仮リンク,lien,нп5,iw,citation,ws,highlight,oldstyle,
    railgauge,track gauge,rounddown,round,sigfig,to usd,kaiti,grc-transl`]: (call) =>
    call.named.lt || first(call),
  'lang,langx,rtl-lang,wikt-lang,script,langue,color,colour,audio,sort': second,
  'transl,transliteration,translit,resize,font color,fontcolor,font,longitem,wikt,tsl,ipa-all': last,
  'convert,cvt': convert,
  'formatnum,format price,formatprice,nts,number table sorting': ({ args }) => grouped(args[0] ?? ''),
  'unité,nombre,nb,nau,num,sortname': ({ args }) => joined(args.slice(0, 2), ' '),
  'frac,sfrac,fraction': fraction,
  'pop density': populationDensity,
  'us patent': ({ args }) => args[0] && `U.S. patent ${grouped(args[0])}`,
  val: measurement,
  height: ({ named }) =>
    joined(
      ['m', 'cm', 'ft', 'in'].map((unit) => named[unit] && `${named[unit]} ${unit}`),
      ' ',
    ),
  'e,x10^': ({ args }) => (args[0] ? `×10${superscript(args[0])}` : 'e'),
  '10^': ({ args }) => `10${superscript(args[0] ?? '')}`,
  sup: ({ args }) => superscript(args[0] ?? ''),
  'sqrt,radic': ({ args }) => args[0] && `√${args[0]}`,
  'pct,percentage': ({ args: [part, whole = '100'] }) => {
    const share = (100 * numberOf(part)) / numberOf(whole);
    return Number.isFinite(share) ? `${Number(share.toFixed(1))}%` : UNKNOWN;
  },
  'ordinal,ord': ordinal,
  'chem,chem2,linktext,gaps': ({ args }) => args.join(''),
  'nuclide,nuclide2,simplenuclide,simplenuclide2,simple nuclide': ({ args }) => joined(args.slice(0, 2), '-'),
  'coord,coor': coordinates,
  'quote,blockquote,quotation,cquote,bquote,poem quote,poemquote,zitat': quotation,
  'nihongo,nihongo2,nihongo3,nihongo foot': japanese,
  zh: ({ args, named: { c, s, t, p } }) => joined([args[0], c, s, t, p], ', '),
  korean: ({ args, named }) => joined([named.hangul ?? args[0], named.hanja, named.rr], ', '),
  // Its first argument is the text, or a language and then the text.
  ipa: ({ args }) => (args[1] && /^[a-z-]{2,8}$/.test(args[0]) ? args[1] : args[0]),
  'ipac-en': ({ args }) => {
    const sounds = args.filter((argument) => !/^(?:lang|pron|local|also|US|UK|CA|AU|NZ)$/i.test(argument));
    return `/${sounds.join('').replaceAll('_', ' ').replaceAll("'", 'ˈ')}/`;
  },
  'ipaslink,ipablink': between('/', '/'),
  respell: ({ args }) => joined(args, '-').replaceAll('-_-', ' '),
  'angbr,angle bracket,vr,grapheme': between('⟨', '⟩'),
  'abs,mabs': between('|', '|'),
  'gloss,lit,literally': between("'", "'"),
  'keypress,key press': ({ args }) => joined(args, '+'),
  music: ({ args }) => MUSIC_SIGNS.get(args[0]),
  'harvtxt,harvnb,harvard citation text,harvard citation no brackets': authorsAndYear,
  'bibleverse,bibleref,bibleref2': ({ args }) => joined(args.slice(0, /^\d$/.test(args[0]) ? 3 : 2), ' '),
  'uss,hms,ss,hmas,hmcs,rms,mv,sms,usns': ({ name, args }) => ship([name.toUpperCase(), args[0]]),
  ship: ({ args }) => ship(args),
  'isbn,issn,oclc,rfc': ({ name, args }) => args[0] && `${name.toUpperCase()} ${args[0]}`,
  url: ({ args }) => args[1] || args[0],
  'hlist,flatlist,ubl,unbulleted list,plainlist,plain list': list,
  'ordered list,bulleted list': ({ args }) => args.map((item) => `\n* ${item}`).join(''),
  'columns-list,collist': (call) => `\n${last(call) ?? ''}\n`,
  [[...CURRENCIES.keys()].join()]: ({ name, args }) => CURRENCIES.get(name) + grouped(args[0] ?? ''),
  currency: ({ args }) => joined([grouped(args[0] ?? ''), args[1]], ' '),
  'mya,ma': ({ args }) => args[0] && `${joined(args.slice(0, 2), ' to ')} million years ago`,
  'inflation,inflation-year,inflation/year,#expr': () => UNKNOWN,
};

const BY_NAME = new Map(
  Object.entries(TEMPLATES).flatMap(([names, template]) =>
    names.split(',').map((name) => [name.trim(), template] as const),
  ),
);

/** `name` is in lower case. */
export function templateNamed(name: string): Template | undefined {
  if (BY_NAME.has(name)) return BY_NAME.get(name);
  if (name.startsWith('ipa-')) return ({ args }) => args[0] && literal('[') + args[0] + literal(']');
  return /^(?:lang-|link-|script\/)/.test(name) ? first : undefined;
}
