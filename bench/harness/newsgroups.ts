import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { corpusPath } from './corpora.js';

/** The texts of the 11,314 training posts of 20 Newsgroups. */
export function newsgroupPosts(): string[] {
  const lines = gunzipSync(readFileSync(corpusPath('20news-train.jsonl.gz'))).toString();
  return lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).text);
}
