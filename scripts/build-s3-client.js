// Copies in the locked release of Amazon's S3 client. Its later ones need Node 22, and a user's install would drift
// to them: its parts depend on each other by ranges, which no version in our manifest can hold back.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { licenceNotices } from './licence-notices.js';
import { root } from './run.js';

const FILE = 'vendor/aws-sdk-s3.js';

export const s3ClientInside = {
  name: 's3-client-inside',
  setup(bundler) {
    bundler.onResolve({ filter: /^@aws-sdk\/client-s3$/ }, () => ({ path: `./${FILE}`, external: true }));
  },
};

export async function buildS3Client() {
  const outfile = join(root, 'packages', 'dataframe', 'dist', FILE);
  const { metafile } = await build({
    absWorkingDir: root,
    stdin: { contents: "export { S3 } from '@aws-sdk/client-s3';", resolveDir: root },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    conditions: ['module'],
    minifyWhitespace: true,
    metafile: true,
  });
  writeFileSync(outfile.replace(/js$/, 'LICENSE'), licenceNotices(metafile).join('\n\n\n'));
}
