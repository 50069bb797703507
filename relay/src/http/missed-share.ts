import type { Handler } from 'hono';
import { discardUpload } from '../submission/upload';
import type { RelayEnvironment } from './relay';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Sealwax</title>
<h1>Share it once more</h1>
<p>Sealwax is not set up on this device yet, so what you shared was neither kept nor sent.</p>
<p><a href="./">Open Sealwax</a>, give it a moment, and share again.</p>
</html>
`;

/** The service worker takes what is shared with the app. This answers while there is none. */
export const missedShare: Handler<RelayEnvironment> = async (context) => {
  await discardUpload(context.env.incoming);
  return context.html(PAGE, 409);
};
