import type { Plugin } from 'vite';

const ICON_FILE = /\/@lucide\/svelte\/dist\/icons\/[\w-]+\.svelte$/;
const ICON_DATA = /export const __iconData = (\{.*\});/;

interface IconData {
  readonly node: readonly [tag: string, attributes: Record<string, string>][];
}

function markupOf({ node }: IconData): string {
  const shapes = node.map(([tag, attributes]) => {
    const pairs = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
    return `<${tag} ${pairs.join(' ')} />`;
  });
  return `<script>let { size = 24, color = 'currentColor' } = $props();</script>
<svg class="icon" viewBox="0 0 24 24" width={size} height={size} stroke={color} aria-hidden="true">${shapes.join('')}</svg>`;
}

/**
 * Lucide builds each icon at run time, shape by shape, which took a fifth of the app's start. This
 * writes its shapes into the component instead. `svg.icon` in base.css holds what they share.
 */
export function staticIcons(): Plugin {
  return {
    name: 'static-icons',
    apply: 'build',
    enforce: 'pre',
    transform: {
      filter: { id: ICON_FILE },
      handler(source, id) {
        const data = ICON_DATA.exec(source)?.[1];
        if (!data) throw new Error(`${id} no longer holds its shapes as JSON.`);
        return markupOf(JSON.parse(data) as IconData);
      },
    },
  };
}
