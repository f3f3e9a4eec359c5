import { SparkSession } from 'hibana';
import { expect, inject, test } from 'vitest';
import { namesPassedToSpark } from '../../../packages/connect/src/lower/fixtures/plain-names.js';
import { ENUMS, MESSAGES, METHODS } from '../../../packages/connect/src/protocol/fields.js';
import { askPeer } from '../../peers/peer.js';

test("the table of fields agrees with PySpark's descriptors", async () => {
  const { Empty: _, ...messages } = MESSAGES;
  const question = { messages: Object.keys(messages), enums: Object.keys(ENUMS) };
  const theirs = await askPeer('spark4', new URL('./descriptors.py', import.meta.url), question);

  for (const [name, fields] of Object.entries(messages)) {
    for (const [field, [number, type, rule]] of Object.entries(fields)) {
      const kind = type === 'Empty' ? { isMessage: true } : { type };
      expect(theirs.messages[name][field], `${name}.${field}`).toMatchObject({
        number,
        isRepeated: rule === 'repeated',
        ...kind,
      });
    }
  }
  expect(theirs.enums).toMatchObject(ENUMS);
  for (const [method, [request, response]] of Object.entries(METHODS)) {
    expect(theirs.methods[method]).toEqual([request, response === 'Empty' ? `${method}Response` : response]);
  }
});

test('Spark has each function that is passed to it by name', async () => {
  const spark = SparkSession.builder().remote(inject('cluster').remote).create();
  // Hibana would answer the plain statement itself.
  const listed = await spark.sql("EXECUTE IMMEDIATE 'SHOW SYSTEM FUNCTIONS'");
  const theirs = new Set((await listed.collectArrays()).flat());
  await spark.stop();

  expect(theirs).toContain('xpath');
  expect(namesPassedToSpark().length).toBeGreaterThan(300);
  expect(namesPassedToSpark().filter((name) => !theirs.has(name))).toEqual([]);
});
