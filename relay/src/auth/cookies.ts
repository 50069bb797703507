import type { CookieOptions } from 'hono/utils/cookie';
import type { Config } from '../config/config';

export function cookieOptions(
  { basePath, publicUrl }: Pick<Config, 'basePath' | 'publicUrl'>,
  sameSite: 'Strict' | 'Lax',
): CookieOptions {
  return {
    path: `${basePath}/`,
    httpOnly: true,
    sameSite,
    secure: publicUrl?.protocol === 'https:',
  };
}
