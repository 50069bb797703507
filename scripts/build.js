import { build, COMMAND } from './steps/build.js';
import { main } from './steps/run.js';

await main(async () => {
  await build();
  console.log(`Built ${COMMAND} and dist/web.`);
});
