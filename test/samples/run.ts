import { resolve } from 'node:path';
import type { Suite, Verdict } from './suite';
import { addressSuite } from './suites/addresses';
import { bounceSuite } from './suites/bounces';
import { contactSuite } from './suites/contacts';
import { headerProtectionSuite } from './suites/header-protection';
import { idnaSuite } from './suites/idna';
import { mailSuite } from './suites/mail';
import { punycodeSuite } from './suites/punycode';
import { securitySuite } from './suites/security';

const SUITES: readonly Suite[] = [
  idnaSuite,
  punycodeSuite,
  addressSuite,
  mailSuite,
  bounceSuite,
  contactSuite,
  securitySuite,
  headerProtectionSuite,
];
const FAILURES_SHOWN = 20;

async function collect(suite: Suite, folder: string): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  try {
    for await (const verdict of suite.run(resolve(folder, suite.path))) verdicts.push(verdict);
  } catch (error) {
    verdicts.push({ kind: 'failed', detail: String(error) });
  }
  return verdicts.length > 0
    ? verdicts
    : [{ kind: 'failed', detail: `${suite.path} has no cases.` }];
}

function report(suite: Suite, verdicts: readonly Verdict[]): { passed: number; failed: number } {
  const failures = verdicts.filter((verdict) => verdict.kind === 'failed');
  const reasons = verdicts.flatMap((verdict) =>
    verdict.kind === 'differs' ? [verdict.reason] : [],
  );
  const passed = verdicts.length - failures.length;
  console.log(
    `${suite.name}: ${passed} passed (${reasons.length} of them differ on purpose), ${failures.length} failed`,
  );
  for (const reason of new Set(reasons)) {
    console.log(`  ${reasons.filter((other) => other === reason).length} differ: ${reason}`);
  }
  for (const { detail } of failures.slice(0, FAILURES_SHOWN)) console.log(`  FAILED ${detail}`);
  return { passed, failed: failures.length };
}

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Name the folder that holds the samples: npm run test:samples -- DIR');
  process.exit(2);
}

const total = { passed: 0, failed: 0 };
for (const suite of SUITES) {
  const { passed, failed } = report(suite, await collect(suite, folder));
  total.passed += passed;
  total.failed += failed;
}
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
