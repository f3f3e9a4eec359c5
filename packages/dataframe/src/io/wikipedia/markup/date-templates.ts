import { UNKNOWN } from './gaps.js';
import { isYes, joined, type Call, type Template } from './template-call.js';

const MONTHS = `January February March April May June July August September October November December`.split(
  ' ',
);

function dateText([year, month, day]: readonly (string | undefined)[], isDayFirst: boolean): string {
  const iso = /^(\d{4})-(\d\d)-(\d\d)$/.exec(year ?? '');
  if (iso) return dateText(iso.slice(1), isDayFirst);
  const monthName = MONTHS[Number(month) - 1] ?? month;
  const dayNumber = day?.replace(/^0/, '');
  if (isDayFirst || !dayNumber) return joined([dayNumber, monthName, year], ' ');
  return `${monthName} ${dayNumber}, ${year}`;
}

function asOf({ args, named }: Call): string {
  if (named.alt) return named.alt;
  const date =
    joined([named.pre, dateText(args, named.df?.toLowerCase() !== 'us')], ' ') + (named.post ?? '');
  if (isYes(named.bare)) return date;
  const words = isYes(named.since) ? 'Since' : 'As of';
  return `${isYes(named.lc) ? words.toLowerCase() : words} ${date}`;
}

/** Whole years between two dates, or from one date to the year of the revision. */
function age({ args, year }: Call): string {
  const [fromYear, fromMonth, fromDay, toYear, toMonth, toDay] = args.map(Number);
  const isBeforeAnniversary = toMonth < fromMonth || (toMonth === fromMonth && toDay < fromDay);
  const years = (toYear || Number(year)) - fromYear - Number(isBeforeAnniversary);
  return fromYear > 0 && Number.isInteger(years) ? String(years) : UNKNOWN;
}

function era({ name, args }: Call): string {
  return name === 'ad' ? `AD ${args[0]}` : `${args[0]} ${name.toUpperCase()}`;
}

const dated =
  (prefix: string): Template =>
  ({ args }) =>
    joined([prefix, joined(args.slice(0, 2), '–')], ' ');

/** Each key lists the names of one template. */
export const DATE_TEMPLATES: Record<string, Template> = {
  'as of,asof': asOf,
  [`birth date,birth date and age,birthdate,bda,dob,death date,death date and age,dda,start date,end date,
    start date and age,end date and age,film date,release date,dts,date table sorting`]: ({ args, named }) =>
    dateText(args, isYes(named.df) || named.format === 'dmy'),
  [`birth year,birth year and age,death year,death year and age,birth-date,death-date,birth-date and age,
    death-date and age,start-date,end-date,year`]: ({ args }) => args[0],
  // The French wiki gives the day, month and year apart.
  'date,date-,date de naissance,date de décès': ({ args }) =>
    /^\d{1,2}(?:er)?$|^$/.test(args[0]) ? joined(args.slice(0, 3), ' ') : dateText([args[0]], true),
  'oldstyledate,old style date': ({ args: [day, year, oldDay] }) =>
    joined([day, oldDay && `(O.S. ${oldDay})`, year], ' '),
  'age,age in years': age,
  currentyear: ({ year }) => String(year ?? UNKNOWN),
  'circa,c.,ca,ca.': dated('c.'),
  'floruit,fl,fl.': dated('fl.'),
  'reign,r.': dated('r.'),
  'bc,bce,ad,ce': (call) => (call.args[0] ? era(call) : call.name.toUpperCase()),
  's,s-,siècle,-s,-s-': ({ name, args }) =>
    args[0] && `${args[0]}e siècle${name[0] === '-' ? ' av. J.-C.' : ''}`,
  bd: ({ args: [birthYear, birthDay = '', deathYear = '', deathDay = ''] }) =>
    `${birthYear}${birthDay}－${deathYear}${deathDay}`,
};
