import type { Entity } from '../mime/entity';
import { leaf, type Content } from '../mime/leaf';
import { typedContent, type TextOptions } from './content';
import { withLegacyDisplay } from './legacy-display';
import type { TreeContext } from './part-tree';

export function textContent(
  type: string,
  text: string,
  options: TextOptions,
  subject?: string,
): Content {
  const shown = subject === undefined ? undefined : withLegacyDisplay(type, text, subject);
  const content = typedContent(type, shown ?? text, options);
  if (shown === undefined) return content;
  return { ...content, parameters: { ...content.parameters, 'hp-legacy-display': '1' } };
}

export function buildProse(text: string, { settings, signed, legacySubject }: TreeContext): Entity {
  const flowedWidth = settings.flowed ? settings.flowedWidth : undefined;
  return leaf(textContent('text/plain', text, { signed, flowedWidth }, legacySubject));
}
