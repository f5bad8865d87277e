import { PROJECT_EXTENSION } from '@vfd-studio/design/model';

export function withoutExtension(fileName: string): string {
  return fileName.replace(/(?<=.)\.\w+$/, '');
}

export function hasProjectExtension(fileName: string): boolean {
  return fileName.toLowerCase().endsWith(PROJECT_EXTENSION);
}

export function projectFileName(name: string): string {
  return hasProjectExtension(name) ? name : name + PROJECT_EXTENSION;
}
