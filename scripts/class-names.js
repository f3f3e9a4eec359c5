// esbuild renames a class that refers to itself (`_DataFrame`) or shares its name with another (`LDA2`), and users
// see those names in the console and in stacks. Its `keepNames` would also slow down every closure in a hot loop.

const SELF_REFERRING = /^var (\w+) = class _\1\b.*?^\};$/gms;
const NUMBERED = /^var ((\w*[A-Za-z])\d+) = class\b/gm;

/** A bundle's code with its classes named as in `readSource()`, which gives the text that it was made from. */
export function withClassNames(code, readSource) {
  const restored = code.replace(SELF_REFERRING, (text, name) =>
    text.replace(new RegExp(`\\b_${name}\\b`, 'g'), name),
  );
  const renamings = [...code.matchAll(NUMBERED)]
    .filter(([, numbered]) => !new RegExp(`\\b(class|const) ${numbered}\\b`).test(readSource()))
    .map(([, numbered, name]) => `Object.defineProperty(${numbered}, "name", { value: "${name}" });\n`);
  return restored + renamings.join('');
}
