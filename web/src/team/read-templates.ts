import { mediaTypeOf } from '@sealwax/shared/draft/media-type';
import { templateFaults } from '@sealwax/shared/template/parse';
import {
  STANDARD_SOURCES,
  type StandardKind,
  type Template,
} from '@sealwax/shared/template/template';
import type { LibraryEntry } from '../templates/library';
import { nameOf, textOf, type Report, type SourceFile } from './source-file';
import { TEAM_ID } from './held';

function standardKind(name: string): StandardKind {
  const kinds = Object.keys(STANDARD_SOURCES) as StandardKind[];
  const kind = kinds.find((each) => each === name.toLowerCase());
  if (!kind) throw new Error(`A standard template is named one of: ${kinds.join(', ')}.`);
  return kind;
}

export function readTemplate(file: SourceFile, report: Report): Template {
  const source = textOf(file, report);
  const [fault] = templateFaults(source);
  if (fault) {
    throw new Error(
      `Line ${source.slice(0, fault.range.from).split('\n').length}: ${fault.message}`,
    );
  }
  const name = nameOf(file).replace(/\.[a-z][a-z\d]{0,7}$/i, '');
  if (/^templates\/standard\//i.test(file.path)) {
    const standardFor = standardKind(name);
    return { id: `${TEAM_ID}standard:${standardFor}`, name, source, standardFor };
  }
  if (source.trim() === '') throw new Error('It is empty.');
  const folders = file.path.normalize().split('/').slice(1, -1);
  const fullName = [...folders, name].join(' / ');
  return { id: TEAM_ID + fullName.toLowerCase(), name: fullName, source };
}

export function readLibraryFile(file: SourceFile): LibraryEntry {
  const name = nameOf(file);
  const id = TEAM_ID + name.toLowerCase();
  return { id, name, type: mediaTypeOf(name, ''), content: new Blob([file.bytes]) };
}
