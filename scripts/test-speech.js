// One process runs every family's cases, since a user can have only one Orca.
import { existsSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { FAMILIES } from './families.js';
import { fail, installIfMissing } from './setup.js';

const casesOf = (family) => new URL(`../test/speech/${family}.js`, import.meta.url);

// A family with no tag has no cases.
const spoken = FAMILIES.filter((family) => existsSync(casesOf(family)));

const named = process.argv.slice(2);
const unknown = named.find((name) => !spoken.includes(name));
if (unknown) fail(`There is no family "${unknown}"; choose from ${spoken.join(', ')}.`);

const chosen = named.length ? named : spoken;

installIfMissing();
const { Listener } = await import('./speech/listener.js');
const families = await Promise.all(chosen.map(async (name) => [name, await import(casesOf(name))]));

describe('Orca', () => {
  const listener = new Listener();
  before(() => listener.open());
  after(() => listener.close());

  for (const [family, { cases }] of families) {
    describe(family, () => {
      for (const each of cases) {
        it(`${each.tag} ${each.title}`, async (test) => {
          await listener.play(each).catch((cause) => {
            throw new Error(`${cause.message}\n${listener.record}`);
          });
          if (process.env.SPEECH_RECORD) test.diagnostic(`\n${listener.record}`);
        });
      }
    });
  }
});
