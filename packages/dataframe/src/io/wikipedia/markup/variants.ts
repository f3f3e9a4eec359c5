import { GAP } from './gaps.js';
import { replaceNested } from './nesting.js';

const FLAGS = /^([A-Z\s;-]{0,10}|[a-z;-]{2,60})\|/;
const VARIANT = /(?:^|;|=>)\s*(?:zh|sr|kk|gan|ku|uz|tg|iu|shi|crh)(?:-[a-z]+)?\s*:/i;

function variantText(content: string): string {
  const [prefix = '', flags = ''] = FLAGS.exec(content) ?? [];
  const rule = content.slice(prefix.length);
  // These set a rule for the page, or its title, and show nothing.
  if (/[HTD]|^-$/.test(flags)) return GAP;
  if (flags.includes('R')) return rule;
  const [plain, first] = rule.split(VARIANT, 2);
  return first === undefined ? plain : first.trim().replace(/;$/, '');
}

/** `-{zh-hans:计算机; zh-hant:電腦}-` leaves its first form, and `-{text}-` its text. */
export function replaceVariants(text: string): string {
  if (!text.includes('-{')) return text;
  const render = (_: string, content: () => string): string => variantText(content());
  return replaceNested(text, { marks: /-\{|\}-/g, open: '-{', close: '}-', render });
}
