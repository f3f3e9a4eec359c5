export { groupCountOf, javaRegex, javaWholeRegex, literalOf } from './java-regex.js';
export {
  javaReplace,
  javaReplacer,
  javaSplit,
  parseReplacement,
  type ReplacementPart,
} from './java-strings.js';
export { toRe2, type Re2Use } from './to-re2.js';
export { parsePattern } from './parse-pattern.js';
